/** A plan as variables and rows: its moves, their equipment and bill, and its tail. */
@NullMarked
package org.thermohedge.control.program;

import org.jspecify.annotations.NullMarked;
