package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.building.Conditions;
import org.thermohedge.plant.wiring.PortUnit;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.Wiring;

/** One controller's test. */
public final class BoptestSimulator implements Simulator {
  private static final long ERRORS_REACH_SECONDS = 48 * 3600;
  private static final PortUnit KELVIN = PortUnit.named("K");

  /**
   * What is tested.
   *
   * @param scenario the body of BOPTEST's scenario request
   * @param warmUpSeconds unused if the scenario has a time period, which brings its own
   * @param held inputs that are overwritten with one value throughout
   */
  public record TestPlan(
      String testCase,
      Map<String, Object> scenario,
      long startSeconds,
      long stepSeconds,
      long warmUpSeconds,
      Map<String, Double> held) {}

  private final BoptestService service;
  private final BoptestSession test;
  private final Wiring wiring;
  private final TestPlan plan;
  private long nowSeconds;

  public BoptestSimulator(BoptestService service, Wiring wiring, TestPlan plan) {
    this.service = service;
    this.wiring = wiring;
    this.plan = plan;
    test = new BoptestSession(service);
    nowSeconds = plan.startSeconds;
  }

  @Override
  public Map<String, Double> start() {
    test.select(plan.testCase);
    test.put("step", Map.of("step", plan.stepSeconds));
    JsonNode scenario = test.scenario(plan.scenario);
    return atEnd(
        plan.scenario.containsKey("time_period")
            ? scenario.path("time_period")
            : test.initialize(plan.startSeconds, plan.warmUpSeconds));
  }

  @Override
  public Readout step(Map<String, Double> values, List<String> averaged) {
    Map<String, Number> inputs = new LinkedHashMap<>();
    for (Map<String, Double> given : List.of(plan.held, values)) {
      given.forEach(
          (name, value) -> {
            inputs.put(name, value);
            inputs.put(name.replaceFirst("(_u)?$", "_activate"), 1);
          });
    }
    JsonNode measurements = test.advance(inputs);
    if (measurements.isEmpty()) {
      throw service.failure("has reached the end of its time period at " + nowSeconds + " s.");
    }
    nowSeconds += plan.stepSeconds;
    return new Readout(List.of(atEnd(measurements)), means(averaged, measurements));
  }

  private Map<String, Double> atEnd(JsonNode measurements) {
    double time = BoptestSession.number(measurements.path("time"));
    if (!(Math.abs(time - nowSeconds) < 1)) {
      throw service.failure(
          "is at " + measurements.path("time") + " s, where " + nowSeconds + " s were due.");
    }
    Map<String, Double> values = new HashMap<>();
    wiring
        .readAtEnd()
        .forEach(name -> values.put(name, BoptestSession.number(measurements.path(name))));
    return values;
  }

  /** A measurement is of the step's last instant, so means come from the samples that it keeps. */
  private Map<String, Double> means(List<String> points, JsonNode measurements) {
    if (points.isEmpty()) {
      return Map.of();
    }
    long from = nowSeconds - plan.stepSeconds;
    JsonNode results =
        test.put(
            "results", Map.of("point_names", points, "start_time", from, "final_time", nowSeconds));
    double[] times = BoptestSession.numbers(results.path("time"));
    Map<String, Double> means = new HashMap<>();
    for (String point : points) {
      double sum = 0;
      double reached = (double) from;
      for (int i = 0; i < times.length; i++) {
        if (times[i] > reached && times[i] <= nowSeconds) {
          sum += BoptestSession.number(results.path(point).path(i)) * (times[i] - reached);
          reached = times[i];
        }
      }
      if (reached < nowSeconds) {
        sum += BoptestSession.number(measurements.path(point)) * (nowSeconds - reached);
      }
      means.put(point, sum / plan.stepSeconds);
    }
    return means;
  }

  /** Without errors, BOPTEST's forecast is the weather that the scenario already has from it. */
  @Override
  public List<Conditions> forecast(List<Conditions> given) {
    List<String> points = new ArrayList<>();
    if (plan.scenario.containsKey("temperature_uncertainty")) {
      points.add(BoptestCase.OUTDOOR);
    }
    if (plan.scenario.containsKey("solar_uncertainty")) {
      points.add(BoptestCase.SOLAR);
    }
    if (points.isEmpty()) {
      return given;
    }
    int steps = (int) Math.min(given.size(), ERRORS_REACH_SECONDS / plan.stepSeconds);
    Map<String, double[]> theirs =
        test.forecast(points, steps * plan.stepSeconds, plan.stepSeconds);
    double[] kelvin = theirs.get(BoptestCase.OUTDOOR);
    double[] sun = theirs.get(BoptestCase.SOLAR);
    List<Conditions> forecast = new ArrayList<>(given);
    for (int i = 0; i < steps; i++) {
      Conditions ours = given.get(i);
      forecast.set(
          i,
          new Conditions(
              kelvin == null ? ours.outdoor() : kelvin[i] + KELVIN.offset(),
              ours.ground(),
              sun == null ? ours.solar() : (sun[i] + sun[i + 1]) / 2,
              ours.gains()));
    }
    return forecast;
  }

  @Override
  public Map<String, Double> indicators() {
    Map<String, Double> indicators = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> kpi : test.get("kpi").properties()) {
      if (kpi.getValue().isNumber()) {
        indicators.put(kpi.getKey(), kpi.getValue().asDouble());
      }
    }
    return indicators;
  }

  @Override
  public void close() {
    test.stop();
  }
}
