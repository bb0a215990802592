package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;

import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.building.ScheduledGain;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.scenario.ScheduleKeys;
import org.thermohedge.time.Window;

/** A network's {@code scheduled_gains}. */
final class ScheduledGainKeys {
  private static final Section PERIOD = new Section(ScheduleKeys.WINDOW);
  private static final Key<DocumentNode> KW =
      PERIOD
          .add("kw", byName(number()), "by node, the heat that enters; negative for a loss")
          .unit("kW")
          .required();

  static final Section KEYS = new Section();
  private static final Key<List<DocumentNode>> PERIODS =
      KEYS.add("periods", oneOrMore(section(PERIOD)), "when heat enters. They add up").required();
  private static final Key<String> CLOCK =
      KEYS.add("clock", choice("local", "utc"), "the clock of the periods").orElse("local");

  private ScheduledGainKeys() {}

  /** None if the key is absent. */
  static List<ScheduledGain> read(DocumentNode key, List<String> nodes) {
    List<ScheduledGain> gains = new ArrayList<>();
    for (DocumentNode period :
        key.isPresent() ? PERIODS.in(KEYS.check(key)) : List.<DocumentNode>of()) {
      Window window = ScheduleKeys.window(period, false);
      if (window.onHolidays()) {
        throw period.refuse(
            "names holidays, which a model does not know. Use the scenario's gains for them.");
      }
      if (window.months().size() < Month.values().length) {
        throw period.refuse(
            "names months, but a model's clock has only the week. Use the scenario's gains for them.");
      }
      DocumentNode kw = KW.in(period).allow(nodes);
      Map<String, Double> byNode = new LinkedHashMap<>();
      kw.keys().forEach(node -> byNode.put(node, kw.get(node).number()));
      gains.add(new ScheduledGain(window, CLOCK.in(key).equals("utc"), byNode));
    }
    return gains;
  }
}
