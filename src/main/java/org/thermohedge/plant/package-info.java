/** What is simulated: a move in, measurements and power out. */
@NullMarked
package org.thermohedge.plant;

import org.jspecify.annotations.NullMarked;
