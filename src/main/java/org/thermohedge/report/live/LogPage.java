package org.thermohedge.report.live;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.Page;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.LiveLog;
import org.thermohedge.results.LiveLog.LogEntry;
import org.thermohedge.results.LiveLog.StepUse;
import org.thermohedge.results.ResultFolder;

/**
 * Did it work? The comfort, the bill and the model's errors in a live log, beside a thermostat.
 *
 * @hidden
 */
public final class LogPage {
  private static final Function<LogEntry, StepUse> REAL = LogEntry::real;
  private static final Function<LogEntry, StepUse> THERMOSTAT = LogEntry::thermostat;
  private static final int MOST_ZONES_DRAWN = 4;
  private static final int MOST_DAYS_LISTED = 31;
  private static final double WEEK_HOURS = 168;

  /** Discomforts are alike within a fifth of the larger, or within this much in a week. */
  private static final double ALIKE_KH = 0.5;

  private final LiveLog log;
  private final List<LogEntry> entries;
  private final LogTotals totals;

  /** For so many days from a date; for the whole log where those are null. */
  public LogPage(LiveLog log, @Nullable LocalDate from, @Nullable Integer days) {
    this.log = log;
    Instant first = log.entries().get(0).time();
    ZonedDateTime start = from == null ? first.atZone(log.clock()) : from.atStartOfDay(log.clock());
    Instant end = days == null ? Instant.MAX : start.plusDays(days).toInstant();
    entries =
        log.entries().stream()
            .filter(
                entry -> !entry.time().isBefore(start.toInstant()) && entry.time().isBefore(end))
            .toList();
    if (entries.isEmpty()) {
      throw new BadInputException(
          "The log has no step in those days. It runs from %s to %s."
              .formatted(time(first), time(log.entries().get(log.entries().size() - 1).until())));
    }
    totals = new LogTotals(entries, log.rooms().size());
  }

  /** The answer, in paragraphs. */
  public List<String> findings() {
    return List.of(
        "In the %s h logged, the inputs used %s kWh and the bill was %s. The rooms were %s K·h outside their limits."
            .formatted(
                Digits.significant(totals.hours(), 5),
                Digits.fixed(totals.energyKwh(REAL), 1),
                money(totals.sum(LogEntry::cost)),
                Digits.fixed(totals.discomfortKh(REAL), 2)),
        estimate(),
        prediction());
  }

  private String estimate() {
    double own = totals.modelCost(REAL);
    double other = totals.modelCost(THERMOSTAT);
    double stored = storedHeatValue();
    double saving = other - stored - own;
    return "Estimate, by the model and not measured: on the same weather a thermostat would have cost %s against %s, with %s K·h outside the limits. The heat left in the building would be worth %s %s. Net of that, the %s is %s%s."
        .formatted(
            money(other),
            money(own),
            Digits.fixed(totals.discomfortKh(THERMOSTAT), 2),
            money(Math.abs(stored)),
            stored < 0 ? "less" : "more",
            saving >= 0 ? "saving" : "loss",
            money(Math.abs(saving)),
            other > 0 && own > 0
                ? " (" + Digits.fixed(100 * Math.abs(saving) / other, 1) + " %)"
                : "");
  }

  /** What the thermostat's building had stored before these days is not theirs. */
  private double storedHeatValue() {
    int first = log.entries().indexOf(entries.get(0));
    LogEntry before = log.entries().get(Math.max(0, first - 1));
    return totals.storedHeatValue()
        - (before.until().equals(entries.get(0).time()) ? before.storedHeatValue() : 0);
  }

  private String prediction() {
    int worst = 0;
    for (int zone = 1; zone < log.rooms().size(); zone++) {
      worst =
          LogTotals.rms(totals.errors(worst)) >= LogTotals.rms(totals.errors(zone))
                  || totals.errors(zone).length == 0
              ? worst
              : zone;
    }
    double unchanged = LogTotals.rms(totals.changes(worst));
    return totals.errors(worst).length == 0
        ? "No room was measured, so the model's predictions cannot be judged."
        : "One step ahead, the model predicted %s to %s K (root mean square)%s."
            .formatted(
                log.zones().get(worst) + (log.rooms().size() > 1 ? ", its worst room," : ""),
                Digits.fixed(LogTotals.rms(totals.errors(worst)), 3),
                Double.isNaN(unchanged)
                    ? ""
                    : "; taking it to stay as it was gives " + Digits.fixed(unchanged, 3) + " K");
  }

  /** What must be read with the answer. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double own = totals.discomfortKh(REAL);
    double other = totals.discomfortKh(THERMOSTAT);
    if (Math.abs(own - other)
        > Math.max(Math.max(own, other) / 5, ALIKE_KH * Math.max(1, totals.hours() / WEEK_HOURS))) {
      warnings.add(
          "The thermostat would have been %s comfortable, so the two costs do not buy the same."
              .formatted(other < own ? "more" : "less"));
    }
    if (totals.hours() < WEEK_HOURS) {
      warnings.add("Under a week is logged, which says little of a season.");
    }
    double missing = (end() - start()) / 3600 - totals.hours();
    if (missing > 0.01) {
      warnings.add(
          "For %s h no step was logged. That time is left out."
              .formatted(Digits.significant(missing, 4)));
    }
    for (int zone = 0; zone < log.zones().size(); zone++) {
      if (totals.unmeasuredHours(zone) > 0) {
        warnings.add(
            "%s had no reading to believe for %s h. Its comfort then is not counted."
                .formatted(
                    log.zones().get(zone), Digits.significant(totals.unmeasuredHours(zone), 4)));
      }
    }
    return warnings;
  }

  /** Writes the figures and the page, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(bundle -> bundle.text("report.html", page(bundle).html()));
  }

  private Page page(Bundle bundle) throws IOException {
    Page page =
        new Page(
            "Live from "
                + time(entries.get(0).time())
                + " to "
                + time(entries.get(entries.size() - 1).until()));
    page.answers(findings()).warnings(warnings());
    page.figure(
        bundle.figure("overview", overview()),
        "What was measured and bought. The thermostat's lines are estimates.");
    page.heading("Cost and comfort").table("periods", periods());
    page.note(
        "The bill goes by the measured power where plan was given --power. The next two columns both go by the model's, so that they compare, and do not allow for stored heat. The thermostat runs on a copy of the building that differs from the real one only by the modelled effect of its other heat.");
    page.heading("How well the model predicted").table("zones", zones());
    page.figure(
        bundle.figure("errors", errors()),
        "Measured less predicted, one step ahead, for the heat and the weather that came. An error that keeps its sign asks for a new fit.");
    return page.list(bundle.notices());
  }

  private DisplayTable periods() {
    boolean byDay = end() - start() <= 86_400.0 * MOST_DAYS_LISTED;
    Map<String, List<LogEntry>> groups =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> {
                      LocalDate day = LocalDate.ofInstant(entry.time(), log.clock());
                      return byDay ? day.toString() : YearMonth.from(day).toString();
                    },
                    TreeMap::new,
                    Collectors.toList()));
    groups.put("all", entries);
    List<List<String>> rows = new ArrayList<>();
    groups.forEach(
        (name, steps) -> {
          LogTotals part = new LogTotals(steps, log.rooms().size());
          rows.add(
              List.of(
                  name,
                  Digits.fixed(
                      part.sum(entry -> entry.outdoor() * entry.hours()) / part.hours(), 1),
                  Digits.fixed(part.energyKwh(REAL), 1),
                  Digits.fixed(part.sum(LogEntry::cost), 2),
                  Digits.fixed(part.modelCost(REAL), 2),
                  Digits.fixed(part.modelCost(THERMOSTAT), 2),
                  Digits.fixed(part.discomfortKh(REAL), 2),
                  Digits.fixed(part.discomfortKh(THERMOSTAT), 2)));
        });
    return new DisplayTable(
        List.of(
            byDay ? "Day" : "Month",
            "Outdoors (°C)",
            "Energy (kWh)",
            Style.money("Bill", log.currency()),
            "Bill by the model",
            "Thermostat's, estimated",
            "Discomfort (K·h)",
            "Thermostat's, estimated"),
        rows);
  }

  private DisplayTable zones() {
    List<List<String>> rows = new ArrayList<>();
    for (int zone = 0; zone < log.zones().size(); zone++) {
      double[] errors = totals.errors(zone);
      rows.add(
          List.of(
              log.zones().get(zone),
              kelvin(LogTotals.rms(errors)),
              kelvin(Arrays.stream(errors).average().orElse(Double.NaN)),
              kelvin(LogTotals.rms(totals.changes(zone))),
              Digits.fixed(totals.outsideKh(REAL, zone), 2),
              Digits.fixed(totals.outsideKh(THERMOSTAT, zone), 2)));
    }
    return new DisplayTable(
        List.of(
            "Zone",
            "Error, RMS (K)",
            "Mean error (K)",
            "Change in a step, RMS (K)",
            "Outside its limits (K·h)",
            "Thermostat's, estimated"),
        rows);
  }

  private static String kelvin(double value) {
    return Double.isNaN(value) ? "" : Digits.fixed(value, 3);
  }

  private Figure overview() {
    List<Plot> panels = new ArrayList<>();
    double[] ends = series(entry -> (double) entry.until().getEpochSecond(), true);
    for (int i = 0; i < Math.min(log.zones().size(), MOST_ZONES_DRAWN); i++) {
      int zone = i;
      panels.add(
          panel(log.zones().get(zone), "Temperature (°C)", 260)
              .band(
                  "comfort band",
                  ends,
                  series(entry -> entry.comfort().get(zone).min(), true),
                  series(entry -> entry.comfort().get(zone).max(), true),
                  Style.BAND)
              .line(
                  "measured",
                  ends,
                  series(entry -> entry.real().zones()[zone], false),
                  Style.colour(0))
              .line(
                  "thermostat, estimated",
                  ends,
                  series(entry -> entry.thermostat().zones()[zone], false),
                  Style.GREY));
    }
    panels.add(
        panel("Power", "kW", 200)
            .fromZero()
            .steps(
                "bought", edges(), series(entry -> entry.real().powerKw(), false), Style.colour(0))
            .steps(
                "thermostat, estimated",
                edges(),
                series(entry -> entry.thermostat().powerKw(), false),
                Style.GREY));
    panels.add(
        panel("Price", Style.money("Per kWh", log.currency()), 160)
            .steps("", edges(), series(LogEntry::price, false), Style.INK));
    panels.add(
        panel("Outdoors", "°C", 160)
            .steps("", edges(), series(LogEntry::outdoor, false), Style.INK));
    return new Figure(panels);
  }

  private Figure errors() {
    List<Plot> panels = new ArrayList<>();
    double[] ends = series(entry -> (double) entry.until().getEpochSecond(), true);
    for (int i = 0; i < Math.min(log.zones().size(), MOST_ZONES_DRAWN); i++) {
      int zone = i;
      panels.add(
          panel("Error of " + log.zones().get(zone), "K", 200)
              .line("", new double[] {start(), end()}, new double[2], Style.GREY)
              .line(
                  "",
                  ends,
                  series(entry -> entry.real().zones()[zone] - entry.predicted()[zone], false),
                  Style.colour(0)));
    }
    return new Figure(panels);
  }

  /** A value for each step, and two for each gap: the last again, and NaN unless {@code held}. */
  private double[] series(ToDoubleFunction<LogEntry> value, boolean held) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < entries.size(); i++) {
      values.add(value.applyAsDouble(entries.get(i)));
      if (i + 1 < entries.size() && !totals.isFollowed(i)) {
        values.add(value.applyAsDouble(entries.get(i)));
        values.add(held ? value.applyAsDouble(entries.get(i)) : Double.NaN);
      }
    }
    return values.build().toArray();
  }

  /** Where each step and each gap starts, and the last one ends. */
  private double[] edges() {
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = 0; i < entries.size(); i++) {
      edges.add((double) entries.get(i).time().getEpochSecond());
      if (!totals.isFollowed(i)) {
        double until = (double) entries.get(i).until().getEpochSecond();
        DoubleStream.generate(() -> until).limit(i + 1 < entries.size() ? 2 : 1).forEach(edges);
      }
    }
    return edges.build().toArray();
  }

  private Plot panel(String title, String yTitle, int height) {
    return Plot.overTime(title, yTitle, height, start(), end(), log.clock());
  }

  private double start() {
    return (double) entries.get(0).time().getEpochSecond();
  }

  private double end() {
    return (double) entries.get(entries.size() - 1).until().getEpochSecond();
  }

  private String time(Instant time) {
    return Style.time(time, log.clock());
  }

  private String money(double amount) {
    return (Digits.fixed(amount, 2) + " " + log.currency()).strip();
  }
}
