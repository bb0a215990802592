package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.simulation.Step;

/** Builds the tables with a row for each controller, without the columns that none fills. */
final class IndicatorTable {
  private static final Map<String, String> BILL =
      Map.of(
          "vat",
          "VAT",
          "starts",
          "Start costs",
          "peak",
          "Peak charge",
          "co2",
          "CO₂",
          "relaxed",
          "Not split (relaxed)");

  private static final Map<String, String> SOURCES =
      Map.of(
          SavingSources.ENERGY,
          "Less electricity",
          SavingSources.HOURS,
          "Cheaper hours",
          SavingSources.PV,
          "Own PV",
          SavingSources.STORED_HEAT,
          "Stored heat");

  static final String CURTAILED_KWH = "pv:curtailed_kwh";

  /** As many columns as fit on a sheet of paper. */
  static final int MOST_ROOMS = 8;

  private final Comparison comparison;
  private final List<String> header = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  private IndicatorTable(Comparison comparison, String corner) {
    this.comparison = comparison;
    header.add(corner);
    for (RunRecord.Entrant entrant : comparison.run().controllers()) {
      rows.add(new ArrayList<>(List.of(entrant.name())));
    }
  }

  /** The columns that scripts may know come first. */
  static DisplayTable forTerminal(Comparison comparison) {
    return new IndicatorTable(comparison, "controller")
        .column("energy kWh", "energy_kwh")
        .column("cost", "cost")
        .column("discomfort Kh", "discomfort_kh")
        .violations("violated %", "worst K")
        .column("peak kW", "peak_kw")
        .column("unsolved", "unsolved_steps")
        .column("ms/step", "solve_ms_mean")
        .column("CO2 kg", SummaryColumns.CO2_KG)
        .column("shortfall Kh", SummaryColumns.SHORTFALL_KH)
        .total("total")
        .build();
  }

  static DisplayTable forPage(Comparison comparison) {
    String yardstick =
        comparison.best(ControllerType.OPTIMUM).isEmpty() ? "perfect" : comparison.optimumsKind();
    return new IndicatorTable(comparison, "Controller")
        .column("Cost", "cost")
        .column("Discomfort K·h", "discomfort_kh")
        .total("Total")
        .number("Above " + yardstick, 2, comparison::regret)
        .column("Energy kWh", "energy_kwh")
        .column("Stored heat", SummaryColumns.STORED_HEAT_VALUE)
        .violations("Violated %", "Worst K")
        .column("Tank shortfall K·h", SummaryColumns.SHORTFALL_KH)
        .text("Rank", each -> rank(comparison, each))
        .build();
  }

  /** What the equipment had to do. */
  static DisplayTable effort(Comparison comparison) {
    double area = comparison.run().floorArea();
    return new IndicatorTable(comparison, "Controller")
        .number("kWh/m²", 2, each -> each.column("energy_kwh") / area)
        .number("Cost/m²", 3, each -> each.column("cost") / area)
        .column("Peak kW", "peak_kw")
        .column("PV turned down kWh", CURTAILED_KWH)
        .column("CO₂ kg", SummaryColumns.CO2_KG)
        .column("Starts", SummaryColumns.STARTS)
        .build();
  }

  /** The season's COP and the flow of each input that has an emitter. */
  static DisplayTable flows(Comparison comparison) {
    RunRecord run = comparison.run();
    IndicatorTable table = new IndicatorTable(comparison, "Controller");
    List<Integer> inputs = FlowColumns.inputs(run, comparison.tracks().get(0));
    for (int input : inputs.subList(0, Math.min(inputs.size(), MOST_ROOMS / 2))) {
      String name = run.inputs().get(input).name();
      String which = inputs.size() > 1 ? ", " + name : "";
      Function<Detail.Group, ToDoubleFunction<Finisher>> column =
          group ->
              each ->
                  FlowColumns.of(run, each.track()).getOrDefault(group.of(name).name(), Double.NaN);
      table
          .number("Season's COP" + which, 2, column.apply(FlowColumns.SEASON_COP))
          .number("Mean flow °C" + which, 1, column.apply(FlowColumns.MEAN_FLOW))
          .number(
              "Highest flow °C" + which,
              1,
              each ->
                  Arrays.stream(each.track().column(FlowColumns.whileOn(run, input)))
                      .filter(Double::isFinite)
                      .max()
                      .orElse(Double.NaN));
    }
    return table.build();
  }

  /** What the battery moved and earned. It needs the steps of one seed. */
  static DisplayTable battery(Comparison comparison) {
    ToDoubleFunction<Finisher> earned =
        each -> each.track().sum(ControllerSeries.detail(Detail.BATTERY_SAVING));
    ToDoubleFunction<Step> kwh = step -> step.details().get(Battery.KW) * step.hours();
    IndicatorTable table =
        new IndicatorTable(comparison, "Controller")
            .number(
                "Taken kWh",
                1,
                each -> each.track().sum(step -> Math.max(0, kwh.applyAsDouble(step))))
            .number(
                "Given kWh",
                1,
                each -> each.track().sum(step -> Math.max(0, -kwh.applyAsDouble(step))))
            .number("It earns", 2, earned);
    if (comparison.whyNoSaving().isEmpty()) {
      table.saving(
          "Adds to the saving, at most",
          saving ->
              Digits.fixed(
                  earned.applyAsDouble(saving.own()) - earned.applyAsDouble(saving.baseline()), 2));
    }
    return table.build();
  }

  static DisplayTable solver(Comparison comparison) {
    return new IndicatorTable(comparison, "Controller")
        .column("Unsolved", "unsolved_steps")
        .column("ms/step", "solve_ms_mean")
        .build();
  }

  private static String rank(Comparison comparison, Finisher own) {
    long ahead =
        comparison.finishers().stream()
            .filter(
                each ->
                    each.competes() && each.total() < own.total() && !Comparison.ties(each, own))
            .count();
    String rank = own.competes() ? Long.toString(ahead + 1) : "";
    boolean warned =
        !own.standing().warnings().isEmpty()
            || (own.column("unsolved_steps") > 0 && !own.isUnproved());
    return warned ? (rank + " (warning)").strip() : rank;
  }

  /** Each controller against the thermostat, with 95 % intervals. */
  static DisplayTable savings(Comparison comparison) {
    return new IndicatorTable(comparison, "Controller")
        .saving("Net saving", saving -> saving.net().text(1, 2))
        .saving("%", saving -> saving.share().text(100, 1))
        .saving("On the bill alone", saving -> Digits.fixed(saving.onTheBill().value(), 2))
        .saving("Discomfort K·h", saving -> saving.own().score().discomfort().text(1, 2))
        .saving("Comfort", saving -> saving.comfort().name().toLowerCase(Locale.ROOT))
        .saving(
            "Saving is",
            saving ->
                comparison
                    .verdict(saving.net(), saving.own(), saving.baseline())
                    .word("clear", "a clear loss"))
        .build();
  }

  /** The parts that add up to each net saving, but for those that are nothing for all. */
  static DisplayTable savingSources(Comparison comparison) {
    Map<String, Map<String, Double>> parts = new LinkedHashMap<>();
    comparison
        .finishers()
        .forEach(
            each ->
                comparison
                    .saving(each)
                    .ifPresent(saving -> parts.put(each.name(), SavingSources.of(saving))));
    parts.values().removeIf(Map::isEmpty);
    IndicatorTable table = new IndicatorTable(comparison, "Controller");
    Function<ToDoubleFunction<Map<String, Double>>, Function<Saving, String>> cell =
        money ->
            saving ->
                Optional.ofNullable(parts.get(saving.own().name()))
                    .map(own -> Digits.fixed(money.applyAsDouble(own), 2))
                    .orElse("");
    parts.values().stream()
        .flatMap(own -> own.keySet().stream())
        .distinct()
        .filter(
            part ->
                parts.values().stream()
                    .anyMatch(own -> Math.abs(own.getOrDefault(part, 0.0)) >= 0.005))
        .forEach(
            part ->
                table.saving(
                    SOURCES.getOrDefault(part, billHeading(part)),
                    cell.apply(own -> own.getOrDefault(part, 0.0))));
    return table
        .saving(
            "Net saving",
            cell.apply(own -> own.values().stream().mapToDouble(money -> money).sum()))
        .build();
  }

  /** The parts that add up to the cost. */
  static DisplayTable bill(Comparison comparison) {
    IndicatorTable table = new IndicatorTable(comparison, "Controller");
    for (String part : names(comparison, "bill:")) {
      table.column(billHeading(part), "bill:" + part);
    }
    return table.build();
  }

  private static String billHeading(String part) {
    return BILL.getOrDefault(
        part, part.isEmpty() ? part : Character.toUpperCase(part.charAt(0)) + part.substring(1));
  }

  /** Each room's discomfort, if there are several; of many, the worst. */
  static DisplayTable rooms(Comparison comparison) {
    IndicatorTable table = new IndicatorTable(comparison, "Controller");
    for (int room :
        TimeFigures.worstZones(
            comparison.tracks(),
            0,
            comparison.tracks().get(0).steps().get(0).rooms(),
            MOST_ROOMS)) {
      String name = comparison.run().zones().get(room);
      table.column(name, "discomfort_kh:" + name);
    }
    return table.build();
  }

  /** What the plant reckons itself. */
  static DisplayTable plant(Comparison comparison) {
    IndicatorTable table = new IndicatorTable(comparison, "Controller");
    for (String name : names(comparison, "plant:")) {
      table.text(name, each -> Digits.significant(each.column("plant:" + name), 4));
    }
    return table.build();
  }

  /** What follows a prefix in the names of summary.csv's columns. */
  private static List<String> names(Comparison comparison, String prefix) {
    return comparison.finishers().stream()
        .flatMap(each -> each.standing().columns().keySet().stream())
        .filter(column -> column.startsWith(prefix))
        .map(column -> column.substring(prefix.length()))
        .distinct()
        .toList();
  }

  private IndicatorTable total(String heading) {
    return text(heading, each -> (each.isBound() ? "≥" : "") + Digits.fixed(each.total(), 2));
  }

  private IndicatorTable violations(String rate, String worst) {
    return number(rate, 1, each -> 100 * each.column("violation_rate"))
        .column(worst, "max_violation_k");
  }

  /** A column of summary.csv, with the decimals that it has everywhere. */
  private IndicatorTable column(String heading, String name) {
    int decimals =
        switch (name) {
          case "unsolved_steps", SummaryColumns.STARTS -> comparison.repeats().isPresent() ? 1 : 0;
          case "energy_kwh", "peak_kw", "solve_ms_mean", SummaryColumns.CO2_KG -> 1;
          default -> 2;
        };
    return number(heading, decimals, each -> each.column(name));
  }

  private IndicatorTable number(String heading, int decimals, ToDoubleFunction<Finisher> value) {
    return text(
        heading,
        each -> {
          double number = value.applyAsDouble(each);
          return Double.isFinite(number) ? Digits.fixed(number, decimals) : "";
        });
  }

  private IndicatorTable saving(String heading, Function<Saving, String> cell) {
    return text(
        heading,
        each ->
            comparison
                .saving(each)
                .filter(saving -> !saving.baseline().name().equals(each.name()))
                .map(cell)
                .orElse(""));
  }

  private IndicatorTable text(String heading, Function<Finisher, String> cell) {
    List<String> cells =
        comparison.run().controllers().stream()
            .map(entrant -> comparison.finisher(entrant).map(cell).orElse(""))
            .toList();
    if (cells.stream().anyMatch(text -> !text.isEmpty())) {
      header.add(heading);
      for (int i = 0; i < rows.size(); i++) {
        boolean failed = !comparison.run().controllers().get(i).failure().isEmpty();
        rows.get(i).add(failed && header.size() == 2 ? "failed" : cells.get(i));
      }
    }
    return this;
  }

  /** Without the rows that say nothing. */
  private DisplayTable build() {
    return new DisplayTable(
        header,
        rows.stream()
            .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.isEmpty()))
            .toList());
  }
}
