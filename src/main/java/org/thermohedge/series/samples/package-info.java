/** Tables with a column for each step ahead, and the error samples that such a table holds. */
@NullMarked
package org.thermohedge.series.samples;

import org.jspecify.annotations.NullMarked;
