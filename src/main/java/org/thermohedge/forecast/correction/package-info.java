/** Takes out of a forecast the part of its error that past errors predict. */
@NullMarked
package org.thermohedge.forecast.correction;

import org.jspecify.annotations.NullMarked;
