package org.thermohedge.ccg.master;

import java.util.List;
import java.util.OptionalInt;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.TransportCost;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * The Wasserstein objective with a linear transport cost {@code z . (v - sample)}, all |z| within
 * lambda, for samples that each have their own branch. The master's variables are {@code z +
 * lambda}, so that one side of that limit is a plain bound.
 */
final class EnvelopeObjective extends WassersteinObjective {
  private final int[] firstTilt;

  EnvelopeObjective(SampleGroups samples, double radius, double leastTheta, LinearProgram master) {
    super(samples, radius, leastTheta, master);
    double[] unlimited = Vectors.filled(region.dimension(), Double.POSITIVE_INFINITY);
    firstTilt = new int[branches()];
    for (int branch = 0; branch < firstTilt.length; branch++) {
      firstTilt[branch] = master.addVariables(new double[unlimited.length], unlimited);
      for (int j = 0; j < unlimited.length; j++) {
        master.atLeast(0).add(lambda, 2).add(firstTilt[branch] + j, -1);
      }
    }
  }

  @Override
  public List<Subproblem> subproblems(int branch, double[] values) {
    double rate = rate(values);
    double[] tilt = new double[region.dimension()];
    for (int j = 0; j < tilt.length; j++) {
      tilt[j] = Math.min(rate, values[firstTilt[branch] + j] - rate);
    }
    return List.of(new Subproblem(region, new TransportCost(sample(branch), 0, tilt), branch));
  }

  @Override
  public void addTransportCost(int branch, double[][] scenario, LinearRow row) {
    double sum = 0;
    for (int j = 0; j < region.dimension(); j++) {
      double move = Vectors.unlessNegligible(scenario[0][j] - sample(branch)[j]);
      row.add(firstTilt[branch] + j, move);
      sum += move;
    }
    row.add(lambda, Vectors.unlessNegligible(-sum));
  }

  @Override
  public OptionalInt rateVariable() {
    return OptionalInt.empty();
  }

  private double[] sample(int branch) {
    return groups.get(branch).get(0).point();
  }
}
