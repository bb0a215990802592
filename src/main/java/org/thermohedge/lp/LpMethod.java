package org.thermohedge.lp;

/** A solver at work on one program, which may change between solves. */
interface LpMethod extends AutoCloseable {
  /**
   * What a solver says, before anyone has checked it.
   *
   * @param values by variable; empty unless optimal
   * @param prices by row, what raising its limits would cost; if infeasible, a direction in which
   *     they prove any cost, or empty
   */
  record Claim(LpResult.State state, double[] values, double[] prices) {
    static Claim of(LpResult.State state) {
      return new Claim(state, new double[0], new double[0]);
    }

    /** For a solver that stopped without saying why. */
    static Claim unfinished(Deadline deadline) {
      return of(deadline.isNear() ? LpResult.State.TIME_LIMIT : LpResult.State.FAILED);
    }
  }

  /** Minimises as if every variable were real. */
  Claim solve(Deadline deadline);

  @Override
  default void close() {}
}
