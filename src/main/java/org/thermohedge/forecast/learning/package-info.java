/** Subsets and samples from the errors of the past: the forecasts', and the model's own. */
@NullMarked
package org.thermohedge.forecast.learning;

import org.jspecify.annotations.NullMarked;
