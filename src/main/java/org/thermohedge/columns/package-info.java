/**
 * The further columns of a run's results, which parts of the loop add to a step and reports read
 * back.
 */
@NullMarked
package org.thermohedge.columns;

import org.jspecify.annotations.NullMarked;
