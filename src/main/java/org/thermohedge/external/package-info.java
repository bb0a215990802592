/** A controller in another process: what it is told, what it answers, and the process itself. */
@NullMarked
package org.thermohedge.external;

import org.jspecify.annotations.NullMarked;
