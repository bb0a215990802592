package org.thermohedge.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.results.SummaryColumns;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Trial;

/** The columns of summary.csv for one seed, and for the mean over the seeds. */
public record SeedColumns(Seeds seeds, double penalty, List<String> zones) {
  public Map<String, Double> of(Trial trial) {
    List<String> rooms = zones.stream().limit(trial.rooms()).toList();
    Map<String, Double> columns = SummaryColumns.of(trial.indicators(), penalty, rooms);
    columns.putAll(trial.further());
    return columns;
  }

  /** With the intervals of cost, discomfort and total. */
  public Map<String, Double> mean(List<Trial> trials) {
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
  public static void put(Map<String, Object> row, String name, Interval interval) {
    row.put(name, interval.value());
    putEnds(row, name, interval);
  }

  private static void putEnds(Map<String, ? super Double> row, String name, Interval interval) {
    row.put(name + "_low", interval.low());
    row.put(name + "_high", interval.high());
  }
}
