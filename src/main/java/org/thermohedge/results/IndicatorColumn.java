package org.thermohedge.results;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.thermohedge.simulation.Indicators;

/** The indicators of summary.csv, in its order. */
public enum IndicatorColumn {
  STEPS(Indicators::steps),
  ENERGY_KWH(Indicators::energyKwh),
  COST(Indicators::cost),
  DISCOMFORT_KH(Indicators::discomfortKh),
  VIOLATION_RATE(Indicators::violationRate),
  MAX_VIOLATION_K(Indicators::maxViolationK),
  PEAK_KW(Indicators::peakKw),
  UNSOLVED_STEPS(Indicators::unsolvedSteps),
  SOLVE_MS_MEAN(Indicators::solveMsMean),
  SOLVE_MS_P95(Indicators::solveMsP95);

  @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
  private final ToDoubleFunction<Indicators> value;

  IndicatorColumn(ToDoubleFunction<Indicators> value) {
    this.value = value;
  }

  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(Indicators indicators) {
    return value.applyAsDouble(indicators);
  }
}
