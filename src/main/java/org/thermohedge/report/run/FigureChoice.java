package org.thermohedge.report.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/**
 * What a run's figures show.
 *
 * @param controllers their names; none for all
 * @param from the first day of the figures over time; null for the run's first
 * @param days how many they show; null for all that are left
 * @hidden
 */
public record FigureChoice(
    List<String> controllers, @Nullable LocalDate from, @Nullable Integer days) {
  public static final FigureChoice ALL = new FigureChoice(List.of(), null, null);

  /** In the order in which they were named. */
  List<ControllerSeries> among(RunRecord run, List<ControllerSeries> tracks) {
    List<String> names = run.controllers().stream().map(RunRecord.Entrant::name).toList();
    List<ControllerSeries> chosen = new ArrayList<>();
    for (String name : controllers.stream().distinct().toList()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            "--controller "
                + name
                + " is not in this run. It has "
                + String.join(", ", names)
                + ".");
      }
      tracks.stream().filter(track -> track.name().equals(name)).forEach(chosen::add);
    }
    return controllers.isEmpty() ? tracks : chosen;
  }

  /** Their steps on the chosen days, of at least one controller. */
  List<ControllerSeries> within(ZoneId clock, List<ControllerSeries> tracks) {
    if (from == null && days == null) {
      return tracks;
    }
    List<Step> whole = TimeFigures.longest(tracks).steps();
    ZonedDateTime start =
        from == null ? whole.get(0).time().atZone(clock) : from.atStartOfDay(clock);
    Instant end = days == null ? Instant.MAX : start.plusDays(days).toInstant();
    List<ControllerSeries> cut = ControllerSeries.between(tracks, start.toInstant(), end);
    if (cut.isEmpty()) {
      throw new BadInputException(
          "--from "
              + from
              + " is outside this run. Name a day from "
              + LocalDate.ofInstant(whole.get(0).time(), clock)
              + " to "
              + LocalDate.ofInstant(whole.get(whole.size() - 1).time(), clock)
              + ".");
    }
    return cut;
  }
}
