package org.thermohedge.ccg.master;

import java.util.List;
import org.thermohedge.ccg.search.Subproblem;

/**
 * A solution of the master, to be put to the search.
 *
 * @param x its first stage, without the solver's rounding errors at bounds and integers
 * @param whole false if integer entries of x are still fractions, so that it bounds nothing
 * @param values all of the master's variables
 * @param subproblems those of the objective's branches, in turn
 */
public record Candidate(double[] x, boolean whole, double[] values, List<Subproblem> subproblems) {}
