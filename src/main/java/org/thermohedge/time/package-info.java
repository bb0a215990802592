/** The grid of steps, schedules, readings and their resampling. It knows nothing of files. */
@NullMarked
package org.thermohedge.time;

import org.jspecify.annotations.NullMarked;
