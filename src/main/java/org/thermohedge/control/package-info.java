/** A step's state and outlook in, a plan out. {@link org.thermohedge.control.Controller} is API. */
@NullMarked
package org.thermohedge.control;

import org.jspecify.annotations.NullMarked;
