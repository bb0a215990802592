package org.thermohedge.tuning.sweep;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.Step;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.tuning.Trial;
import org.thermohedge.tuning.runs.SavedRun;

/**
 * Where the choosing part of the period ends and the reporting part starts. The stretch between
 * them is as long as plans look ahead, so that no plan of the first has looked into the second.
 */
record Split(Instant chooseUntil, Instant reportFrom) {
  /** How far a tail sees the weather. */
  static final Duration TAIL = Duration.ofDays(2);

  /** A step shorter than this is interpolated towards a reading up to so much later. */
  private static final Duration READINGS_APART = Duration.ofHours(1);

  /** What a run gave in the whole period, and in its two parts. */
  record Trials(Trial whole, Trial choosing, Trial reporting) {
    Trial in(PeriodPart part) {
      return switch (part) {
        case WHOLE -> whole;
        case CHOOSE -> choosing;
        case REPORT -> reporting;
      };
    }
  }

  /** How far past the end of a step the data that its plan sees can lie. */
  static Duration lookAhead(Duration step, int horizon) {
    Duration last = step.compareTo(READINGS_APART) < 0 ? READINGS_APART : step;
    return step.multipliedBy(horizon - 1L).plus(last);
  }

  /**
   * The stretch between the parts covers a tail only if half of the first part then remains.
   *
   * @param horizon the look-ahead of the longest horizon
   * @param tail that of the longest tail; zero without one
   */
  static Split of(TimeGrid period, double share, Duration horizon, Duration tail) {
    Instant reportFrom = period.at((int) Math.round(share * period.count()));
    boolean roomForTail = !reportFrom.minus(tail.multipliedBy(2)).isBefore(period.start());
    Instant chooseUntil =
        reportFrom.minus(roomForTail && tail.compareTo(horizon) > 0 ? tail : horizon);
    if (chooseUntil.isBefore(period.at(1)) || !reportFrom.isBefore(period.end())) {
      throw new BadInputException(
          "The period is too short to split: its first part must be longer than the longest horizon, and its second not empty."
              + " Raise period.days, or change --split.");
    }
    return new Split(chooseUntil, reportFrom);
  }

  /** Whether the parts lie at least so far apart. */
  boolean covers(Duration lookAhead) {
    return !chooseUntil.plus(lookAhead).isAfter(reportFrom);
  }

  /** Empty if the steps do not reach into both parts. */
  Optional<Trials> parts(int seed, SavedRun run, double penalty) {
    List<Step> early =
        run.steps().stream().filter(step -> !step.until().isAfter(chooseUntil)).toList();
    List<Step> late =
        run.steps().stream().filter(step -> !step.time().isBefore(reportFrom)).toList();
    return early.isEmpty() || late.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Trials(
                Trial.of(seed, run, run.steps(), penalty),
                Trial.of(seed, run, early, penalty),
                Trial.of(seed, run, late, penalty)));
  }
}
