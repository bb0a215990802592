/**
 * Each command's figures and page.
 *
 * <p>A command checks a {@code ResultFolder} before its work, and publishes a {@code Bundle} of
 * tables, figures and a {@code Page}.
 */
@NullMarked
package org.thermohedge.report;

import org.jspecify.annotations.NullMarked;
