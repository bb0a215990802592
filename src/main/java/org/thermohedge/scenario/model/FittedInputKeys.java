package org.thermohedge.scenario.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.supply.FittedInput;
import org.thermohedge.building.identification.supply.LoggedInput;
import org.thermohedge.building.identification.supply.PowerLaw;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Digits;

/**
 * The keys of a fitted model's inputs.
 *
 * @param hours of each row of the inputs' values
 * @param names what the file calls each node
 */
record FittedInputKeys(Identification found, double[] hours, UnaryOperator<String> names) {
  private static final List<String> OF_POWER =
      List.of("cop", "cop_by_flow", "emitter", "running_kw");
  private static final double LEAST_COP = 0.01;

  /** The logged inputs, or all of a prior's with the power of the logged ones corrected. */
  List<Map<String, Object>> of(List<FittedInput> inputs, @Nullable PriorModel prior) {
    List<Map<String, Object>> all = new ArrayList<>();
    if (prior == null) {
      for (int i = 0; i < inputs.size(); i++) {
        all.add(afresh(inputs.get(i), i));
      }
      return all;
    }
    for (DocumentNode item : prior.root().get("inputs").items()) {
      Map<String, Object> keys = new LinkedHashMap<>();
      item.keys().forEach(key -> keys.put(key, item.get(key)));
      for (int i = 0; i < inputs.size(); i++) {
        FittedInput input = inputs.get(i);
        if (input.logged().name().equals(ModelParts.name(item.get("name")))
            && input.correctsPower()) {
          Map<String, Object> power = power(input, i);
          double unitsPerLogged =
              input.kwPerUnit() / prior.input(input.logged().name()).kwPerUnit();
          power.computeIfPresent("min_when_on", (key, least) -> (Double) least * unitsPerLogged);
          if (prior.input(input.logged().name()).pump().equals(Optional.ofNullable(input.law()))) {
            // The law is only the user's own data sheet, simplified.
            keys.put("emitter", power.get("emitter"));
          } else {
            correct(keys, power);
          }
        }
      }
      all.add(keys);
    }
    return all;
  }

  /** A law that knows no flow is no match for the user's own that does. */
  private static void correct(Map<String, Object> keys, Map<String, Object> power) {
    if (power.containsKey("emitter") || !keys.containsKey("emitter")) {
      OF_POWER.forEach(keys::remove);
      power.forEach(keys::putIfAbsent);
    }
  }

  private Map<String, Object> afresh(FittedInput input, int heater) {
    LoggedInput logged = input.logged();
    Map<String, Object> shares = new LinkedHashMap<>();
    found.network().heatedBy(heater).forEach((node, share) -> shares.put(names.apply(node), share));
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", logged.name());
    keys.put(
        logged.cools() ? "cools" : "heats",
        shares.size() == 1 ? shares.keySet().iterator().next() : shares);
    putUnless(keys, "min", logged.min(), 0);
    keys.put("max", logged.max());
    putUnless(keys, "kw_per_unit", input.kwPerUnit(), 1);
    keys.putAll(power(input, heater));
    return keys;
  }

  private Map<String, Object> power(FittedInput input, int heater) {
    Map<String, Object> keys = new LinkedHashMap<>();
    PowerLaw law = input.law() == null ? PowerLaw.constant(1) : input.law();
    if (law.followsFlow()) {
      Map<Double, Object> byFlow = new LinkedHashMap<>();
      for (double flow : input.logged().cools() ? List.of(10.0, 18.0) : List.of(30.0, 40.0)) {
        byFlow.put(flow, byOutdoor(law, flow));
      }
      keys.put("cop_by_flow", law.equals(PowerLaw.TYPICAL) ? "typical" : byFlow);
      keys.put(
          "emitter",
          rounded(input.emitterKwPerK(hours, found.trace(), found.network().heatedBy(heater))));
    } else {
      keys.put("cop", byOutdoor(law, Double.NaN));
    }
    double least = rounded(input.minWhenOn(input.jumpShare(found)));
    putUnless(keys, "min_when_on", Math.min(least, input.logged().max()), 0);
    putUnless(keys, "running_kw", rounded(law.runningKw()), 0);
    return keys;
  }

  private static Object byOutdoor(PowerLaw law, double flow) {
    Map<Double, Double> points = new LinkedHashMap<>();
    for (double outdoor : List.of(law.coldest(), law.warmest())) {
      points.put(outdoor, rounded(Math.max(LEAST_COP, law.cop(outdoor, flow))));
    }
    return law.perOutdoorKelvin() == 0 ? points.values().iterator().next() : points;
  }

  private static void putUnless(Map<String, Object> keys, String key, double value, double usual) {
    if (value != usual) {
      keys.put(key, value);
    }
  }

  private static double rounded(double value) {
    return Double.parseDouble(Digits.significant(value, 4));
  }
}
