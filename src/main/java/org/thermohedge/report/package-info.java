/** Results as tables, plots and pages. */
@NullMarked
package org.thermohedge.report;

import org.jspecify.annotations.NullMarked;
