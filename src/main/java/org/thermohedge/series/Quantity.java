package org.thermohedge.series;

/** What a series measures, which fixes the unit that its values come out in. */
public enum Quantity {
  /** In °C. */
  TEMPERATURE("temperature", "°C", 40),
  /** In currency per kWh. */
  PRICE("price", "per kWh", 5),
  /** Global horizontal, in W/m². */
  IRRADIANCE("irradiance", "W/m²", 2000),
  /** In kg per kWh. */
  CO2("CO2 intensity", "kg/kWh", 2),
  /** In kW. */
  POWER("power", "kW", 1e12);

  private final String noun;
  private final String unit;
  private final double usualMean;

  Quantity(String noun, String unit, double usualMean) {
    this.noun = noun;
    this.unit = unit;
    this.usualMean = usualMean;
  }

  /** What a message calls it. */
  String noun() {
    return noun;
  }

  /** The unit that values come out in. */
  String unit() {
    return unit;
  }

  /** Values that average more than this, with no unit given, are more likely in another unit. */
  public double usualMean() {
    return usualMean;
  }
}
