/** The publishers of electricity prices, a file for each. */
@NullMarked
package org.thermohedge.series.publisher.market;

import org.jspecify.annotations.NullMarked;
