package org.thermohedge.scenario.plant;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;

import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;

/**
 * The keys that bind one of a plant's variables. A bare name stands for {@code {variable: name}}.
 */
record Binding(DocumentNode node) {
  private static final Section NAMED = new Section();
  static final Key<String> VARIABLE =
      NAMED.add("variable", text(), "the name of the plant's variable");
  static final Key<String> UNIT =
      NAMED.add("unit", text(), "the variable's unit, where the plant declares none");
  private static final Key<Double> OFFSET =
      NAMED
          .add("offset", number(), "added last, in the unit of the side that receives the value")
          .orElse(0.0);

  /** A variable that is read, or fed with the weather. */
  static final Section SCALED = new Section(NAMED);

  static final Key<DocumentNode> SCALE =
      SCALED.add("scale", number().unread(), "a factor on the value");

  static final Section THERMOMETER = new Section(NAMED);
  static final Key<String> LIMITS =
      THERMOMETER.add(
          "limits",
          text().with("type", List.of("string", "integer")),
          "the zone's name in BOPTEST's LowerSetp[...]");

  static final Section DRIVE = new Section(NAMED);
  static final Key<DocumentNode> INPUT_SCALE =
      DRIVE.add(
          "scale",
          anyOf(number(), choice("fraction")),
          "a factor on the value; fraction is 1 over the input's largest");
  static final Key<String> SETPOINT =
      DRIVE.add("setpoint", text(), "in place of variable, the set point of the plant's own loop");
  static final Key<String> FLOW =
      DRIVE.add("flow", text(), "in place of variable, the input that takes the flow temperature");
  static final Key<DocumentNode> MEASURED =
      DRIVE.add(
          "measured",
          type(SCALED).shared("variable"),
          "the variable with the heat that was delivered");
  private static final Key<String> ZONE =
      DRIVE.add("zone", text(), "the zone that it serves, where there are several");
  static final Key<Double> MAX =
      DRIVE.add("max", positive(), "the input's largest value").unit("kW");
  static final Key<Double> EMITTER =
      DRIVE
          .add(
              "emitter",
              positive(),
              "without a building, the conductance from the flow to the zone")
          .unit("kW/K");
  static final Key<Boolean> COOLS =
      DRIVE.add("cools", flag(), "without a building, whether it is a cooler").orElse(false);

  /** A bare name, or these keys. */
  static ValueType<DocumentNode> type(Section keys) {
    return anyOf(
        text(),
        keys.equals(DRIVE)
            ? section(keys)
            : section(keys).with("required", List.of(VARIABLE.name())));
  }

  Binding allow(Section keys) {
    if (node.isMapping()) {
      keys.check(node);
    }
    return this;
  }

  DocumentNode get(Key<?> key) {
    return key.equals(VARIABLE) && node.isPresent() && !node.isMapping() ? node : key.at(keys());
  }

  /** The keys beside the variable's name; none for a bare name. */
  DocumentNode keys() {
    return node.isMapping() ? node : node.absent();
  }

  boolean has(Key<?> key) {
    return get(key).isPresent();
  }

  double offset() {
    return OFFSET.in(keys());
  }

  /** The zone that an input's binding names, or else the only one of these. */
  String zone(List<String> zones) {
    if (!has(ZONE) && zones.size() == 1) {
      return zones.get(0);
    }
    if (!has(ZONE) || !zones.contains(get(ZONE).text())) {
      throw get(ZONE).expected("the zone that the input serves, one of " + zones);
    }
    return get(ZONE).text();
  }
}
