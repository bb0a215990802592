package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.lp.Vectors;

/**
 * A penalty on leaving a band: with {@code z = free + H x + G v}, Q(x, v) is the least {@code
 * penalty . slack} with {@code min - slack <= z <= max + slack}. Either limit may be infinite.
 */
@API(status = STABLE)
public record BandRecourse(
    double[] free, double[][] h, double[][] g, double[] min, double[] max, double[] penalty)
    implements Recourse {
  /** The general form, whose y is the slacks: a row for each finite limit, the lower ones first. */
  @Override
  public LinearRecourse linear() {
    List<double[]> t = new ArrayList<>();
    List<double[]> w = new ArrayList<>();
    List<double[]> m = new ArrayList<>();
    List<Double> limits = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = 0; i < free.length; i++) {
        double limit = sign < 0 ? min[i] : max[i];
        if (Double.isFinite(limit)) {
          double[] slack = new double[free.length];
          slack[i] = -1;
          t.add(Vectors.scaled(h[i], sign));
          w.add(slack);
          m.add(Vectors.scaled(g[i], sign));
          limits.add(sign * (limit - free[i]));
        }
      }
    }
    return new LinearRecourse(
        penalty,
        t.toArray(double[][]::new),
        w.toArray(double[][]::new),
        m.toArray(double[][]::new),
        limits.stream().mapToDouble(Double::doubleValue).toArray(),
        new double[free.length],
        Vectors.filled(free.length, Double.POSITIVE_INFINITY));
  }
}
