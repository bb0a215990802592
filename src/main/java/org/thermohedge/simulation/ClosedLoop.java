package org.thermohedge.simulation;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.input.BadInputException;

/** One controller, the plant and the estimator between them, a step at a time. */
final class ClosedLoop implements AutoCloseable {
  /** A step, and the decision behind it. */
  record Turn(Decision decision, Step step) {}

  private final Setup setup;
  private final Contender contender;
  private final Estimator estimator;
  private final Controller controller;
  private double[] state;
  private int now;
  private long setUpNanos;

  ClosedLoop(Setup setup, Contender contender) {
    this.setup = setup;
    this.contender = contender;
    estimator = Estimator.of(setup);
    state = setup.initialState();
    long began = System.nanoTime();
    controller = contender.factory().apply(setup.model());
    setUpNanos = System.nanoTime() - began;
  }

  Turn advance() {
    long began = System.nanoTime() - setUpNanos;
    setUpNanos = 0;
    Decision decision =
        Decision.of(controller, estimator.estimate(), setup.foresight().outlookAt(now, contender));
    double solveMs = (System.nanoTime() - began) / 1e6;

    double[] move = checked(decision.plan().firstMove());
    Conditions weather = setup.surroundings().weather().get(now);
    state = setup.plant().advance(state, move, weather);
    refuseRunaway();
    estimator.update(move, weather, state, setup.period().at(now + 1));

    Step step = record(decision, move, weather, solveMs);
    now++;
    return new Turn(decision, step);
  }

  /** The move as the plant's inputs can deliver it. */
  private double[] checked(double[] move) {
    List<Input> inputs = setup.plant().inputs();
    if (move.length != inputs.size() || !Arrays.stream(move).allMatch(Double::isFinite)) {
      throw new IllegalStateException(
          contender.name()
              + " must give a finite value for each of the "
              + inputs.size()
              + " inputs, but gave "
              + Arrays.toString(move)
              + " at "
              + setup.period().at(now));
    }
    double[] applied = new double[move.length];
    Arrays.setAll(
        applied, i -> Math.max(inputs.get(i).min(), Math.min(inputs.get(i).max(), move[i])));
    return applied;
  }

  private void refuseRunaway() {
    for (double celsius : state) {
      if (!(Math.abs(celsius) < 1e9)) {
        throw new BadInputException(
            "Under "
                + contender.name()
                + " the building's state runs away by "
                + setup.period().at(now)
                + ". The model is unstable: check its phi.");
      }
    }
  }

  private Step record(Decision decision, double[] move, Conditions weather, double solveMs) {
    Outlook outlook = decision.outlook();
    Plan plan = decision.plan();
    Solution solution = plan.solution();
    double forecast = outlook.forecast().get(0).outdoor();
    double powerKw = 0;
    for (int i = 0; i < move.length; i++) {
      powerKw += setup.plant().inputs().get(i).electricKw(move[i], weather.outdoor());
    }
    double[] co2KgPerKwh = setup.surroundings().co2KgPerKwh();
    return new Step(
        outlook.now(),
        setup.period().at(now + 1),
        weather.outdoor(),
        forecast,
        outlook.uncertainty().covers(weather.outdoor() - forecast, 0),
        setup.surroundings().pricePerKwh()[now],
        move,
        powerKw,
        co2KgPerKwh == null ? Double.NaN : co2KgPerKwh[now] * powerKw * setup.period().stepHours(),
        setup.plant().zoneTemperatures(state),
        Prediction.of(
            setup.model(), decision.estimate(), outlook.forecast().subList(0, 1), List.of(move)),
        outlook.comfort().get(0),
        solution == null
            ? null
            : new Step.Solve(
                solution.status(), solution.bounds(), solution.iterations(), plan.source()),
        solveMs);
  }

  @Override
  public void close() {
    controller.close();
  }
}
