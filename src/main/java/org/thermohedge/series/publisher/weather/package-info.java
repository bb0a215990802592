/** The publishers of weather, a file for each. */
@NullMarked
package org.thermohedge.series.publisher.weather;

import org.jspecify.annotations.NullMarked;
