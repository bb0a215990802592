package org.thermohedge.ccg.master;

import java.util.List;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.TransportCost;
import org.thermohedge.lp.LinearProgram;

/** One branch, the whole union, at its full cost. */
final class RobustObjective implements MasterObjective {
  private final Region region;
  private final int theta;

  RobustObjective(Region region, double leastTheta, LinearProgram master) {
    this.region = region;
    theta = master.addVariable(leastTheta, Double.POSITIVE_INFINITY, 1);
  }

  @Override
  public int branches() {
    return 1;
  }

  @Override
  public List<Subproblem> subproblems(int branch, double[] values) {
    return List.of(new Subproblem(region, TransportCost.none(region.dimension()), 0));
  }

  @Override
  public List<double[][]> initialScenarios(int branch) {
    return MasterObjective.extremes(region);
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
