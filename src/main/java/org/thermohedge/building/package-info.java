/**
 * Linear thermal models of buildings.
 *
 * <p>{@link org.thermohedge.building.ThermalModel} is what is simulated and what controllers
 * predict with. It is given as matrices, or made from an {@link org.thermohedge.building.RcNetwork}
 * of capacities and conductances. {@link org.thermohedge.building.KalmanFilter} estimates its state
 * from measured zone temperatures.
 */
@NullMarked
package org.thermohedge.building;

import org.jspecify.annotations.NullMarked;
