/**
 * Linear and mixed-integer programs that grow between solves. {@link
 * org.thermohedge.lp.LinearProgram} holds one; a dual simplex or interior-point method, ojAlgo or
 * OR-Tools proposes an answer, and it counts only once its duals have been checked.
 */
@NullMarked
package org.thermohedge.lp;

import org.jspecify.annotations.NullMarked;
