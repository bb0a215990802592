package org.thermohedge.results;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Status;
import org.thermohedge.columns.Detail;
import org.thermohedge.columns.Details;
import org.thermohedge.control.Band;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.model.ResultColumns;
import org.thermohedge.simulation.Account;
import org.thermohedge.simulation.Step;

/** A controller's CSV, a row per step. No input or zone can have a colon in its name. */
public final class StepTable {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private static final List<String> ACCOUNT =
      List.of("step:cost", "step:grid_kw", "step:stored_heat_value", "step:starts");

  private StepTable() {}

  public static void write(Bundle bundle, String name, RunRecord run, List<Step> steps)
      throws IOException {
    List<String> header = new ArrayList<>(ResultColumns.LEADING);
    run.inputs().forEach(input -> header.add(input.name()));
    run.zones().forEach(zone -> header.addAll(ResultColumns.ofZone(zone)));
    header.addAll(ResultColumns.TRAILING);
    run.zones().forEach(zone -> header.add(zone + ":expected"));
    header.addAll(ACCOUNT);
    List<Detail> details =
        steps.stream()
            .map(step -> step.details().columns())
            .distinct()
            .flatMap(List::stream)
            .distinct()
            .toList();
    details.forEach(column -> header.add(column.name()));
    ZoneId clock = run.clock();
    try (Csv csv = bundle.csv(name, header)) {
      for (Step step : steps) {
        List<Object> row = row(step, clock);
        details.forEach(column -> row.add(step.details().get(column)));
        csv.row(row);
      }
    }
  }

  private static List<Object> row(Step step, ZoneId clock) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                time(step.time(), clock),
                time(step.until(), clock),
                step.outdoor(),
                step.forecast(),
                step.pricePerKwh()));
    Arrays.stream(step.inputs()).forEach(row::add);
    for (int zone = 0; zone < step.zones().length; zone++) {
      row.addAll(
          List.of(
              step.zones()[zone], step.comfort().get(zone).min(), step.comfort().get(zone).max()));
    }
    Step.Solve solve = step.solve();
    row.addAll(
        solve == null
            ? List.of("", "", "", 0)
            : List.of(
                solve.bounds().upper(),
                solve.bounds().gap(),
                solve.status().label(),
                solve.iterations()));
    row.addAll(
        List.of(
            step.solveMs(),
            solve == null ? "" : solve.bounds().lower(),
            step.powerKw(),
            step.co2Kg()));
    row.add(solve == null ? "" : solve.source().name().toLowerCase(Locale.ROOT));
    row.add(step.errorInSubsets() ? 1 : 0);
    Arrays.stream(step.expectedZones()).forEach(row::add);
    Account account = step.account();
    row.addAll(
        List.of(account.cost(), account.gridKw(), account.storedHeatValue(), account.starts()));
    return row;
  }

  private static String time(Instant time, ZoneId clock) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(clock));
  }

  public static List<Step> read(Path file, RunRecord run) {
    List<Step> steps = new ArrayList<>();
    try (Reader text = Files.newBufferedReader(file);
        CSVParser parser = Csv.FORMAT.builder().setHeader().get().parse(text)) {
      List<Detail> columns = detailsIn(parser.getHeaderNames());
      Details details = Details.NONE;
      for (CSVRecord row : parser) {
        Map<Detail, Double> values = new LinkedHashMap<>();
        columns.forEach(column -> values.put(column, number(row, column.name(), Double.NaN)));
        details = details.next(values);
        steps.add(step(row, run, details));
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException | DateTimeException e) {
      throw Manifest.damaged(file);
    }
    if (steps.stream().anyMatch(step -> step.rooms() < 1 || step.hours() <= 0)) {
      throw Manifest.damaged(file);
    }
    return steps;
  }

  private static Step step(CSVRecord row, RunRecord run, Details details) {
    String status = row.get("status").toUpperCase(Locale.ROOT);
    return new Step(
        OffsetDateTime.parse(row.get("time")).toInstant(),
        OffsetDateTime.parse(row.get("until")).toInstant(),
        number(row, "outdoor"),
        number(row, "forecast"),
        number(row, "error:in_subsets") == 1,
        number(row, "price"),
        run.inputs().stream().mapToDouble(input -> number(row, input.name())).toArray(),
        number(row, "power_kw"),
        number(row, "co2_kg", Double.NaN),
        run.zones().stream().mapToDouble(zone -> number(row, zone)).toArray(),
        run.zones().stream().mapToDouble(zone -> number(row, zone + ":expected")).toArray(),
        run.zones().stream()
            .map(
                zone ->
                    new Band(number(row, zone + "_min", -NONE), number(row, zone + "_max", NONE)))
            .toList(),
        status.isEmpty()
            ? null
            : new Step.Solve(
                Status.valueOf(status),
                new Bounds(number(row, "lower_bound", -NONE), number(row, "objective", NONE)),
                (int) number(row, "iterations"),
                Plan.Source.valueOf(row.get("plan:source").toUpperCase(Locale.ROOT))),
        number(row, "solve_ms"),
        account(row, details.in(Detail.DRAW).size()),
        details);
  }

  /** A file without these columns billed the power at the price, and valued no stored heat. */
  private static Account account(CSVRecord row, int tanks) {
    if (!row.isMapped(ACCOUNT.get(0))) {
      double hours =
          Duration.between(
                      OffsetDateTime.parse(row.get("time")), OffsetDateTime.parse(row.get("until")))
                  .toSeconds()
              / 3600.0;
      return new Account(
          number(row, "power_kw") * hours * number(row, "price"), number(row, "power_kw"), 0, 0, 0);
    }

    return new Account(
        number(row, ACCOUNT.get(0)),
        number(row, ACCOUNT.get(1)),
        number(row, ACCOUNT.get(2)),
        (int) number(row, ACCOUNT.get(3)),
        tanks);
  }

  private static List<Detail> detailsIn(List<String> header) {
    return header.containsAll(ACCOUNT)
        ? header.stream()
            .skip(header.indexOf(ACCOUNT.get(0)) + (long) ACCOUNT.size())
            .map(Detail::named)
            .toList()
        : List.of();
  }

  private static double number(CSVRecord row, String column, double ifEmpty) {
    return row.get(column).isEmpty() ? ifEmpty : number(row, column);
  }

  private static double number(CSVRecord row, String column) {
    double value = Double.parseDouble(row.get(column));
    if (!Double.isFinite(value)) {
      throw new NumberFormatException(row.get(column));
    }
    return value;
  }
}
