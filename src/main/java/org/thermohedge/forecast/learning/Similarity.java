package org.thermohedge.forecast.learning;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Finds the past steps whose outlook was most like now. The distance in each trait is taken
 * relative to its mean, and age counts a little too, which follows the season.
 */
final class Similarity {
  /** One past step in so many is taken as similar: two hours of each day. */
  private static final int ONE_IN = 12;

  /** What the whole window's age adds, where all the traits add 1 on average. */
  private static final double AGE = 0.2;

  /** A prime, which pairs steps that are far apart and at all hours. */
  private static final long STRIDE = 7919;

  private Similarity() {}

  /**
   * The nearest first.
   *
   * @param past in order of time
   * @param weights how much each trait counts
   */
  static List<Precedent> nearest(List<Precedent> past, Traits now, double[] weights, int least) {
    int size = past.size();
    double[] distances = new double[size];
    double[][] byTrait = new double[now.count()][size];
    for (int i = 0; i < size; i++) {
      distances[i] = AGE * (size - i) / size;
      now.distances(past.get(i).traits(), byTrait, i);
    }
    double whole = Arrays.stream(weights).sum();
    for (int trait = 0; trait < weights.length; trait++) {
      if (weights[trait] > 0) {
        addRelative(distances, byTrait[trait], weights[trait] / whole);
      }
    }
    return least(past, distances, Math.min(size, Math.max(least, size / ONE_IN)));
  }

  /** Adds a trait's distances over their mean. One that is unknown counts as 0. */
  private static void addRelative(double[] distances, double[] own, double weight) {
    double sum = 0;
    for (int i = 0; i < own.length; i++) {
      own[i] = Double.isNaN(own[i]) ? 0 : own[i];
      sum += own[i];
    }
    for (int i = 0; i < own.length && sum > 0; i++) {
      distances[i] += weight * own[i] * own.length / sum;
    }
  }

  /** By insertion, since only a few of many are wanted. The earlier of two equals comes first. */
  private static List<Precedent> least(List<Precedent> past, double[] distances, int count) {
    int[] order = new int[count + 1];
    int kept = 0;
    // The latest go first, because they tend to be the nearest.
    for (int i = distances.length - 1; i >= 0; i--) {
      int place = kept;
      for (; place > 0 && distances[order[place - 1]] >= distances[i]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
      kept = Math.min(count, kept + 1);
    }
    return Arrays.stream(order, 0, count).mapToObj(past::get).toList();
  }

  /**
   * How well each trait has told errors apart: the square of the correlation, over pairs of past
   * steps, between their distance in it and the difference in their errors' effect.
   */
  static double[] merits(List<Precedent> past, int traits) {
    int size = past.size();
    double[][] distances = new double[traits][size];
    double[] differences = new double[size];
    for (int i = 0; i < size; i++) {
      Precedent one = past.get(i);
      Precedent other = past.get((int) ((i * STRIDE + size / 2) % size));
      one.traits().distances(other.traits(), distances, i);
      differences[i] = Math.abs(one.effect() - other.effect());
    }
    double[] merits = new double[traits];
    Arrays.setAll(merits, trait -> merit(distances[trait], differences));
    return merits;
  }

  private static double merit(double[] distances, double[] differences) {
    SimpleRegression pairs = new SimpleRegression();
    for (int i = 0; i < distances.length; i++) {
      if (!Double.isNaN(distances[i])) {
        pairs.addData(distances[i], differences[i]);
      }
    }
    return pairs.getR() > 0 ? pairs.getRSquare() : 0;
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
