/** Moves any controller's margins until it has the discomfort that the user asked for. */
@NullMarked
package org.thermohedge.control.margin;

import org.jspecify.annotations.NullMarked;
