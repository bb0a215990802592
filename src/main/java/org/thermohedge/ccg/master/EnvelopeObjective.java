package org.thermohedge.ccg.master;

import java.util.Arrays;
import org.thermohedge.ccg.search.Toll;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** The Wasserstein objective with a linear toll {@code z . (v - sample)}, all |z| within lambda. */
final class EnvelopeObjective extends WassersteinObjective {
  private final int[] firstTilt;

  EnvelopeObjective(Samples samples, double radius, Union union, LinearProgram master) {
    super(samples, radius, union, master);
    double[] unlimited = Vectors.filled(union.dimension(), Double.POSITIVE_INFINITY);
    firstTilt = new int[branches()];
    for (int branch = 0; branch < firstTilt.length; branch++) {
      firstTilt[branch] = master.addVariables(Vectors.scaled(unlimited, -1), unlimited);
      for (int j = 0; j < unlimited.length; j++) {
        master.atLeast(0).add(lambda, 1).add(firstTilt[branch] + j, 1);
        master.atLeast(0).add(lambda, 1).add(firstTilt[branch] + j, -1);
      }
    }
  }

  @Override
  public Toll toll(int branch, double[] values) {
    double rate = rate(values);
    double[] tilt = new double[samples[branch].length];
    Arrays.setAll(tilt, j -> Vectors.clamp(values[firstTilt[branch] + j], -rate, rate));
    return new Toll(samples[branch], 0, tilt);
  }

  @Override
  public void addToll(int branch, double[] v, LinearRow row) {
    for (int j = 0; j < v.length; j++) {
      row.add(firstTilt[branch] + j, v[j] - samples[branch][j]);
    }
  }
}
