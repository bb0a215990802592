/** Axes, legends, labels and styles. It knows nothing of buildings. */
@NullMarked
package org.thermohedge.chart;

import org.jspecify.annotations.NullMarked;
