package org.thermohedge.series;

/** What a series measures, which fixes the unit that its values come out in. */
public enum Quantity {
  /** In °C. */
  TEMPERATURE("temperature", "°C"),
  /** In currency per kWh. */
  PRICE("price", "per kWh"),
  /** Global horizontal, in W/m². */
  IRRADIANCE("irradiance", "W/m²"),
  /** In kg per kWh. */
  CO2("CO2 intensity", "kg/kWh"),
  /** In kW. */
  POWER("power", "kW");

  private final String noun;
  private final String unit;

  Quantity(String noun, String unit) {
    this.noun = noun;
    this.unit = unit;
  }

  /** What a message calls it. */
  String noun() {
    return noun;
  }

  /** The unit that values come out in. */
  String unit() {
    return unit;
  }
}
