/**
 * Axes, legends, labels and styles. It knows nothing of buildings.
 *
 * <p>A {@code Figure} stacks panels, each a {@code Plot} or a {@code HeatMap}. It is laid out once,
 * for a width and a font size, into a {@code Drawing}: XChart paints the data, {@code Frame} the
 * axes around it, and the result is shapes and texts, which {@code Png}, {@code Svg} and {@code
 * Pdf} write. Lengths are in units of which the font is 12 high, so a narrow figure has fewer ticks
 * and more rows of legend, and never smaller text.
 */
@NullMarked
package org.thermohedge.chart;

import org.jspecify.annotations.NullMarked;
