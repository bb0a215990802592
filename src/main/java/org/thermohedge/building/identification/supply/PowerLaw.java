package org.thermohedge.building.identification.supply;

import java.util.function.DoubleUnaryOperator;
import org.thermohedge.building.CopMap;

/**
 * How bought power follows an input: runningKw while it is on, plus its value over a COP that is
 * linear in the outdoor and the flow temperature.
 *
 * @param ratedCop at {@link #RATED_OUTDOOR} and {@link #RATED_FLOW}
 * @param coldest the outdoor temperature below which the COP is level, as it is above {@code
 *     warmest}
 */
public record PowerLaw(
    double runningKw,
    double ratedCop,
    double perOutdoorKelvin,
    double perFlowKelvin,
    double coldest,
    double warmest) {
  static final double RATED_OUTDOOR = 7;
  static final double RATED_FLOW = 35;

  private static final double COLDEST = -15;
  private static final double WARMEST = 15;

  public static final PowerLaw TYPICAL = of(CopMap.TYPICAL, 0);

  /** The plane that touches a data sheet at its rated point, with its mean slope by the weather. */
  public static PowerLaw of(CopMap sheet, double runningKw) {
    DoubleUnaryOperator byFlow = sheet.at(RATED_OUTDOOR);
    double range =
        sheet.at(WARMEST).applyAsDouble(RATED_FLOW) - sheet.at(COLDEST).applyAsDouble(RATED_FLOW);
    return new PowerLaw(
        runningKw,
        byFlow.applyAsDouble(RATED_FLOW),
        range / (WARMEST - COLDEST),
        byFlow.applyAsDouble(RATED_FLOW + 1) - byFlow.applyAsDouble(RATED_FLOW),
        COLDEST,
        WARMEST);
  }

  public static PowerLaw constant(double cop) {
    return new PowerLaw(0, cop, 0, 0, RATED_OUTDOOR, RATED_OUTDOOR);
  }

  /** With every COP so many times as large. */
  public PowerLaw times(double factor) {
    return new PowerLaw(
        runningKw,
        factor * ratedCop,
        factor * perOutdoorKelvin,
        factor * perFlowKelvin,
        coldest,
        warmest);
  }

  /** The flow may be NaN where it does not count. */
  public double cop(double outdoorCelsius, double flowCelsius) {
    return ratedCop
        + perOutdoorKelvin * (Math.max(coldest, Math.min(outdoorCelsius, warmest)) - RATED_OUTDOOR)
        + (followsFlow() ? perFlowKelvin * (flowCelsius - RATED_FLOW) : 0);
  }

  public boolean followsFlow() {
    return perFlowKelvin != 0;
  }
}
