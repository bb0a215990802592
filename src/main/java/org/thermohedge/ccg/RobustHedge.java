package org.thermohedge.ccg;

import org.thermohedge.lp.LinearProgram;
import org.thermohedge.uncertainty.Union;

/** One branch, the whole union, at its full cost. */
final class RobustHedge implements Hedge {
  private final Region region;
  private final int theta;

  RobustHedge(Union union, LinearProgram master) {
    region = Region.of(union);
    theta = master.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
  }

  @Override
  public int branches() {
    return 1;
  }

  @Override
  public Region region(int branch) {
    return region;
  }

  @Override
  public int theta(int branch) {
    return theta;
  }

  @Override
  public double value(double[] worst, double[] values) {
    return worst[0];
  }
}
