package org.thermohedge.tuning;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Step;
import org.thermohedge.time.TimeGrid;

/**
 * Where the choosing part of the period ends and the reporting part starts. The stretch between
 * them is as long as the longest horizon, so that no plan of the first has looked into the second.
 */
public record Split(OffsetDateTime chooseUntil, OffsetDateTime reportFrom) {
  /** A step shorter than this is interpolated towards a reading up to so much later. */
  private static final Duration READINGS_APART = Duration.ofHours(1);

  /** What a run gave in the whole period, and in its two parts. */
  record Parts(Indicators whole, Indicators choosing, Indicators reporting, Daily choosingDays) {}

  /** How far past the end of a step the data that its plan sees can lie. */
  static Duration lookAhead(Duration step, int horizon) {
    Duration last = step.compareTo(READINGS_APART) < 0 ? READINGS_APART : step;
    return step.multipliedBy(horizon - 1L).plus(last);
  }

  static Split of(Setup setup, double share, Duration lookAhead) {
    TimeGrid period = setup.period();
    Instant reportFrom = period.at((int) Math.round(share * period.count()));
    Instant chooseUntil = reportFrom.minus(lookAhead);
    if (chooseUntil.isBefore(period.at(1)) || !reportFrom.isBefore(period.end())) {
      throw new BadInputException(
          "The period is too short to split: its first part must be longer than the longest horizon, and its second not empty."
              + " Raise period.days, or change --split.");
    }
    return new Split(setup.local(chooseUntil), setup.local(reportFrom));
  }

  /** Empty if the steps do not reach into both parts. */
  Optional<Parts> parts(List<Step> steps, double penalty) {
    List<Step> early =
        steps.stream().filter(step -> !step.until().isAfter(chooseUntil.toInstant())).toList();
    List<Step> late =
        steps.stream().filter(step -> !step.time().isBefore(reportFrom.toInstant())).toList();
    return early.isEmpty() || late.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Parts(
                Indicators.of(steps),
                Indicators.of(early),
                Indicators.of(late),
                Daily.of(early, penalty)));
  }
}
