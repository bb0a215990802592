package org.thermohedge.tuning;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.thermohedge.simulation.Step;

/**
 * A figure as the sum of parts that vary independently, so that their scatter tells how sure it is.
 * A part is one seed's share of the mean, or a {@link SlowSwings smooth block} of days. With n
 * parts x and the sum S, the variance of S is n / (n − 1) · Σ (x − share · S)², and the interval is
 * Student's.
 *
 * @param shares how much of the data each part covers; they sum to 1
 * @param days how many the parts cover; 0 if the parts are seeds, or if that was not stored
 */
public record Spread(
    double[] parts, double[] shares, @JsonSetter(nulls = Nulls.AS_EMPTY) int days) {
  /** Fewer days hold too few spells of weather for an interval that keeps its 95 %. */
  static final int LEAST_DAYS = 28;

  /** Of parts that are not days. */
  public Spread(double[] parts, double[] shares) {
    this(parts, shares, 0);
  }

  /** A stored one may be damaged. */
  public Spread {
    if (parts.length == 0 || parts.length != shares.length) {
      throw new IllegalArgumentException("each part needs a share");
    }
  }

  /** A figure of one run of at least one step, given its value over any stretch of the steps. */
  static Spread overDays(List<Step> steps, ToDoubleFunction<List<Step>> sum) {
    return new SlowSwings(steps).of(sum);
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
    return even(Arrays.stream(values).map(value -> value / values.length).toArray(), 0);
  }

  /** Of parts that each cover as much of the data. */
  static Spread even(double[] parts, int days) {
    double[] shares = new double[parts.length];
    Arrays.fill(shares, 1.0 / parts.length);
    return new Spread(parts, shares, days);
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
    return plus(-value(), new Spread(shares, shares, days));
  }

  /** Whether another figure has the same days, or as many seeds. */
  public boolean pairsWith(Spread other) {
    return days == other.days && Arrays.equals(shares, other.shares);
  }

  /** This plus a multiple of a figure of the same days or seeds. */
  public Spread plus(double factor, Spread other) {
    if (other.parts.length != parts.length) {
      throw new IllegalArgumentException("only figures of the same days or seeds are paired");
    }
    double[] sums = new double[parts.length];
    Arrays.setAll(sums, i -> parts[i] + factor * other.parts[i]);
    return new Spread(sums, shares, days);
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
    return new Interval(middle, middle - half, middle + half, days > 0 && days < LEAST_DAYS);
  }
}
