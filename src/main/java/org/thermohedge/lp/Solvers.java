package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.List;

/**
 * The solvers at work on the programs of one problem: which is asked first, and the failures so
 * far. One thread uses it.
 *
 * @hidden
 */
public final class Solvers {
  final Solver first;
  private final List<SolverFailure> failures = new ArrayList<>();

  public Solvers(Solver first) {
    this.first = first;
  }

  /** Whether the first solver goes on from its last basis after any change of a program. */
  public boolean keepsBasis() {
    return first == Solver.AUTO;
  }

  public void record(SolverFailure failure) {
    failures.add(failure);
  }

  /** In the order in which they happened. */
  public List<SolverFailure> failures() {
    return List.copyOf(failures);
  }
}
