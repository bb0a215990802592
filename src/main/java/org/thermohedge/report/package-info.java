/**
 * Results as CSV, figures and pages.
 *
 * <p>Every command writes through the same parts. {@link org.thermohedge.report.ResultFolder} is
 * checked before the work and publishes a {@code Bundle} of files whole. A bundle takes {@code Csv}
 * tables, {@code Figure}s made by {@code Plot} or {@code HeatMap} in {@code Style}'s colours, and a
 * {@code Page}. {@code IndicatorColumn} lists the columns of summary.csv.
 */
@NullMarked
package org.thermohedge.report;

import org.jspecify.annotations.NullMarked;
