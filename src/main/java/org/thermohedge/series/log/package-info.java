/**
 * A building's log into its temperatures, heat and sunshine on one set of times.
 *
 * <p>A log has a column for each sensor, or a row for each sensor and change. Either way, a {@code
 * LoggedSensor} is one sensor's cells, a class for each quantity settles what they are in, and a
 * {@code LogGrid} lays the resulting {@code Course} on the common times.
 */
@NullMarked
package org.thermohedge.series.log;

import org.jspecify.annotations.NullMarked;
