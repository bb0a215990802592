package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.ValueType;

/** Figures from a datasheet that follow a temperature. */
final class CurveKeys {
  static final ValueType<OutdoorCurve> COP =
      byOutdoor(number(0.01, 1000), "COPs", "{-7: 2.5, 7: 4.2}");
  static final ValueType<OutdoorCurve> CAPACITY =
      byOutdoor(nonNegative(), "capacities", "{-7: 5.5, 7: 8}");

  private CurveKeys() {}

  /** A number, or points by outdoor temperature. */
  static ValueType<OutdoorCurve> byOutdoor(ValueType<Double> value, String what, String example) {
    ValueType<DocumentNode> forms =
        anyOf(value, byName(value))
            .as(
                "a number, or " + what + " by outdoor temperature such as " + example,
                node -> node);
    return forms.readBy(node -> curve(node, forms, value::read));
  }

  static OutdoorCurve curve(
      DocumentNode curve, ValueType<?> type, Function<DocumentNode, Double> read) {
    if (curve.isNumber()) {
      return OutdoorCurve.constant(read.apply(curve));
    }
    if (!curve.isMapping() || curve.keys().isEmpty()) {
      throw curve.expected(type);
    }
    return OutdoorCurve.following(byTemperature(curve, "an outdoor", -7, read));
  }

  /** The values of a mapping whose keys are temperatures; {@code kind} is "an outdoor". */
  static <T> Map<Double, T> byTemperature(
      DocumentNode mapping, String kind, int example, Function<DocumentNode, T> read) {
    Map<Double, T> points = new HashMap<>();
    for (String key : mapping.keys()) {
      DocumentNode celsius = DocumentNode.scalar(mapping.origin(), key);
      if (!celsius.isNumber() || Math.abs(Double.parseDouble(key)) > 100) {
        throw mapping
            .get(key)
            .refuse(
                "is not "
                    + kind
                    + " temperature in °C. Write a number before the colon, such as "
                    + example
                    + ".");
      }
      // Adding 0 makes one key of −0 and 0.
      if (points.put(celsius.number() + 0.0, read.apply(mapping.get(key))) != null) {
        throw mapping.get(key).refuse("repeats " + kind + " temperature. Remove one of them.");
      }
    }
    return points;
  }
}
