package org.thermohedge.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.Input;
import org.thermohedge.ccg.Solution;
import org.thermohedge.columns.Detail;
import org.thermohedge.columns.Details;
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
  private final List<Detail> states;

  /** The inputs whose max does not tell whether they could have done more. */
  private final Map<Integer, Detail> loads = new LinkedHashMap<>();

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
    List<Input> inputs = setup.plant().inputs();
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      if (input.datasheet().machine() != null
          || setup.surroundings().tariff().mayHoldBack(input)
          || setup.surroundings().weather().actual().stream()
              .anyMatch(step -> input.maxAt(step.outdoor()) < input.max())) {
        loads.put(i, Detail.LOAD.of(input.name()));
      }
    }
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
    loads.forEach((input, column) -> columns.put(column, load(turn, input, weather.outdoor())));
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

  /** The share of what an input could do; 1 if something held it back. */
  private double load(ClosedLoop.Turn turn, int input, double outdoor) {
    boolean heldBack =
        setup
            .surroundings()
            .ratesAt(turn.step())
            .heldBack(
                setup.plant().inputs().get(input),
                turn.move()[input],
                outdoor,
                turn.outcome().charge().gridKw());
    return heldBack ? 1 : setup.plant().machineLoad(input, turn.move(), outdoor);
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
