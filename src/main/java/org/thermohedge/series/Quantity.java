package org.thermohedge.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;

/** What a series measures, which fixes the unit that its values come out in. */
public enum Quantity {
  /** In °C. */
  TEMPERATURE(
      "temperature",
      Dimension.TEMPERATURE,
      -95,
      70,
      52,
      40,
      "\\w*temp(?!o)\\w*|tmp[fc]?|t ?2m|2t|dry ?bulb|t|tt|t ?(air|amb|out|ext)|tas|oat|outdoor|outside|ambient|deg [cf]|celsius|fahrenheit|kelvin"),
  /** In currency per kWh. */
  PRICE(
      "price",
      Dimension.MONEY_PER_ENERGY,
      -1e6,
      1e6,
      1e6,
      5,
      "\\w*(price|preis|prijs|pris)\\w*|prix|precio|prezzo|cena|hinta|tariff?|cost|lmp|rrp|(eur|usd|gbp|dkk|sek|nok|chf|ct|cents?|ore|p) (per )?(k ?wh|mwh)"),
  /** Global horizontal, in W/m². */
  IRRADIANCE(
      "irradiance",
      Dimension.POWER_PER_AREA,
      -50,
      2000,
      2000,
      2000,
      "ghi|g h|\\w*(irradia|radiation|strahlung|straling)\\w*|solar|sun(shine)?|global|ssrd|(?<!gains? )w m2"),
  /** In kg per kWh. */
  CO2("CO2 intensity", Dimension.MASS_PER_ENERGY, -5, 5, 2, 2, "\\w*co2\\w*|carbon|emissions?"),
  /** Made or used, in kW. A file may give each row's energy, or a meter's running total. */
  ELECTRICITY(
      "electric power",
      Dimension.POWER_OR_ENERGY,
      -1e12,
      1e12,
      1e12,
      100,
      "pv|(?<!heat )(load|power|demand|consumption)|electric\\w*|generation|production|yield|usage|energy|meter|\\w*(erzeugung|ertrag|verbrauch|verbruik)|[km]? ?wh$"),
  /** Of a heater, in kW. */
  POWER(
      "power",
      Dimension.POWER,
      -1e12,
      1e12,
      1e12,
      1e12,
      "power|heat\\w*|load|leistung|k w|[km]?w$"),
  /** Heat from people and equipment, in W per m² of floor. */
  GAINS(
      "internal gain",
      Dimension.POWER_PER_AREA,
      -2000,
      2000,
      500,
      200,
      "\\w*gains?|internal|people|equipment");

  private final String noun;
  private final Dimension dimension;
  private final double least;
  private final double most;
  private final double usualMost;
  private final double usualMean;
  private final String words;

  /**
   * A quantity that can be from {@code least} to {@code most}, and whose columns have some of these
   * words in their names.
   */
  Quantity(
      String noun,
      Dimension dimension,
      double least,
      double most,
      double usualMost,
      double usualMean,
      String words) {
    this.noun = noun;
    this.dimension = dimension;
    this.least = least;
    this.most = most;
    this.usualMost = usualMost;
    this.usualMean = usualMean;
    this.words = words;
  }

  /** The first that a column's name suggests. */
  static Optional<Quantity> named(String name) {
    return Arrays.stream(values()).filter(quantity -> quantity.isNamedBy(name)).findFirst();
  }

  /** The first that a text gives a unit of. A bare kWh is an energy, though a price's names it. */
  static Optional<Quantity> measuredIn(String text) {
    boolean bareEnergy = !namesMoney(text) && ELECTRICITY.dimension.unitIn(text).isPresent();
    return byUnit(
        quantity ->
            quantity.dimension.unitIn(text).isPresent() && !(bareEnergy && quantity == PRICE));
  }

  /** The first whose unit passes a test, where the spelling of one can be a part of another's. */
  static Optional<Quantity> byUnit(Predicate<Quantity> hasUnit) {
    return Stream.of(CO2, IRRADIANCE, PRICE, TEMPERATURE, POWER, ELECTRICITY)
        .filter(hasUnit)
        .findFirst();
  }

  /** Whether every unit of the other is one of this. */
  boolean sharesUnitsWith(Quantity other) {
    return dimension == other.dimension || (this == ELECTRICITY && other == POWER);
  }

  private static boolean namesMoney(String text) {
    return HeaderText.fold(text).matches(".*(/|per |\\p{Sc}).*") || PRICE.isNamedBy(text);
  }

  /** Whether a name suggests this quantity, even if of the soil or of a room. */
  boolean isNamedBy(String name) {
    return HeaderText.anyOf(words).test(name)
        || (this == PRICE && HeaderText.fold(name).matches(".*\\p{Sc} ?/ ?[km]wh.*"));
  }

  /** What a message calls it. */
  String noun() {
    return noun;
  }

  Dimension dimension() {
    return dimension;
  }

  boolean canBe(double value) {
    return least <= value && value <= most;
  }

  /** A value above this, with no unit given, is more likely in another unit. */
  double usualMost() {
    return usualMost;
  }

  /** Values that average more than this, with no unit given, are more likely in another unit. */
  public double usualMean() {
    return usualMean;
  }
}
