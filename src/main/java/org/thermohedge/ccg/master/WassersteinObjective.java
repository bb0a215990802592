package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.thermohedge.ccg.master.SampleGroups.Mass;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.TransportCost;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * {@code lambda * radius + sum weight * theta}: a branch for each group of samples, and a
 * subproblem for each sample, whose transport cost is lambda for each unit of distance from it.
 */
class WassersteinObjective implements MasterObjective {
  final List<List<Mass>> groups;
  final Region region;
  final int lambda;
  private final boolean mayMove;
  private final double[] weights;
  private final double[][] shares;
  private final double radius;
  private final double[] noTilt;
  private final List<double[]> extremes;

  WassersteinObjective(
      SampleGroups samples, double radius, double leastTheta, LinearProgram master) {
    groups = samples.groups();
    region = samples.region();
    mayMove = samples.mayMove();
    noTilt = new double[region.dimension()];
    extremes =
        mayMove && leastTheta == 0 ? List.of(region.extreme(-1), region.extreme(1)) : List.of();
    // Once all the mass can reach any point, more radius changes nothing but the conditioning.
    this.radius = Math.min(radius, Vectors.distance(region.corner(-1), region.corner(1)));
    lambda = master.addVariable(0, Double.POSITIVE_INFINITY, this.radius);
    weights = new double[groups.size()];
    shares = new double[groups.size()][];
    for (int branch = 0; branch < weights.length; branch++) {
      List<Mass> group = groups.get(branch);
      for (Mass mass : group) {
        weights[branch] += mass.weight();
      }
      shares[branch] = Vectors.filled(group.size(), 1.0 / group.size());
      for (int k = 0; k < group.size() && weights[branch] > 0; k++) {
        shares[branch][k] = group.get(k).weight() / weights[branch];
      }
      master.addVariable(leastTheta, Double.POSITIVE_INFINITY, weights[branch]);
    }
  }

  @Override
  public int branches() {
    return groups.size();
  }

  @Override
  public int theta(int branch) {
    return lambda + 1 + branch;
  }

  @Override
  public double[] shares(int branch) {
    return shares[branch];
  }

  @Override
  public List<Subproblem> subproblems(int branch, double[] values) {
    List<Subproblem> subproblems = new ArrayList<>();
    for (Mass mass : groups.get(branch)) {
      TransportCost transport = new TransportCost(mass.point(), rate(values), noTilt);
      subproblems.add(
          new Subproblem(mayMove ? region : Region.at(mass.point()), transport, mass.sample()));
    }
    return subproblems;
  }

  /**
   * The samples; for a band, whose copies are cheap, also what a transport cost of 0 would lead to.
   */
  @Override
  public List<double[][]> initialScenarios(int branch) {
    List<Mass> group = groups.get(branch);
    double[][] samples = new double[group.size()][];
    for (int k = 0; k < samples.length; k++) {
      samples[k] = group.get(k).point();
    }
    List<double[][]> seeds = new ArrayList<>();
    seeds.add(samples);
    for (double[] extreme : extremes) {
      double[][] all = new double[samples.length][];
      Arrays.fill(all, extreme);
      seeds.add(all);
    }
    return seeds;
  }

  @Override
  public double value(double[] worst, double[] values) {
    return radius * rate(values) + Vectors.dot(weights, worst);
  }

  @Override
  public double mostRise(double[] rises) {
    return Vectors.dot(weights, rises);
  }

  @Override
  public boolean isSlowToSolveExactly() {
    return true;
  }

  @Override
  public OptionalInt rateVariable() {
    return mayMove && groups.stream().allMatch(group -> group.size() == 1)
        ? OptionalInt.of(lambda)
        : OptionalInt.empty();
  }

  double rate(double[] values) {
    return Math.max(0, values[lambda]);
  }

  @Override
  public void addTransportCost(int branch, double[][] scenario, LinearRow row) {
    double distance = 0;
    for (int k = 0; k < scenario.length; k++) {
      distance +=
          shares[branch][k] * Vectors.distance(scenario[k], groups.get(branch).get(k).point());
    }
    row.add(lambda, Vectors.unlessNegligible(distance));
  }
}
