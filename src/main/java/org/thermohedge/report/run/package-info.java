/**
 * A run's controllers side by side. {@code Comparison} ranks them once, and {@code Findings},
 * {@code IndicatorTable} and the figures say what it found.
 */
@NullMarked
package org.thermohedge.report.run;

import org.jspecify.annotations.NullMarked;
