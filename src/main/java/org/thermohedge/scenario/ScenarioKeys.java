package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.section;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Overrides;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.forecast.WeatherKeys;

/** The top of a scenario file. Each part declares its own keys, and is named here. */
final class ScenarioKeys {
  private static final Section OWN = new Section();
  static final Key<ZoneId> TIMEZONE =
      OWN.add("timezone", Times.ZONE, "the clock of the period, schedules and results")
          .orElse(ZoneOffset.UTC);
  static final Key<DocumentNode> PERIOD =
      OWN.add(
          "period",
          section(Times.PERIOD)
              .as("its start and days, such as {start: 2025-01-13, days: 7}", Times.PERIOD::check),
          "the time to simulate");
  static final Key<DocumentNode> TANKS =
      OWN.add(
          "tanks",
          byName(section(TankKeys.KEYS)),
          "the limits and draws of each of the model's tanks");
  static final Key<DocumentNode> COMFORT =
      OWN.add(
              "comfort",
              section(ComfortKeys.KEYS)
                  .as(
                      "keys such as {otherwise: {min: 20, max: 24}, penalty: 2}",
                      ComfortKeys.KEYS::check),
              "the zones' limits and their penalty")
          .required();
  static final Key<DocumentNode> CONTROLLERS =
      OWN.add(
          "controllers",
          listOf(section(ControllerKeys.KEYS).shared("controller")).unread(),
          "the controllers to compare");

  static final Section ALL = new Section(Buildings.TOP, WeatherKeys.TOP, TariffKeys.TOP, OWN);
  static final ValueType<DocumentNode> TYPE = section(ALL);

  private static final Overrides.KeyRules OVERRIDES =
      new Overrides.KeyRules(TYPE, CONTROLLERS.name(), "controller", ControllerKeys::name);

  private ScenarioKeys() {}

  /**
   * What a dotted key may hold. A part that is no key, as an index or a controller's name, is
   * passed over.
   */
  static ValueType<?> typeAt(String dotted) {
    ValueType<?> type = TYPE;
    for (String part : dotted.split("[.\\[\\]]+", -1)) {
      type = type.has(part) ? type.below(part) : type;
    }
    return type;
  }

  /** A copy of the scenario in which a dotted key has this YAML value. */
  static DocumentNode set(DocumentNode root, String key, String yaml, String option) {
    return Overrides.set(root, key, yaml, option, OVERRIDES);
  }
}
