package org.thermohedge.report.run;

import java.io.IOException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.FileNames;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * A long run by calendar month, on the scenario's clock. A step belongs to the month it starts in.
 *
 * @hidden
 */
public final class Months {
  /** The stem of its table's file and of its figure's. */
  static final String STEM = "months";

  private static final double SIX_WEEKS_HOURS = 6 * 168;

  /** What one controller did in one month. */
  private record Month(
      YearMonth month, Instant start, double days, double outdoorCelsius, Indicators found) {
    /** In epoch seconds, a share of the way through the run's part of the month. */
    double at(double share) {
      return start.getEpochSecond() + share * days * 86400;
    }

    double netCost() {
      return found.netTotal(0);
    }
  }

  private final Comparison comparison;
  private final RunRecord run;
  private final Map<String, List<Month>> byController = new LinkedHashMap<>();

  /** Whether a run of so many hours is told by month. The clock's going back adds an hour. */
  public static boolean areToldFor(double hours) {
    return hours > SIX_WEEKS_HOURS + 1;
  }

  Months(Comparison comparison) {
    this.comparison = comparison;
    run = comparison.run();
    ZoneId clock = run.clock();
    for (Finisher finisher : comparison.finishers()) {
      List<Month> months = new ArrayList<>();
      finisher.track().steps().stream()
          .collect(
              Collectors.groupingBy(
                  step -> YearMonth.from(step.time().atZone(clock)),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach(
              (month, steps) ->
                  months.add(
                      new Month(
                          month,
                          steps.get(0).time(),
                          steps.size() * steps.get(0).hours() / 24,
                          steps.stream().mapToDouble(Step::outdoor).average().orElseThrow(),
                          Indicators.of(steps))));
      byController.put(finisher.name(), months);
    }
  }

  private List<Month> of(String controller) {
    return Objects.requireNonNull(byController.get(controller));
  }

  /** A row for each controller and month, with the columns of summary.csv. */
  void writeTo(Bundle bundle) throws IOException {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Finisher finisher : comparison.finishers()) {
      List<String> rooms = run.zones().subList(0, finisher.track().steps().get(0).rooms());
      List<Month> own = of(finisher.name());
      Optional<List<Month>> baseline =
          comparison.saving(finisher).map(saving -> of(saving.baseline().name()));
      for (int i = 0; i < own.size(); i++) {
        Month month = own.get(i);
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("controller", finisher.name());
        row.put("month", month.month().toString());
        row.put("days", month.days());
        row.put("outdoor", month.outdoorCelsius());
        row.putAll(SummaryColumns.of(month.found(), run.penalty(), rooms));
        if (baseline.isPresent()) {
          row.put("saving", baseline.get().get(i).found().cost() - month.found().cost());
          row.put("net_saving", baseline.get().get(i).netCost() - month.netCost());
        }
        rows.add(row);
      }
    }
    // A controller that is called "months" keeps its file.
    List<String> taken =
        run.controllers().stream()
            .map(each -> each.file().toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", ""))
            .toList();
    bundle.table(FileNames.stems(List.of(STEM), taken).get(0) + ".csv", List.of(), rows);
  }

  /**
   * The two whose saving the headline gives, or else the winner; and a last row for the whole run.
   */
  DisplayTable table() {
    Optional<Saving> saving = comparison.bestSaving();
    List<Finisher> shown =
        saving
            .map(each -> List.of(each.baseline(), each.own()))
            .orElse(comparison.winner().stream().toList());
    List<List<Month>> columns = shown.stream().map(each -> of(each.name())).toList();
    boolean saves = saving.isPresent() && comparison.whyNoSaving().isEmpty();
    List<String> header = new ArrayList<>(List.of("Month", "Days", "Outdoor °C"));
    shown.forEach(each -> header.add("Cost, " + each.name()));
    header.addAll(saves ? List.of("Net saving", "%") : List.of());
    shown.forEach(each -> header.add("kWh, " + each.name()));
    shown.forEach(each -> header.add("K·h, " + each.name()));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      int at = i;
      rows.add(
          row(
              columns.get(0).get(i).month().toString(),
              columns.stream().map(months -> months.subList(at, at + 1)).toList(),
              saves));
    }
    rows.add(row("All", columns, saves));
    return new DisplayTable(header, rows);
  }

  private static List<String> row(String label, List<List<Month>> shown, boolean saves) {
    List<Month> first = shown.get(0);
    double days = sum(first, Month::days);
    List<String> row =
        new ArrayList<>(
            List.of(
                label,
                Digits.fixed(days, 0),
                Digits.fixed(
                    sum(first, month -> month.days() * month.outdoorCelsius()) / days, 1)));
    shown.forEach(months -> row.add(Digits.fixed(sum(months, month -> month.found().cost()), 2)));
    if (saves) {
      double saving = sum(first, Month::netCost) - sum(shown.get(1), Month::netCost);
      double bill = sum(first, month -> month.found().cost());
      row.add(Digits.fixed(saving, 2));
      row.add(bill > Math.abs(saving) / 2 ? Digits.fixed(100 * saving / bill, 1) : "");
    }
    shown.forEach(
        months -> row.add(Digits.fixed(sum(months, month -> month.found().energyKwh()), 0)));
    shown.forEach(
        months -> row.add(Digits.fixed(sum(months, month -> month.found().discomfortKh()), 1)));
    return row;
  }

  private static double sum(List<Month> months, ToDoubleFunction<Month> value) {
    return months.stream().mapToDouble(value).sum();
  }

  /** Cost and discomfort, with a bar for each of these that ran to the end. */
  Figure figure(List<ControllerSeries> tracks) {
    List<ControllerSeries> shown =
        tracks.stream().filter(track -> byController.containsKey(track.name())).toList();
    double[] edges = TimeFigures.longest(tracks).edges();
    Plot cost =
        Plot.overTime(
            "Cost",
            Style.money("Cost", run.currency()),
            250,
            edges[0],
            edges[edges.length - 1],
            run.clock());
    Plot discomfort =
        Plot.overTime(
            "Discomfort", "Discomfort (K·h)", 190, edges[0], edges[edges.length - 1], run.clock());
    double width = 0.8 / shown.size();
    for (int i = 0; i < shown.size(); i++) {
      ControllerSeries track = shown.get(i);
      double share = 0.1 + i * width;
      double[] left = each(track, month -> month.at(share));
      double[] right = each(track, month -> month.at(share + width));
      cost.bars("", left, right, each(track, month -> month.found().cost()), track.colour());
      discomfort.bars(
          track.name(),
          left,
          right,
          each(track, month -> month.found().discomfortKh()),
          track.colour());
    }
    return Figure.of(cost, discomfort);
  }

  private double[] each(ControllerSeries track, ToDoubleFunction<Month> value) {
    return of(track.name()).stream().mapToDouble(value).toArray();
  }
}
