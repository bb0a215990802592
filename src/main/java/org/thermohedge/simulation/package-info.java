/** The closed loop, which joins plant, estimator and controller, and its indicators. */
@NullMarked
package org.thermohedge.simulation;

import org.jspecify.annotations.NullMarked;
