package org.thermohedge.ccg.master;

import org.thermohedge.ccg.search.Region;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.uncertainty.Union;

/** One branch, the whole union, at its full cost. */
final class RobustObjective implements MasterObjective {
  private final Region region;
  private final int theta;

  RobustObjective(Union union, LinearProgram master) {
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
