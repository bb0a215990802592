/** What all plants from elsewhere share: variables bound by name and unit, and a clean way out. */
@NullMarked
package org.thermohedge.plant.wiring;

import org.jspecify.annotations.NullMarked;
