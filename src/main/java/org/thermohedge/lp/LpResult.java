package org.thermohedge.lp;

/**
 * How a minimisation ended.
 *
 * @param bound no solution costs less than this; the optimum itself when optimal
 * @param values the best solution found, by variable; empty if there is none
 * @param duals by row, for the optimum of a relaxation; else empty
 * @hidden
 */
public record LpResult(State state, double bound, double[] values, double[] duals) {
  LpResult(State state, double bound, double[] values) {
    this(state, bound, values, new double[0]);
  }

  /**
   * The ways to end.
   *
   * @hidden
   */
  public enum State {
    OPTIMAL,
    /** A solution from {@link BranchAndBound#next}, which need not be the best. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    TIME_LIMIT,
    NODE_LIMIT,
    FAILED
  }

  static LpResult without(State state) {
    return new LpResult(state, Double.NEGATIVE_INFINITY, new double[0]);
  }

  /** What raising a row's limits would cost, for each unit. */
  public double dual(LinearRow row) {
    return duals[row.index];
  }

  public boolean isOptimal() {
    return state == State.OPTIMAL;
  }
}
