package org.thermohedge.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.Estimate;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Outlook;
import org.thermohedge.lp.Vectors;
import org.thermohedge.plant.Measurement;
import org.thermohedge.tariff.Charge;

/** Writes down what happened in each step of one run. */
final class Recorder {
  private final Setup setup;
  private final ErrorColumns errors;
  private final boolean sunny;
  private final boolean occupied;
  private double[] lastState;
  private Details details = Details.NONE;

  Recorder(Setup setup, Measurement first, Estimate estimate) {
    this.setup = setup;
    errors = new ErrorColumns(setup.model());
    sunny =
        uses(Disturbance.SOLAR)
            || setup.surroundings().weather().actual().stream().anyMatch(step -> step.solar() > 0);
    occupied = uses(Disturbance.GAINS);
    lastState = stateOf(first, estimate);
  }

  /**
   * Of a plant that hides its state there is only the estimate, whose level is in its offsets too.
   */
  private static double[] stateOf(Measurement measurement, Estimate estimate) {
    double offset = Arrays.stream(estimate.zoneOffsets()).average().orElse(0);
    return measurement.state().length > 0
        ? measurement.state()
        : Arrays.stream(estimate.state()).map(celsius -> celsius + offset).toArray();
  }

  Step record(
      int step,
      Decision decision,
      double[] move,
      double[] expectedZones,
      Measurement end,
      Estimate estimate,
      Pilot.Lesson lesson,
      double solveMs) {
    Conditions weather = setup.surroundings().conditionsAt(step);
    Outlook outlook = decision.outlook();
    Solution solution = decision.plan().solution();
    double forecast = outlook.forecast().get(0).outdoor();
    double[] state = stateOf(end, estimate);
    double storedHeatValue =
        Vectors.dot(setup.valuePerKelvin(), state) - Vectors.dot(setup.valuePerKelvin(), lastState);
    lastState = state;
    Map<String, Double> columns = columns(weather, end, lesson);
    columns.putAll(errors.of(outlook, weather, expectedZones, end.zones()));
    details = details.next(columns);
    Charge charge = lesson.charge();
    return new Step(
        outlook.now(),
        setup.period().at(step + 1),
        weather.outdoor(),
        forecast,
        outlook.uncertainty().covers(weather.outdoor() - forecast, 0),
        outlook.pricePerKwh()[0],
        move,
        charge.boughtKw(),
        charge.co2Kg(),
        end.zones(),
        expectedZones,
        outlook.comfort().get(0),
        solution == null
            ? null
            : new Step.Solve(
                solution.status(),
                solution.bounds(),
                solution.iterations(),
                decision.plan().source()),
        solveMs,
        new Account(
            lesson.columns().getOrDefault(Adaptive.RELAXED_BILL, charge.cost()),
            charge.gridKw(),
            storedHeatValue,
            lesson.starts(),
            setup.plant().tanks().size()),
        details);
  }

  private Map<String, Double> columns(Conditions weather, Measurement end, Pilot.Lesson lesson) {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (int i = 0; i < end.state().length; i++) {
      columns.put("state:" + setup.plant().states().get(i), end.state()[i]);
    }
    if (sunny) {
      columns.put("weather:solar", weather.solar());
    }
    if (occupied) {
      columns.put("weather:gains", weather.gains());
    }
    for (int tank = 0; tank < weather.drawsKw().size(); tank++) {
      columns.put("draw:" + setup.plant().tanks().get(tank), weather.drawsKw().get(tank));
    }
    columns.putAll(lesson.columns());
    if (columns.containsKey(Adaptive.RELAXED_BILL)) {
      columns
          .keySet()
          .removeIf(name -> name.startsWith("bill:") && !name.equals(Adaptive.RELAXED_BILL));
    }
    return columns;
  }

  private boolean uses(Disturbance disturbance) {
    return setup.plant().uses(disturbance) || setup.model().uses(disturbance);
  }
}
