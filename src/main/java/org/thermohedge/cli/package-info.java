/** Commands, progress and exit codes. Not API. */
@NullMarked
package org.thermohedge.cli;

import org.jspecify.annotations.NullMarked;
