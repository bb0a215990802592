package org.thermohedge.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;

/** A value that follows the local clock: that of the first period that applies, else a default. */
public record Schedule<T>(
    List<Period<T>> periods, T otherwise, Set<LocalDate> holidays, ZoneId zone) {
  /** Clocks change by multiples of this. */
  private static final int CLOCK_CHANGE_MINUTES = 30;

  /** A value, and when it holds. */
  public record Period<T>(Window window, T value) {}

  public static <T> Schedule<T> constant(T value) {
    return new Schedule<>(List.of(), value, Set.of(), ZoneOffset.UTC);
  }

  /** The same on another clock. */
  public Schedule<T> on(ZoneId clock) {
    return new Schedule<>(periods, otherwise, holidays, clock);
  }

  /** All the values that it names. */
  public Stream<T> values() {
    return Stream.concat(periods.stream().map(Period::value), Stream.of(otherwise));
  }

  /** The value at a moment. */
  public T at(Instant time) {
    if (periods.isEmpty()) {
      return otherwise;
    }
    LocalDateTime local = LocalDateTime.ofInstant(time, zone);
    for (Period<T> period : periods) {
      if (period.window().contains(local, holidays)) {
        return period.value();
      }
    }
    return otherwise;
  }

  /** Each step's mean, so that a period that starts inside a step counts for its share. */
  public double[] meansOver(TimeGrid grid, ToDoubleFunction<T> number) {
    int stride = periods.isEmpty() ? (int) grid.step().toMinutes() : minutesWithoutChange(grid);
    int parts = (int) grid.step().toMinutes() / stride;
    double[] means = new double[grid.count()];
    for (int step = 0; step < means.length; step++) {
      for (int part = 0; part < parts; part++) {
        double value = number.applyAsDouble(at(grid.at(step).plusSeconds(60L * stride * part)));
        means[step] += (value - means[step]) / (part + 1);
      }
    }
    return means;
  }

  private int minutesWithoutChange(TimeGrid grid) {
    int stride = ArithmeticUtils.gcd(CLOCK_CHANGE_MINUTES, (int) grid.step().toMinutes());
    stride = ArithmeticUtils.gcd(stride, grid.start().atZone(zone).getMinute());
    for (Period<T> period : periods) {
      stride = ArithmeticUtils.gcd(stride, period.window().fromMinute());
      stride = ArithmeticUtils.gcd(stride, period.window().toMinute());
    }
    return stride;
  }
}
