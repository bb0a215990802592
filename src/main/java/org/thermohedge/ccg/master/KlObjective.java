package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.TransportCost;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Union;

/**
 * A branch for each path of subsets through the leading stages. Every distribution p in the ball
 * gives a cut {@code mean >= p . theta}.
 */
final class KlObjective implements MasterObjective {
  private final LinearProgram master;
  private final List<Region> regions = new ArrayList<>();
  private final KlBall ball;
  private final int mean;
  private final List<double[]> cuts = new ArrayList<>();

  KlObjective(Objective.Kl kl, Union union, double leastTheta, LinearProgram master) {
    this.master = master;
    int subsets = union.subsets().size();
    double total = Arrays.stream(kl.probabilities()).sum();
    double[] nominal = Vectors.filled((int) Math.pow(subsets, kl.branching()), 1);
    mean = master.addVariable(leastTheta, Double.POSITIVE_INFINITY, 1);
    for (int branch = 0; branch < nominal.length; branch++) {
      master.addVariable(leastTheta, Double.POSITIVE_INFINITY, 0);
      regions.add(Region.of(union).pick(branch, kl.branching()));
      for (int stage = 0, rest = branch; stage < kl.branching(); stage++, rest /= subsets) {
        nominal[branch] *= kl.probabilities()[rest % subsets] / total;
      }
    }
    ball = new KlBall(nominal, kl.rho());
    addCut(nominal);
  }

  @Override
  public int branches() {
    return regions.size();
  }

  @Override
  public List<Subproblem> subproblems(int branch, double[] values) {
    Region region = regions.get(branch);
    return List.of(new Subproblem(region, TransportCost.none(region.dimension()), branch));
  }

  @Override
  public List<double[][]> initialScenarios(int branch) {
    return MasterObjective.extremes(regions.get(branch));
  }

  @Override
  public int theta(int branch) {
    return mean + 1 + branch;
  }

  @Override
  public double value(double[] worst, double[] values) {
    return Vectors.dot(ball.worst(worst), worst);
  }

  @Override
  public boolean tighten(double[] worst, double[] values, double tolerance) {
    double[] p = ball.worst(worst);
    double priced = cuts.stream().mapToDouble(cut -> Vectors.dot(cut, worst)).max().orElseThrow();
    if (Vectors.dot(p, worst) <= priced + tolerance) {
      return false;
    }
    addCut(p);
    return true;
  }

  private void addCut(double[] p) {
    cuts.add(p);
    master.atLeast(0).add(mean, 1).add(theta(0), p, -1);
  }
}
