package org.thermohedge.series;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An archive of temperature forecasts. */
public record ForecastFile(String description, List<Issue> issues) {
  /** One forecast, in order of valid time. */
  public record Issue(Instant issued, long[] validEpochSeconds, double[] celsius) {}

  /** Reads the long form. */
  public static ForecastFile read(Path file, ReadOptions options) {
    Map<Long, List<List<String>>> byIssue = new TreeMap<>();
    Plain.rows(file).stream()
        .skip(1)
        .filter(r -> !r.get(2).isBlank())
        .forEach(r -> byIssue.computeIfAbsent(Plain.time(r.get(0)), t -> new ArrayList<>()).add(r));
    List<Issue> issues = new ArrayList<>();
    byIssue.forEach(
        (t, rows) ->
            issues.add(
                new Issue(
                    Instant.ofEpochSecond(t),
                    rows.stream().mapToLong(r -> Plain.time(r.get(1))).toArray(),
                    rows.stream().mapToDouble(r -> Plain.number(r.get(2))).toArray())));
    return new ForecastFile(file + ": " + issues.size() + " forecasts", issues);
  }
}
