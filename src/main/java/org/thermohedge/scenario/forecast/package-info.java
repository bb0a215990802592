/** A scenario's weather, its forecasts and their uncertainty. */
@NullMarked
package org.thermohedge.scenario.forecast;

import org.jspecify.annotations.NullMarked;
