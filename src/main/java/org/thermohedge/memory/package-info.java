/** What the parts of a controller carry from step to step, in a form that can be stored. */
@NullMarked
package org.thermohedge.memory;

import org.jspecify.annotations.NullMarked;
