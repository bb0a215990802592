/** Where an uncertain vector can lie: polytopes, unions of them over stages, and samples. */
@NullMarked
package org.thermohedge.uncertainty;

import org.jspecify.annotations.NullMarked;
