package org.thermohedge.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.thermohedge.simulation.MadeStep;
import org.thermohedge.simulation.Step;

/** Intervals of daily values that no simulation made, and whose true sum and variance are known. */
public final class MadeDays {
  /** How often the intervals held the true value, and their median width over the ideal one. */
  public record Held(double share, double widthOfIdeal) {}

  private MadeDays() {}

  /** For AR(1) values with a mean of 0, whose sum has the variance n + 2 Σ (n − lag) ρ^lag. */
  public static Held held(int days, double persistenceDays, int runs) {
    double rho = Math.exp(-1 / persistenceDays);
    double variance =
        days
            + 2
                * IntStream.range(1, days)
                    .mapToDouble(lag -> (days - lag) * Math.pow(rho, lag))
                    .sum();
    Random random = new Random(1);
    List<Step> calendar = calendar(days);
    double[] halfWidths = new double[runs];
    int held = 0;
    for (int run = 0; run < runs; run++) {
      double[] values = new double[days];
      Arrays.setAll(
          values,
          day ->
              day == 0
                  ? random.nextGaussian()
                  : rho * values[day - 1] + Math.sqrt(1 - rho * rho) * random.nextGaussian());
      Interval found = sumOf(calendar, values);
      held += found.withinNoise() ? 1 : 0;
      halfWidths[run] = found.high() - found.value();
    }
    Arrays.sort(halfWidths);
    return new Held((double) held / runs, halfWidths[runs / 2] / (1.96 * Math.sqrt(variance)));
  }

  static Interval sumOf(double[] values) {
    return sumOf(calendar(values.length), values);
  }

  private static Interval sumOf(List<Step> calendar, double[] values) {
    return Spread.overDays(
            calendar, day -> values[(int) (day.get(0).time().getEpochSecond() / 86400)])
        .interval();
  }

  /** A step for each day, which has nothing but its times. */
  private static List<Step> calendar(int days) {
    return IntStream.range(0, days).mapToObj(day -> new MadeStep(day * 24L, 24).step()).toList();
  }
}
