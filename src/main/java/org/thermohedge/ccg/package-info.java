/**
 * Two-stage robust and distributionally robust problems, solved exactly by column-and-constraint
 * generation. {@link org.thermohedge.ccg.Ccg} holds the one loop: a master problem gives a lower
 * bound and a worst-case search an upper one, and both work on the problem in units of its own.
 */
@NullMarked
package org.thermohedge.ccg;

import org.jspecify.annotations.NullMarked;
