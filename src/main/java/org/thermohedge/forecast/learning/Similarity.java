package org.thermohedge.forecast.learning;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.thermohedge.lp.Vectors;

/**
 * Finds the past steps whose outlook was most like now.
 *
 * <p>Which traits matter depends on the building, so each counts by how well it has told errors
 * apart: by the square of the correlation, over pairs of past steps, between their distance in that
 * trait and the difference in their errors' effect.
 */
final class Similarity {
  /** One past step in so many is taken as similar: two hours of each day. */
  private static final int ONE_IN = 12;

  /** A prime, which pairs steps that are far apart and at all hours. */
  private static final long STRIDE = 7919;

  private Similarity() {}

  /** The nearest first; of those equally near, the newest. {@code past} is in order of time. */
  static List<Precedent> nearest(List<Precedent> past, double[][] now, int least) {
    int size = past.size();
    double[] distances = new double[size];
    for (int trait = 0; trait < now.length; trait++) {
      double weight = now.length == 1 ? 1 : weight(past, trait);
      for (int i = 0; i < size && weight > 0; i++) {
        double distance = Vectors.distance(past.get(i).traits()[trait], now[trait]);
        distances[i] += Double.isNaN(distance) ? 0 : weight * distance;
      }
    }
    return IntStream.range(0, size)
        .mapToObj(age -> size - 1 - age)
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .limit(Math.max(least, size / ONE_IN))
        .map(past::get)
        .toList();
  }

  private static double weight(List<Precedent> past, int trait) {
    SimpleRegression pairs = new SimpleRegression();
    double sum = 0;
    for (int i = 0; i < past.size(); i++) {
      Precedent one = past.get(i);
      Precedent other = past.get((int) ((i * STRIDE + past.size() / 2) % past.size()));
      double distance = Vectors.distance(one.traits()[trait], other.traits()[trait]);
      if (!Double.isNaN(distance)) {
        pairs.addData(distance, Math.abs(one.effect() - other.effect()));
        sum += distance;
      }
    }
    return pairs.getR() > 0 ? pairs.getRSquare() * pairs.getN() / sum : 0;
  }

  /** The time of day, as a point on a circle. */
  static double[] clock(Instant time, ZoneId zone) {
    double angle = 2 * Math.PI * time.atZone(zone).toLocalTime().toSecondOfDay() / 86_400;
    return new double[] {Math.cos(angle), Math.sin(angle)};
  }

  /**
   * The irradiance ahead, by its bearing. The root tells dusk from night better than noon from
   * noon.
   */
  static double[] sunshine(IntToDoubleFunction irradiance, double[] bearing) {
    double[] trait = new double[bearing.length];
    Arrays.setAll(
        trait, lead -> bearing[lead] * Math.sqrt(Math.max(0, irradiance.applyAsDouble(lead))));
    return trait;
  }
}
