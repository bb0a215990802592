package org.thermohedge.scenario.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Equipment;
import org.thermohedge.building.Input;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;

/** An input's limits, and the equipment behind it. */
final class InputKeys {
  static final List<String> KEYS =
      List.of(
          "name",
          "min",
          "max",
          "kw_per_unit",
          "cop",
          "min_when_on",
          "start_cost",
          "min_run_minutes",
          "machine",
          "price",
          "co2");
  private static final double LEAST_COP = 0.01;
  private static final double MOST_COP = 1000;
  private static final double LONGEST_RUN_MINUTES = 1440;

  private InputKeys() {}

  /**
   * Reads all but where its heat goes.
   *
   * @param howToCool how this form of file marks an input as cooling
   */
  static Input read(DocumentNode input, String name, double kwPerUnit, String howToCool) {
    for (String key : List.of("min", "max", "kw_per_unit")) {
      if (input.get(key).isNumber() && input.get(key).number() < 0) {
        throw input
            .get(key)
            .refuse(
                "is negative, which would make cooling earn money. Give cooling an input of its"
                    + " own, from 0 up and with a positive kw_per_unit, and "
                    + howToCool
                    + ".");
      }
    }
    double min = input.get("min").optional(DocumentNode::number).orElse(0.0);
    OutdoorCurve capacity =
        curve(
            input.get("max"),
            "capacities",
            "{-7: 5.5, 7: 8}",
            max -> {
              if (max.nonNegative() < min) {
                throw max.expected("at least min, which is " + DocumentNode.plain(min));
              }
              return max.number();
            });
    OutdoorCurve cop =
        input
            .get("cop")
            .optional(
                key ->
                    curve(
                        key,
                        "COPs",
                        "{-7: 2.5, 7: 4.2}",
                        value -> value.number(LEAST_COP, MOST_COP)))
            .orElse(OutdoorCurve.constant(1));
    double minWhenOn = minWhenOn(input.get("min_when_on"), min, capacity.largest());
    return new Input(
        name,
        min,
        capacity.largest(),
        kwPerUnit,
        new Equipment(
            cop,
            capacity,
            minWhenOn,
            ofRuns(input.get("start_cost"), minWhenOn, DocumentNode::nonNegative),
            ofRuns(
                input.get("min_run_minutes"),
                minWhenOn,
                minutes -> minutes.number(0, LONGEST_RUN_MINUTES)),
            input.get("machine").optional(ModelParts::name).orElse(null),
            fuel(input)));
  }

  private static double minWhenOn(DocumentNode key, double min, double max) {
    double least = key.optional(DocumentNode::nonNegative).orElse(0.0);
    if (least > max) {
      throw key.expected("at most max, which is " + DocumentNode.plain(max));
    }
    if (least > 0 && min > 0) {
      throw key.refuse(
          "lets the input be off, but its min above 0 says that it never is. Remove min.");
    }
    return least;
  }

  private static double ofRuns(
      DocumentNode key, double minWhenOn, Function<DocumentNode, Double> read) {
    double value = key.optional(read).orElse(0.0);
    if (value > 0 && minWhenOn == 0) {
      throw key.refuse(
          "needs min_when_on, since an input that can run at next to nothing never has to stop. Give its least level; for one that is only on or off, that is its max.");
    }
    return value;
  }

  private static Equipment.@Nullable Fuel fuel(DocumentNode input) {
    if (input.get("price").isPresent()) {
      return new Equipment.Fuel(
          input.get("price").number(),
          input.get("co2").optional(co2 -> co2.number(0, 5)).orElse(0.0));
    }
    if (input.get("co2").isPresent()) {
      throw input
          .get("co2")
          .refuse(
              "is for an input with a price of its own. Give it price too, or use the scenario's co2 for electricity.");
    }
    return null;
  }

  /** A number, or points by outdoor temperature. */
  private static OutdoorCurve curve(
      DocumentNode curve, String what, String example, ToDoubleFunction<DocumentNode> read) {
    if (!curve.isPresent() || curve.isNumber()) {
      return OutdoorCurve.constant(read.applyAsDouble(curve));
    }
    if (!curve.isMapping() || curve.keys().isEmpty()) {
      throw curve.expected("a number, or " + what + " by outdoor temperature such as " + example);
    }
    Map<Double, Double> points = new HashMap<>();
    for (String key : curve.keys()) {
      DocumentNode outdoor = DocumentNode.scalar(curve.origin(), key);
      if (!outdoor.isNumber() || Math.abs(Double.parseDouble(key)) > 100) {
        throw curve.get(key).refuse("is not an outdoor temperature in °C. Write " + example + ".");
      }
      // Adding 0 makes one key of −0 and 0.
      if (points.put(outdoor.number() + 0.0, read.applyAsDouble(curve.get(key))) != null) {
        throw curve.get(key).refuse("repeats an outdoor temperature. Remove one of them.");
      }
    }
    return OutdoorCurve.following(points);
  }
}
