package org.thermohedge.ccg;

import org.thermohedge.ccg.SparseProblem.SparseBand;

/** The engine's inner form, for the tests of its parts. */
public final class SparseForms {
  private SparseForms() {}

  public static SparseProblem of(TwoStageProblem dense) {
    return SparseProblem.of(dense);
  }

  public static SparseBand of(BandRecourse dense) {
    return SparseBand.of(dense, dense.h()[0].length, dense.g()[0].length);
  }
}
