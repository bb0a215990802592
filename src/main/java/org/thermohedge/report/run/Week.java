package org.thermohedge.report.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Step;

/**
 * Seven days of a long run, from a midnight.
 *
 * @param outdoorCelsius the mean
 */
record Week(Instant start, Instant end, double outdoorCelsius, double energyKwh) {
  /** One from each midnight of a run, as far as they lie within it. */
  static List<Week> within(ControllerSeries track, ZoneId clock) {
    List<Step> steps = track.steps();
    List<Week> weeks = new ArrayList<>();
    for (int first = 1; first < steps.size(); first++) {
      ZonedDateTime start = steps.get(first).time().atZone(clock);
      Instant end = start.plusDays(7).toInstant();
      if (!start.toLocalDate().equals(LocalDate.ofInstant(steps.get(first - 1).time(), clock))
          && !end.isAfter(steps.get(steps.size() - 1).until())) {
        List<Step> own =
            steps.subList(first, steps.size()).stream()
                .takeWhile(step -> step.time().isBefore(end))
                .toList();
        weeks.add(
            new Week(
                start.toInstant(),
                end,
                own.stream().mapToDouble(Step::outdoor).average().orElseThrow(),
                own.stream().mapToDouble(step -> step.powerKw() * step.hours()).sum()));
      }
    }
    return weeks;
  }

  static Week coldest(List<Week> weeks) {
    return Collections.min(weeks, Comparator.comparingDouble(Week::outdoorCelsius));
  }

  static Week hottest(List<Week> weeks) {
    return Collections.max(weeks, Comparator.comparingDouble(Week::outdoorCelsius));
  }

  /** Half of the energy is used in weeks that need less, so an idle summer does not count. */
  static Week typical(List<Week> weeks) {
    List<Week> rising = weeks.stream().sorted(Comparator.comparingDouble(Week::energyKwh)).toList();
    double leftKwh = weeks.stream().mapToDouble(Week::energyKwh).sum() / 2;
    int at = 0;
    while (at < rising.size() - 1 && leftKwh > rising.get(at).energyKwh) {
      leftKwh -= rising.get(at++).energyKwh;
    }
    return rising.get(at);
  }

  String describe(ZoneId clock) {
    return "from "
        + LocalDate.ofInstant(start, clock)
        + ", with a mean of "
        + Digits.fixed(outdoorCelsius, 1)
        + " °C outdoors.";
  }
}
