package org.thermohedge.simulation;

import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.Status;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.Measurement;
import org.thermohedge.plant.Plant;

/** One controller and its plant, a step at a time. */
final class ClosedLoop implements AutoCloseable {
  /** A step, and the decision behind it. */
  record Turn(Decision decision, Step step) {}

  private final Setup setup;
  private final Contender contender;
  private final Plant plant;
  private final Pilot pilot;
  private final Recorder recorder;
  private int now;
  private long setUpNanos;

  ClosedLoop(Setup setup, Contender contender, Plant plant) {
    this.setup = setup;
    this.contender = contender;
    this.plant = plant;
    Measurement first = plant.measurement();
    long began = System.nanoTime();
    pilot = new Pilot(setup, contender, sensed(first, 0));
    setUpNanos = System.nanoTime() - began;
    recorder = new Recorder(setup, first, pilot.estimate());
  }

  Turn advance() {
    long began = System.nanoTime() - setUpNanos;
    setUpNanos = 0;
    Decision decision = pilot.decide(now, plant::forecast);
    double solveMs = (System.nanoTime() - began) / 1e6;

    Conditions weather = setup.surroundings().conditionsAt(now);
    double[] asked =
        isBound(decision) ? decision.plan().firstMove() : pilot.moveOf(decision, weather.outdoor());
    double[] expectedZones = pilot.expectedZones(decision, asked);
    plant.advance(asked, expectedZones, weather);
    double[] move = plant.delivered(asked);
    Measurement end = refusingRunaway(plant.measurement());
    Pilot.Lesson lesson =
        pilot.learn(now, move, setup.surroundings().observedAt(now), sensed(end, now + 1));
    return new Turn(
        decision,
        recorder.record(
            now++, decision, move, expectedZones, end, pilot.estimate(), lesson, solveMs));
  }

  /** An optimum that was relaxed stays a bound only if no equipment is held against it. */
  private boolean isBound(Decision decision) {
    Solution solution = decision.plan().solution();
    return contender.is(ControllerType.OPTIMUM)
        && solution != null
        && solution.status() != Status.OPTIMAL;
  }

  List<String> warnings() {
    return pilot.warnings();
  }

  private Measurement sensed(Measurement truth, int step) {
    Sensing sensing = setup.sensing();
    return sensing == null ? truth : sensing.read(truth, setup.period().at(step));
  }

  private Measurement refusingRunaway(Measurement measurement) {
    for (double celsius : measurement.state()) {
      if (!(Math.abs(celsius) < 1e9)) {
        throw new BadInputException(
            "Under "
                + contender.name()
                + " the building's state runs away by "
                + setup.period().at(now)
                + ". The model is unstable: check its phi.");
      }
    }
    return measurement;
  }

  @Override
  public void close() {
    pilot.close();
  }
}
