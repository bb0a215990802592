package org.thermohedge.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.thermohedge.input.Digits;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.time.Course;
import org.thermohedge.time.Readings;
import org.thermohedge.time.RunningTotal;

/**
 * Tells a power, each row's energy and a meter's running total apart, and warns where it guesses.
 */
record ElectricityDoubts(
    Table table, ValueColumn column, ReadOptions options, Consumer<String> notices) {
  private static final Predicate<String> NAMES_A_POWER =
      HeaderText.anyOf(
          "power|\\w*leistung|\\w*vermogen|puissance|potencia|potenza|effekt|teho|moc");

  /** A mean above this is as likely a home's in W as a large building's in kW. */
  private static final double LARGE_MEAN_KW = 20;

  private static final double HUGE_MEAN_KW = 250;

  /** The readings in kW, and whether they came from a running total. */
  record Power(Readings kw, boolean fromTotal) {}

  /**
   * The power of a column in any of its units.
   *
   * @param rowSeconds what every energy has been divided by so far
   */
  Power power(Readings readings, long rowSeconds) {
    if (!column.unit().perHour()) {
      if (options.unit() == null) {
        doubtPower(readings, rowSeconds);
      }
      return new Power(readings, false);
    }
    double[] kwh = Arrays.stream(readings.values()).map(kw -> kw * rowSeconds / 3600).toArray();
    Optional<RunningTotal> total = RunningTotal.of(new Course(readings.starts(), kwh, false));
    if (total.isPresent()) {
      noticeTotal(total.get(), readings);
      return new Power(total.get().perHour(Double.POSITIVE_INFINITY), true);
    }
    double[] kw = new double[kwh.length];
    Arrays.setAll(kw, i -> readings.values()[i] * rowSeconds / readings.seconds(i));
    if (isMostlyRising(kwh)) {
      warn(
          "mostly rises in %s, like a meter's running total, but falls too often to be read as one. It is read as each row's energy, with a mean of %s kW. If it is a total, remove the rows where it falls."
              .formatted(name(), mean(kw, 1)));
    } else if (options.unit() == null && Arrays.stream(kw).average().orElse(0) >= HUGE_MEAN_KW) {
      warn(
          "gives %s in %s, which as each row's energy is a mean of %s kW. Set %s to the unit that is meant; a running total must rise to be read as one."
              .formatted(name(), column.unit().name(), mean(kw, 1), options.option("unit")));
    }
    return new Power(new Readings(readings.starts(), readings.ends(), kw), false);
  }

  private static boolean isMostlyRising(double[] values) {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < values.length; i++) {
      rises += values[i] > values[i - 1] ? 1 : 0;
      falls += values[i] < values[i - 1] ? 1 : 0;
    }
    return falls > 0 && rises > 5 * falls && rises > 20;
  }

  private void noticeTotal(RunningTotal total, Readings readings) {
    double longestGap = readings.gaps().stream().mapToDouble(Readings.Gap::hours).max().orElse(0);
    notices.accept(
        "%s has a meter's running total in %s. Its rise from row to row is taken%s.%s"
            .formatted(
                table.file(),
                name(),
                switch (total.slips()) {
                  case 0 -> "";
                  case 1 -> ", past one dip or stray value";
                  default -> ", past " + total.slips() + " dips or stray values";
                },
                longestGap > options.maxGapHours()
                    ? " What it counted in gaps of up to "
                        + HeaderText.duration(Math.round(3600 * longestGap))
                        + " is spread evenly over them."
                    : ""));
  }

  private void doubtPower(Readings readings, long rowSeconds) {
    double[] kw = readings.values();
    String read =
        column.stated()
            ? "gives %s in %s".formatted(name(), column.unit().name())
            : "gives no unit for %s, so it is read as kW".formatted(name());
    String unit = options.option("unit");
    if (RunningTotal.of(new Course(readings.starts(), kw, false)).isPresent()) {
      warn(
          "%s, but it rises like a meter's running total. Set %s to kWh or Wh if it is one, else to %s."
              .formatted(read, unit, column.unit().name()));
    } else if (!column.stated() && rowSeconds != 3600 && !NAMES_A_POWER.test(column.name())) {
      warn(
          "%s, with a mean of %s kW. If it is the kWh of each %s, the mean is %s kW. Set %s to kW or kWh."
              .formatted(
                  read,
                  mean(kw, 1),
                  HeaderText.duration(rowSeconds),
                  mean(kw, 3600.0 / rowSeconds),
                  unit));
    } else if (!column.stated() && Arrays.stream(kw).average().orElse(0) >= LARGE_MEAN_KW) {
      warn(
          "%s, with a mean of %s kW. If it is in W, the mean is %s kW. Set %s to kW or W."
              .formatted(read, mean(kw, 1), mean(kw, 0.001), unit));
    }
  }

  private static String mean(double[] values, double factor) {
    return Digits.significant(factor * Arrays.stream(values).average().orElse(0), 3);
  }

  private String name() {
    return HeaderText.quote(column.name());
  }

  private void warn(String predicate) {
    notices.accept("warning: " + table.file() + " " + predicate);
  }
}
