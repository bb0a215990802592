package org.thermohedge.ccg.master;

import java.util.List;
import org.thermohedge.ccg.search.Subproblem;

/**
 * A solution of the master, whose worst cases are still to be found.
 *
 * @param x its first stage, without the solver's rounding errors at bounds and integers
 * @param isInteger false if integer entries of x are still fractions, so that it gives no upper
 *     bound
 * @param values all of the master's variables
 * @param subproblems those of the objective's branches, in turn
 */
public record Candidate(
    double[] x, boolean isInteger, double[] values, List<Subproblem> subproblems) {}
