package org.thermohedge.ccg.master;

import java.util.List;
import java.util.OptionalInt;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * An objective as the master sees it. It has branches, each with a variable theta, and it prices
 * those thetas. A branch has one or more subproblems, and its theta is at least the mean of their
 * values. So a scenario of a branch is one v for each of its subproblems.
 *
 * <p>Wherever a method takes {@code values}, they are the master's solution.
 */
interface MasterObjective {
  /**
   * Adds the objective's own variables to the master.
   *
   * @param byMinCut whether the search is the min-cut, which solves many subproblems cheaply
   */
  static MasterObjective of(SparseProblem problem, boolean byMinCut, LinearProgram master) {
    Objective objective = problem.objective();
    Union union = problem.uncertainty();
    Region region = Region.of(union);
    // With a lower bound on theta, the dual simplex method needs no first phase.
    double leastTheta = problem.recourse() instanceof SparseBand ? 0 : Double.NEGATIVE_INFINITY;
    if (objective instanceof Objective.Kl kl) {
      return new KlObjective(kl, union, leastTheta, master);
    }
    if (objective instanceof Objective.Wasserstein exact) {
      boolean grouped =
          byMinCut
              && (exact.radius() == 0
                  || !OwnErrors.areMany((SparseBand) problem.recourse(), region));
      SampleGroups groups =
          grouped
              ? SampleGroups.few(exact.samples(), exact.radius(), region)
              : SampleGroups.single(exact.samples(), region);
      return new WassersteinObjective(groups, exact.radius(), leastTheta, master);
    }
    if (objective instanceof Objective.WassersteinEnvelope envelope) {
      Samples samples = envelope.samples();
      double radius = envelope.radius();
      return byMinCut && region.hasBoxForHull()
          ? new WassersteinObjective(
              SampleGroups.ofVertices(samples, region), radius, leastTheta, master)
          : new EnvelopeObjective(SampleGroups.single(samples, region), radius, leastTheta, master);
    }
    return new RobustObjective(region, leastTheta, master);
  }

  int branches();

  /** The number of the branch's variable in the master. */
  int theta(int branch);

  List<Subproblem> subproblems(int branch, double[] values);

  /** The weight of each of the branch's subproblems; they sum to 1. */
  default double[] shares(int branch) {
    return new double[] {1};
  }

  /** The scenarios to start with, enough to keep the objective's own variables bounded. */
  List<double[][]> initialScenarios(int branch);

  /** The objective's value, when these are the branches' worst values. */
  double value(double[] worst, double[] values);

  /** The most that the objective rises by if the branches' values rise by these amounts. */
  default double mostRise(double[] rises) {
    return Vectors.largest(rises);
  }

  /**
   * Whether its master has so many hinges that it pays to stop short of the optimum. That can lead
   * to another x within the gap, so the others keep the plans of earlier releases.
   */
  default boolean isSlowToSolveExactly() {
    return false;
  }

  /** Adds a scenario's mean transport cost to a row, as terms in the objective's variables. */
  default void addTransportCost(int branch, double[][] scenario, LinearRow row) {}

  /**
   * Where each branch is one sample, the variable that prices each unit by which an entry of it is
   * moved; else empty.
   */
  default OptionalInt rateVariable() {
    return OptionalInt.empty();
  }

  /** Adds a cut if the master underprices these worst values by more than the tolerance. */
  default boolean tighten(double[] worst, double[] values, double tolerance) {
    return false;
  }

  /** The coldest and the warmest scenario of a branch that has one subproblem. */
  static List<double[][]> extremes(Region region) {
    return List.of(new double[][] {region.extreme(-1)}, new double[][] {region.extreme(1)});
  }
}
