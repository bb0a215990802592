package org.thermohedge.simulation;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.thermohedge.building.Estimate;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.control.equipment.Operation;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.Measurement;
import org.thermohedge.plant.Plant;

/** The textbook's loop: plan, apply the first move, measure and update. */
final class ClosedLoop {
  /**
   * One pass through the loop.
   *
   * @param ranges what each input could have done
   * @param move what the plant delivered
   * @param expectedZones where the controller expected its move to take the zones
   * @param end the plant after the step, without the sensors' noise
   * @param estimate the controller's view of that
   */
  record Turn(
      int step,
      Decision decision,
      InputRange[] ranges,
      double[] move,
      double[] expectedZones,
      Measurement end,
      Estimate estimate,
      StepOutcome outcome) {
    Turn with(StepOutcome other) {
      return new Turn(step, decision, ranges, move, expectedZones, end, estimate, other);
    }
  }

  private final Setup setup;
  private final Plant plant;
  private final Pilot pilot;

  ClosedLoop(Setup setup, Plant plant, Pilot pilot) {
    this.setup = setup;
    this.plant = plant;
    this.pilot = pilot;
  }

  /** Runs the period's first steps. An interrupt stops it after the current one. */
  void run(int steps, Consumer<Turn> observer) {
    Measurement measured = plant.measurement();
    for (int now = 0; now < steps; now++) {
      stopIfInterrupted();
      Circumstances actual = setup.surroundings().observedAt(now, pilot.stateBehind(measured));
      Decision decision = pilot.decide(now, plant::forecast);
      InputRange[] ranges = pilot.ranges(actual);
      double[] asked = pilot.admit(decision, actual);
      double[] expectedZones = pilot.expectedZones(decision, asked);
      plant.advance(asked, expectedZones, actual.state(), setup.surroundings().conditionsAt(now));
      double[] move = plant.delivered(asked);
      measured = refusingRunaway(plant.measurement(), now);
      StepOutcome outcome =
          pilot.update(
              now,
              new Operation(actual, move, decision.plan().firstSetPoints(), measured.powerKw()),
              setup.sensed(measured, now + 1));
      observer.accept(
          new Turn(
              now, decision, ranges, move, expectedZones, measured, pilot.estimate(), outcome));
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  private Measurement refusingRunaway(Measurement measurement, int step) {
    for (double celsius : measurement.state()) {
      if (!(Math.abs(celsius) < 1e9)) {
        throw new BadInputException(
            "Under "
                + pilot.name()
                + " the building's state runs away by "
                + setup.period().at(step)
                + ". The model is unstable: check its phi.");
      }
    }
    return measurement;
  }
}
