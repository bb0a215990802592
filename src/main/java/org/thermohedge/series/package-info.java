/** A table into a quantity over time, an archive of forecasts or error samples. */
@NullMarked
package org.thermohedge.series;

import org.jspecify.annotations.NullMarked;
