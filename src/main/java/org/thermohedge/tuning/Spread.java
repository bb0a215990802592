package org.thermohedge.tuning;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A figure as the sum of parts that vary independently, so that their scatter tells how sure it is.
 * A part is a block of days, or one seed's share of the mean. With n parts x and the sum S, the
 * variance of S is n / (n − 1) · Σ (x − share · S)², and the interval is Student's.
 *
 * @param shares how much of the data each part covers; they sum to 1
 */
public record Spread(double[] parts, double[] shares) {
  /** A stored one may be damaged. */
  public Spread {
    if (parts.length == 0 || parts.length != shares.length) {
      throw new IllegalArgumentException("each part needs a share");
    }
  }

  /** The mean of figures of the same days or seeds. */
  static Spread mean(List<Spread> figures) {
    Spread mean = figures.get(0).minus(figures.get(0));
    for (Spread figure : figures) {
      mean = mean.plus(1.0 / figures.size(), figure);
    }
    return mean;
  }

  /** The mean of a value for each seed. */
  static Spread overSeeds(double... values) {
    double[] shares = new double[values.length];
    Arrays.fill(shares, 1.0 / values.length);
    return new Spread(Arrays.stream(values).map(value -> value / values.length).toArray(), shares);
  }

  /** The figure itself. */
  public double value() {
    return Arrays.stream(parts).sum();
  }

  /** With its 95 % interval, whose ends are NaN if there is only one part. */
  public Interval interval() {
    return around(value(), 1);
  }

  /** The paired difference from a figure of the same days or seeds. */
  public Spread minus(Spread other) {
    return plus(-1, other);
  }

  /** This as a share of another figure of the same days or seeds, which is itself unsure. */
  public Interval shareOf(Spread whole) {
    double size = Math.abs(whole.value());
    return plus(-value() / whole.value(), whole).around(value() / size, 1 / size);
  }

  /** Its noise alone: the same scatter around a sum of 0. */
  public Spread noise() {
    return plus(-value(), new Spread(shares, shares));
  }

  /** Whether another figure has the same blocks of days, or as many seeds. */
  public boolean pairsWith(Spread other) {
    return Arrays.equals(shares, other.shares);
  }

  /** This plus a multiple of a figure of the same days or seeds. */
  public Spread plus(double factor, Spread other) {
    if (other.parts.length != parts.length) {
      throw new IllegalArgumentException("only figures of the same days or seeds are paired");
    }
    double[] sums = new double[parts.length];
    Arrays.setAll(sums, i -> parts[i] + factor * other.parts[i]);
    return new Spread(sums, shares);
  }

  private Interval around(double middle, double scale) {
    int count = parts.length;
    if (count < 2) {
      return new Interval(middle, Double.NaN, Double.NaN);
    }
    double squares = Arrays.stream(noise().parts).map(part -> part * part).sum();
    double half =
        scale
            * new TDistribution(count - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(squares * count / (count - 1));
    return new Interval(middle, middle - half, middle + half);
  }
}
