package org.thermohedge.report.tune;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.thermohedge.report.run.SeedColumns;
import org.thermohedge.results.Bundle;
import org.thermohedge.tuning.Trial;
import org.thermohedge.tuning.sweep.EqualComfort;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.PointRuns;
import org.thermohedge.tuning.sweep.SweepResult;
import org.thermohedge.tuning.sweep.Tuned;

/** A sweep's CSV files. */
final class TuneTables {
  static final String POINTS = "results.csv";
  static final String SEEDS = "seeds.csv";
  static final String SAVINGS = "savings.csv";

  static final String RIVAL = "rival.csv";

  private final SweepResult result;
  private final List<Tuned> controllers;
  private final SeedColumns columns;

  TuneTables(SweepResult result) {
    this.result = result;
    controllers = result.ranking().controllers();
    columns = new SeedColumns(result.ranking().seeds(), result.penalty(), result.zones());
  }

  void writeTo(Bundle bundle) throws IOException {
    List<Map<String, Object>> points = new ArrayList<>();
    List<Map<String, Object>> seeds = new ArrayList<>();
    for (int i = 0; i < controllers.size(); i++) {
      for (PointRuns point : result.runs().get(i)) {
        points.add(pointRow(controllers.get(i), point));
        for (int seed = 0; seed < point.trials(PeriodPart.WHOLE).size(); seed++) {
          seeds.add(seedRow(controllers.get(i), point, seed));
        }
      }
    }
    // A point that failed has no indicators, so the columns' order is that of one that did not.
    List<String> first = new ArrayList<>(settings());
    points.stream()
        .filter(row -> "".equals(row.get("failure")))
        .limit(1)
        .forEach(row -> first.addAll(row.keySet()));
    bundle.table(POINTS, first, points);
    bundle.table(SEEDS, settings(), seeds);
    Tuned rival = result.ranking().rival();
    if (rival != null) {
      bundle.table(
          RIVAL,
          List.of(),
          result.rivalRuns().stream().map(point -> pointRow(rival, point)).toList());
    }
    List<EqualComfort> savings = result.ranking().savings();
    if (!savings.isEmpty()) {
      bundle.table(SAVINGS, List.of(), savings.stream().map(TuneTables::savingRow).toList());
    }
  }

  /** The columns that say which point a row is of. */
  private List<String> settings() {
    return Stream.concat(
            Stream.of("controller").filter(column -> controllers.size() > 1),
            controllers.stream().flatMap(tuned -> tuned.keys().stream()).map(GridKey::key))
        .toList();
  }

  private Map<String, Object> start(Tuned tuned, PointRuns point) {
    Map<String, Object> row = new LinkedHashMap<>();
    if (controllers.size() > 1) {
      row.put("controller", tuned.controller());
    }
    for (int i = 0; i < tuned.keys().size(); i++) {
      row.put(tuned.keys().get(i).key(), point.values().get(i));
    }
    return row;
  }

  private Map<String, Object> pointRow(Tuned tuned, PointRuns point) {
    Map<String, Object> row = start(tuned, point);
    if (point.failure().isEmpty()) {
      for (PeriodPart part : PeriodPart.values()) {
        putAll(row, part, columns.mean(point.trials(part)));
      }
    }
    row.put("chosen", point.values().equals(tuned.chosen().values()) ? 1 : 0);
    row.put("failure", point.failure());
    row.put("warnings", String.join(" ", Trial.warningsOf(point.trials(PeriodPart.WHOLE))));
    return row;
  }

  private Map<String, Object> seedRow(Tuned tuned, PointRuns point, int seed) {
    Map<String, Object> row = start(tuned, point);
    row.put("seed", point.trials(PeriodPart.WHOLE).get(seed).seed());
    for (PeriodPart part : PeriodPart.values()) {
      putAll(row, part, columns.of(point.trials(part).get(seed)));
    }
    return row;
  }

  private static void putAll(Map<String, Object> row, PeriodPart part, Map<String, Double> values) {
    String prefix = part == PeriodPart.WHOLE ? "" : part.name().toLowerCase(Locale.ROOT) + "_";
    values.forEach((column, value) -> row.put(prefix + column, value));
  }

  private static Map<String, Object> savingRow(EqualComfort found) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("controller", found.controller());
    row.put("against", found.rival());
    row.put("discomfort_kh", found.discomfortKh());
    row.put("against_discomfort_kh", found.rivalDiscomfortKh());
    SeedColumns.put(row, "saving", found.saving());
    SeedColumns.put(row, "saving_share", found.share());
    return row;
  }
}
