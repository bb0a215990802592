package org.thermohedge.building.identification.supply;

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

  /** The average inverter air-to-water pump in hplib's database of Keymark tests. */
  public static final PowerLaw TYPICAL = new PowerLaw(0, 5.14, 0.15, -0.093, -15, 15);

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
