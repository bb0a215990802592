package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.IndicatorColumn;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Trial;

/** The columns of summary.csv for one seed, and for the mean over the seeds. */
record SeedColumns(Seeds seeds, double penalty, List<String> zones) {
  Map<String, Double> of(Trial trial) {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (IndicatorColumn column : IndicatorColumn.values()) {
      columns.put(column.header(), column.of(trial.indicators()));
    }
    columns.put("total", trial.indicators().netTotal(penalty));
    return columns;
  }

  /** With the intervals of cost, discomfort and total. */
  Map<String, Double> mean(List<Trial> trials) {
    Map<String, Double> means = new LinkedHashMap<>();
    for (Trial trial : trials) {
      of(trial).forEach((column, value) -> means.merge(column, value, Double::sum));
    }
    means.replaceAll((column, sum) -> sum / trials.size());
    Score score = seeds.mean(trials);
    putEnds(means, "cost", score.cost().interval());
    putEnds(means, "discomfort_kh", score.discomfort());
    putEnds(means, "total", score.total().interval());
    return means;
  }

  /** An interval as the columns NAME, NAME_low and NAME_high. */
  static void put(Map<String, Object> row, String name, Interval interval) {
    row.put(name, interval.value());
    putEnds(row, name, interval);
  }

  private static void putEnds(Map<String, ? super Double> row, String name, Interval interval) {
    row.put(name + "_low", interval.low());
    row.put(name + "_high", interval.high());
  }

  /**
   * Writes rows of named cells. A cell that a row lacks stays empty.
   *
   * @param first the columns that come first; the others follow as they appear
   */
  static void write(Bundle bundle, String file, List<String> first, List<Map<String, Object>> rows)
      throws IOException {
    Set<String> header = new LinkedHashSet<>(first);
    rows.forEach(row -> header.addAll(row.keySet()));
    try (Csv csv = bundle.csv(file, new ArrayList<>(header))) {
      for (Map<String, Object> row : rows) {
        csv.row(header.stream().map(column -> row.getOrDefault(column, "")).toList());
      }
    }
  }
}
