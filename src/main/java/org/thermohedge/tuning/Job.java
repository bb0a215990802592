package org.thermohedge.tuning;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/**
 * One run of a sweep, with all that its outcome depends on but the data files.
 *
 * @param chooseUntil the end of the choosing part, in epoch seconds
 * @param reportFrom the start of the reporting part
 */
record Job(String scenario, long chooseUntil, long reportFrom, double penalty) {
  /** What a run gave in the whole period, and in its two parts. */
  record Parts(Indicators whole, Indicators choosing, Indicators reporting, Daily choosingDays) {}

  /** The parts, or why there are none. */
  record Outcome(@Nullable Parts parts, String failure) {}

  Outcome run(Scenario loaded) {
    try {
      List<Step> steps =
          Simulation.run(loaded.setup(), loaded.contenders().get(0), Simulation.Observer.NONE)
              .steps();
      List<Step> early =
          steps.stream()
              .filter(step -> !step.until().isAfter(Instant.ofEpochSecond(chooseUntil)))
              .toList();
      List<Step> late =
          steps.stream()
              .filter(step -> !step.time().isBefore(Instant.ofEpochSecond(reportFrom)))
              .toList();
      if (early.isEmpty() || late.isEmpty()) {
        return new Outcome(null, "Its period does not reach into both parts.");
      }
      return new Outcome(
          new Parts(
              Indicators.of(steps),
              Indicators.of(early),
              Indicators.of(late),
              Daily.of(early, penalty)),
          "");
    } catch (BadInputException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }
}
