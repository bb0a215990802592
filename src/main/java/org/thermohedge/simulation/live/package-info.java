/** The controller's side of the loop for a real building, one call for each step. */
@NullMarked
package org.thermohedge.simulation.live;

import org.jspecify.annotations.NullMarked;
