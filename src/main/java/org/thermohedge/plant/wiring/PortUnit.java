package org.thermohedge.plant.wiring;

/**
 * A unit that a plant declares. A value in it, times {@code factor} plus {@code offset}, is in our
 * unit of its measure.
 *
 * @param name empty where the plant declares none
 */
public record PortUnit(String name, Measure measure, double factor, double offset) {
  private static final double ZERO_CELSIUS = 273.15;

  /** What a unit measures. Ours are °C, kW and W/m². */
  public enum Measure {
    TEMPERATURE,
    POWER,
    POWER_PER_AREA,
    OTHER
  }

  /** The unit with this name, as Modelica, EnergyPlus or people spell it. */
  public static PortUnit named(String name) {
    return switch (name.strip().replace("²", "2").replace("^", "")) {
      case "K" -> new PortUnit(name, Measure.TEMPERATURE, 1, -ZERO_CELSIUS);
      case "degC", "°C", "C" -> new PortUnit(name, Measure.TEMPERATURE, 1, 0);
      case "degF", "°F" -> new PortUnit(name, Measure.TEMPERATURE, 5.0 / 9, -160.0 / 9);
      case "W" -> new PortUnit(name, Measure.POWER, 1e-3, 0);
      case "kW" -> new PortUnit(name, Measure.POWER, 1, 0);
      case "MW" -> new PortUnit(name, Measure.POWER, 1e3, 0);
      case "W/m2" -> new PortUnit(name, Measure.POWER_PER_AREA, 1, 0);
      case "kW/m2" -> new PortUnit(name, Measure.POWER_PER_AREA, 1e3, 0);
      default -> new PortUnit(name, Measure.OTHER, 1, 0);
    };
  }

  /** A unit of which a value, times {@code factor} plus {@code offset}, is in an SI unit. */
  public static PortUnit derived(String name, String si, double factor, double offset) {
    PortUnit base = named(si);
    return new PortUnit(
        name, base.measure, base.factor * factor, base.factor * offset + base.offset);
  }
}
