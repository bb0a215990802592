package org.thermohedge.ccg;

/**
 * Solves one problem after another, as a controller does. It keeps only what cannot change an
 * answer, so each solution is the one that {@link Ccg#solve} gives. One thread uses it at a time.
 */
public final class RecedingSolver implements AutoCloseable {
  private final SolveOptions options;
  private SlopeCache slopes = new SlopeCache();

  public RecedingSolver(SolveOptions options) {
    this.options = options;
  }

  /** As {@link Ccg#solve}. */
  public Solution solve(TwoStageProblem problem) {
    return Ccg.solve(problem, options, slopes);
  }

  /** Lets go of what is kept. */
  @Override
  public void close() {
    slopes = new SlopeCache();
  }
}
