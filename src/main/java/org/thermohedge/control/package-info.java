/** A step's state and outlook in, a plan out. */
@NullMarked
package org.thermohedge.control;

import org.jspecify.annotations.NullMarked;
