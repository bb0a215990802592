/** Controllers over grids of settings, chosen on one part of the period and scored on the rest. */
@NullMarked
package org.thermohedge.tuning.sweep;

import org.jspecify.annotations.NullMarked;
