package org.thermohedge.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.ccg.Solution;
import org.thermohedge.columns.Detail;
import org.thermohedge.columns.Details;
import org.thermohedge.control.Outlook;
import org.thermohedge.lp.Vectors;
import org.thermohedge.plant.Measurement;
import org.thermohedge.simulation.diagnostics.ErrorColumns;
import org.thermohedge.simulation.diagnostics.LoadColumns;
import org.thermohedge.simulation.diagnostics.PlanPromise;
import org.thermohedge.tariff.Charge;

/** Writes down what happened in each step of one run. */
final class Recorder {
  private final Setup setup;
  private final ErrorColumns errors;
  private final boolean sunny;
  private final boolean occupied;
  private final List<Detail> states;

  private final LoadColumns loads;
  private double @Nullable [] lastState;
  private Details details = Details.NONE;

  Recorder(Setup setup, Measurement first) {
    lastState = first.state().length > 0 ? first.state() : null;
    states = setup.plant().states().stream().map(Detail.STATE::of).toList();
    this.setup = setup;
    errors = new ErrorColumns(setup.model());
    sunny =
        uses(Disturbance.SOLAR)
            || setup.surroundings().weather().actual().stream().anyMatch(step -> step.solar() > 0);
    occupied = uses(Disturbance.GAINS);
    loads = new LoadColumns(setup);
  }

  Step record(ClosedLoop.Turn turn) {
    int step = turn.step();
    Decision decision = turn.decision();
    Measurement end = turn.end();
    Conditions weather = setup.surroundings().conditionsAt(step);
    Outlook outlook = decision.outlook();
    Solution solution = decision.plan().solution();
    double forecast = outlook.forecast().get(0).outdoor();
    // Of a plant that hides its state there is only the estimate.
    double[] state = end.state().length > 0 ? end.state() : turn.estimate().levelled();
    double[] before = lastState == null ? decision.estimate().levelled() : lastState;
    double storedHeatValue =
        Vectors.dot(setup.valuePerKelvin(), state) - Vectors.dot(setup.valuePerKelvin(), before);
    lastState = state;
    Map<Detail, Double> columns = columns(weather, end);
    columns.putAll(turn.outcome().columns());
    columns.putAll(errors.of(outlook, weather, turn.expectedZones(), end.zones()));
    columns.putAll(loads.of(step, turn.ranges(), turn.move(), turn.outcome().charge().gridKw()));
    columns.putAll(PlanPromise.columns(setup, step, before, decision.plan()));
    details = details.next(columns);
    Charge charge = turn.outcome().charge();
    return new Step(
        outlook.now(),
        setup.period().at(step + 1),
        weather.outdoor(),
        forecast,
        outlook.uncertainty().covers(weather.outdoor() - forecast, 0),
        outlook.pricePerKwh()[0],
        turn.move(),
        charge.boughtKw(),
        charge.co2Kg(),
        end.zones(),
        turn.expectedZones(),
        outlook.comfort().get(0),
        solution == null
            ? null
            : new Step.Solve(
                solution.status(),
                solution.bounds(),
                solution.iterations(),
                decision.plan().source()),
        decision.solveMs(),
        new Account(
            charge.cost(),
            charge.gridKw(),
            storedHeatValue + charge.storedValue(),
            turn.outcome().starts(),
            setup.plant().tanks().size()),
        details);
  }

  private Map<Detail, Double> columns(Conditions weather, Measurement end) {
    Map<Detail, Double> columns = new LinkedHashMap<>();
    for (int i = 0; i < end.state().length; i++) {
      columns.put(states.get(i), end.state()[i]);
    }
    if (sunny) {
      columns.put(Detail.SOLAR, weather.solar());
    }
    if (occupied) {
      columns.put(Detail.GAINS, weather.gains());
    }
    return columns;
  }

  private boolean uses(Disturbance disturbance) {
    return setup.plant().uses(disturbance) || setup.model().uses(disturbance);
  }
}
