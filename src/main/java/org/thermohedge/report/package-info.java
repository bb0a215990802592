/**
 * Each command's figures and page.
 *
 * <p>A command checks a {@code ResultFolder} before its work, and publishes a {@code Bundle} of
 * tables, figures and a {@code Page}. For a run, {@code Comparison} ranks the controllers once, and
 * {@code Findings}, {@code IndicatorTable} and the figures say what it found.
 */
@NullMarked
package org.thermohedge.report;

import org.jspecify.annotations.NullMarked;
