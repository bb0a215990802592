package org.thermohedge.series;

import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Stamp;
import org.thermohedge.time.Readings;
import org.thermohedge.time.Resampling;
import org.thermohedge.time.TimeGrid;

/** Tells the user where a file's readings fall short of the steps that need them. */
record GridCover(Provenance provenance, Quantity quantity, ReadOptions options) {
  private static final double LONGEST_GAP_WORTH_FILLING_HOURS = 7 * 24;

  BadInputException tooShort(Readings readings, TimeGrid grid) {
    return new BadInputException(
        provenance.file()
            + " covers "
            + span(readings.start(), readings.end())
            + ", but the "
            + quantity.noun()
            + " is needed from "
            + span(grid.start().getEpochSecond(), grid.end().getEpochSecond())
            + " (the period plus the horizon). Move or shorten the period, or use a file that covers it.");
  }

  BadInputException notYet(Readings readings) {
    return new BadInputException(
        provenance.file()
            + " begins only at "
            + time(readings.start())
            + ", after the step that is planned. Download it again, from today on.");
  }

  /**
   * The notice for readings that end before a plan does. One failed download should not stop the
   * heating, so they are refused only when they are a day old.
   */
  String endOfPlan(Readings readings, TimeGrid grid) {
    long age = grid.start().getEpochSecond() - readings.end();
    String end = time(readings.end());
    if (age >= Stamp.DAY) {
      throw new BadInputException(
          provenance.file()
              + " ended at "
              + end
              + ", a day or more before the step that is planned. Download it again.");
    }
    long known = readings.end() - readings.start();
    return (age >= 0
            ? "warning: "
                + provenance.file()
                + " ended at "
                + end
                + ", before the step that is planned. Download it again."
            : provenance.file() + " ends at " + end + ", within the horizon.")
        + " From there on, the "
        + quantity.noun()
        + (known >= Stamp.DAY
            ? " repeats its last 24 known hours."
            : " repeats its "
                + HeaderText.duration(known)
                + " each day, and keeps its last value in between.");
  }

  /** A log of changes cannot tell a steady value from a sensor that fell silent. */
  void noticeLongHold(Readings readings, TimeGrid grid, Consumer<String> notices) {
    int longest = -1;
    for (int i = 0; i < readings.count(); i++) {
      if (readings.starts()[i] < grid.end().getEpochSecond()
          && readings.ends()[i] > grid.start().getEpochSecond()
          && (longest < 0 || readings.seconds(i) > readings.seconds(longest))) {
        longest = i;
      }
    }
    if (longest >= 0 && readings.seconds(longest) > options.maxGapHours() * 3600) {
      notices.accept(
          provenance.file()
              + " has no row of "
              + HeaderText.quote(provenance.column())
              + " from "
              + span(readings.starts()[longest], readings.ends()[longest])
              + ". Its value is held.");
    }
  }

  /** Refuses a gap within the grid that is too long, and tells of the others. */
  void checkGaps(Readings laid, TimeGrid grid, Resampling filling, Consumer<String> notices) {
    List<Readings.Gap> gaps =
        laid.gaps().stream()
            .filter(
                gap ->
                    gap.start() < grid.end().getEpochSecond()
                        && gap.end() > grid.start().getEpochSecond())
            .toList();
    if (gaps.isEmpty()) {
      return;
    }
    Readings.Gap longest = Collections.max(gaps, Comparator.comparingDouble(Readings.Gap::hours));
    String lack =
        "no "
            + quantity.noun()
            + " from "
            + span(longest.start(), longest.lastMissing())
            + " ("
            + HeaderText.duration(longest.end() - longest.start())
            + ")";
    if (longest.hours() > options.maxGapHours()) {
      String fill =
          options.option("max_gap_hours")
              + " to "
              + HeaderText.number(Math.ceil(longest.hours()))
              + " to fill it.";
      throw new BadInputException(
          provenance.file()
              + " has "
              + lack
              + (longest.hours() > LONGEST_GAP_WORTH_FILLING_HOURS
                  ? ". Choose another period, or set "
                  : ". Set ")
              + fill);
    }
    String how = filling == Resampling.INTERPOLATE ? "by interpolation" : "with the value before";
    notices.accept(
        provenance.file()
            + (gaps.size() == 1
                ? " has " + lack + ". The gap is filled " + how + "."
                : " has "
                    + gaps.size()
                    + " gaps, each filled "
                    + how
                    + ". The longest has "
                    + lack
                    + "."));
  }

  String span(long from, long to) {
    return HeaderText.time(from, options.fallbackZone()) + " to " + time(to);
  }

  private String time(long epochSecond) {
    ZoneId zone = options.fallbackZone();
    return HeaderText.time(epochSecond, zone) + " " + HeaderText.zone(zone);
  }
}
