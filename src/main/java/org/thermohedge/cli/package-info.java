/** Commands, progress and exit codes. */
@NullMarked
package org.thermohedge.cli;

import org.jspecify.annotations.NullMarked;
