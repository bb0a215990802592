package org.thermohedge.ccg.master;

import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/** A whole y, and all its rows, for each scenario. */
public record LinearCopies(LinearRecourse recourse, LinearProgram master) implements Copies {
  @Override
  public void add(BranchScenario scenario, LinearRow cover) {
    double[][] points = scenario.points();
    for (int k = 0; k < points.length; k++) {
      int y = master.addVariables(recourse.lower(), recourse.upper());
      cover.add(y, recourse.b(), -scenario.shares()[k]);
      for (int i = 0; i < recourse.h().length; i++) {
        addRow(i, points[k], y);
      }
    }
  }

  /** Adds one row of {@code T x + W y <= h - M v}, for the y that starts at this variable. */
  public void addRow(int i, double[] v, int y) {
    master
        .atMost(recourse.h()[i] - Vectors.dot(recourse.m()[i], v))
        .add(0, recourse.t()[i], 1)
        .add(y, recourse.w()[i], 1);
  }
}
