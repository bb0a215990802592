package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.positive;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.CopMap;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Digits;

/**
 * An input's water: its emitter, the limit of its flow temperature, and a COP that follows the
 * flow.
 */
final class EmitterKeys {
  /**
   * Where an input's heat goes.
   *
   * @param shares of each state, summing to 1
   */
  record HeatedNode(double[] shares, boolean cools, boolean tank) {}

  private static final String TYPICAL = "typical";
  private static final String EXAMPLE = "{35: {-7: 3.0, 7: 5.1}, 55: {-7: 1.9, 7: 3.3}}";
  private static final ValueType<Double> FLOW = number(-30, 150);

  static final Section KEYS = new Section();
  private static final Key<DocumentNode> COP_BY_FLOW =
      KEYS.add(
          "cop_by_flow",
          anyOf(choice(TYPICAL), byName(CurveKeys.COP))
              .as(
                  "typical, or a cop for each of two or more flow temperatures such as " + EXAMPLE,
                  node -> node),
          "in place of cop: the COP by flow temperature");
  private static final Key<Double> EMITTER =
      KEYS.add(
              "emitter",
              positive(),
              "the heat that passes from the water to the node for each kelvin between them")
          .unit("kW/K");
  private static final Key<Double> MAX_FLOW =
      KEYS.add("max_flow", FLOW, "a heater's hottest flow").unit("°C");
  private static final Key<Double> MIN_FLOW =
      KEYS.add("min_flow", FLOW, "a cooler's coldest flow").unit("°C");
  private static final Key<OutdoorCurve> HEATING_CURVE =
      KEYS.add(
              "heating_curve",
              CurveKeys.byOutdoor(number(0, 150), "flow temperatures", "{-10: 45, 15: 26}"),
              "the flow that the machine's own control sets")
          .unit("°C");

  private EmitterKeys() {}

  static boolean copFollowsFlow(DocumentNode input) {
    return COP_BY_FLOW.isIn(input);
  }

  /** Null for an input with none of these keys. {@code leastKw} is its least heat while it runs. */
  static @Nullable Emitter read(DocumentNode input, double leastKw, Supplier<HeatedNode> heated) {
    Optional<Key<?>> given = KEYS.keys().stream().filter(key -> key.isIn(input)).findFirst();
    if (given.isEmpty()) {
      return null;
    }
    double kwPerKelvin =
        EMITTER.in(
            input, given.get().name() + " needs the flow temperature, which follows from it");
    HeatedNode node = heated.get();
    Key<Double> limit = node.cools() ? MIN_FLOW : MAX_FLOW;
    Key<Double> other = node.cools() ? MAX_FLOW : MIN_FLOW;
    if (other.isIn(input)) {
      throw other
          .at(input)
          .refuse(
              "is not for an input that "
                  + (node.cools()
                      ? "cools, whose flow gets colder"
                      : "heats, whose flow gets hotter")
                  + " as it runs harder. Use "
                  + limit.name()
                  + ".");
    }
    Emitter emitter =
        new Emitter(
            kwPerKelvin,
            node.shares(),
            node.cools(),
            node.cools() ? 24 : node.tank() ? 50 : 22,
            limit
                .ifIn(input)
                .orElse(node.cools() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY),
            COP_BY_FLOW.ifIn(input).map(key -> cops(key, node.cools())).orElse(null),
            HEATING_CURVE.ifIn(input).orElse(null));
    double easiestCelsius = node.cools() ? 30 : 15;
    if (emitter.kwAt(emitter.limitCelsius(), easiestCelsius) <= leastKw) {
      throw limit
          .at(input)
          .refuse(
              "would never let the input run: with its node at "
                  + DocumentNode.plain(easiestCelsius)
                  + " °C, its least load already takes a flow of "
                  + Digits.fixed(emitter.flowCelsius(leastKw, easiestCelsius), 1)
                  + " °C. Check this limit, min_when_on, and that emitter is in kW/K.");
    }
    return emitter;
  }

  private static CopMap cops(DocumentNode key, boolean cools) {
    if (!key.isMapping() && !key.isList() && key.text().equals(TYPICAL)) {
      if (cools) {
        throw key.refuse(
            "is typical, which is a pump that heats. For a cooler, give its datasheet, such as {7: {25: 4.4, 35: 3.1}, 18: {25: 6.2, 35: 4.4}}.");
      }
      return CopMap.TYPICAL;
    }
    if (!key.isMapping() || key.keys().size() < 2) {
      throw key.expected(COP_BY_FLOW.type());
    }
    return new CopMap(CurveKeys.byTemperature(key, "a flow", 35, CurveKeys.COP::read));
  }
}
