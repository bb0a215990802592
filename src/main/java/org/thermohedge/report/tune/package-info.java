/** The tables, figures and page of {@code tune}. */
@NullMarked
package org.thermohedge.report.tune;

import org.jspecify.annotations.NullMarked;
