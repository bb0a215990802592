/**
 * Values over time: the grid of steps, schedules, and the files that weather, prices, forecasts,
 * error samples and building logs come in.
 */
@NullMarked
package org.thermohedge.series;

import org.jspecify.annotations.NullMarked;
