package org.thermohedge.report.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Spread;

/** How much lower one controller's bill is than a baseline's, and at what comfort. */
record Saving(Finisher own, Finisher baseline) {
  /** Discomforts this close, as a share of the larger or of a common target, are equal. */
  static final double EQUAL_SHARE = 0.2;

  /** So are those this close in K·h per week, which is a hundredth of a kelvin for two days. */
  private static final double EQUAL_KH_PER_WEEK = 0.5;

  /** Against the baseline's, from the best to the worst. */
  enum Comfort {
    BETTER,
    EQUAL,
    WORSE
  }

  /** On the bill alone. */
  Interval onTheBill() {
    return baseline.score().cost().minus(own.score().cost()).interval();
  }

  /** With the heat that each left in the building counted in. This is the one that is quoted. */
  Interval net() {
    return netSpread().interval();
  }

  private Spread netSpread() {
    return baseline.score().netCost().minus(own.score().netCost());
  }

  /** The net saving as a share of the baseline's bill; NaN where that is not above 0. */
  Interval share() {
    return baseline.score().cost().value() > 0
        ? netSpread().shareOf(baseline.score().cost())
        : new Interval(Double.NaN, Double.NaN, Double.NaN);
  }

  /** Worse if the rooms or the tanks are; otherwise that of the rooms. */
  Comfort comfort() {
    return tanksAreWorse() ? Comfort.WORSE : rooms();
  }

  boolean tanksAreWorse() {
    String column = SummaryColumns.SHORTFALL_KH;
    return !Double.isNaN(own.column(column))
        && compared(own.column(column), baseline.column(column)) == Comfort.WORSE;
  }

  private Comfort rooms() {
    double ownKh = own.score().discomfortKh().value();
    double baselineKh = baseline.score().discomfortKh().value();
    double target = own.track().entrant().discomfortTarget();
    double miss =
        Math.max(Math.abs(ownKh / weeks() - target), Math.abs(baselineKh / weeks() - target));
    return target == baseline.track().entrant().discomfortTarget() && miss <= EQUAL_SHARE * target
        ? Comfort.EQUAL
        : compared(ownKh, baselineKh);
  }

  private Comfort compared(double ownKh, double baselineKh) {
    double allowed =
        Math.max(EQUAL_SHARE * Math.max(ownKh, baselineKh), EQUAL_KH_PER_WEEK * weeks());
    if (Math.abs(ownKh - baselineKh) <= allowed) {
      return Comfort.EQUAL;
    }
    return ownKh < baselineKh ? Comfort.BETTER : Comfort.WORSE;
  }

  private double weeks() {
    return own.track().weeks();
  }

  /** Its columns of summary.csv. */
  Map<String, Object> columns() {
    Map<String, Object> columns = new LinkedHashMap<>();
    SeedColumns.put(columns, "saving", onTheBill());
    SeedColumns.put(columns, "net_saving", net());
    return columns;
  }
}
