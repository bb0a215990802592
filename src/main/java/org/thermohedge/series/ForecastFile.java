package org.thermohedge.series;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.TableFinder;
import org.thermohedge.time.ForecastIssue;

/** An archive of outdoor temperature forecasts, in long or wide form. */
public final class ForecastFile {
  private final Provenance provenance;
  private final List<ForecastIssue> issues;

  ForecastFile(Provenance provenance, List<ForecastIssue> issues) {
    this.provenance = provenance;
    this.issues = List.copyOf(issues);
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it is damaged, or leaves open what the options do not settle
   */
  public static ForecastFile read(Path file, ReadOptions options) {
    return new ForecastReader(TableFinder.tablesOf(Sheet.read(file)).get(0), options).read();
  }

  /** One line on how the file was read, and on anything that was assumed. */
  public String description() {
    long furthest =
        issues.stream()
            .mapToLong(
                issue ->
                    issue.validEpochSeconds()[issue.values().length - 1]
                        - issue.issued().getEpochSecond())
            .max()
            .orElse(0);
    String content =
        issues.size()
            + " forecasts issued from "
            + issued(0)
            + " to "
            + issued(issues.size() - 1)
            + " UTC, up to "
            + HeaderText.duration(furthest)
            + " ahead";
    return Stream.concat(Stream.of(provenance.describe(content)), provenance.notices().stream())
        .collect(Collectors.joining(". "));
  }

  private String issued(int index) {
    return HeaderText.time(issues.get(index).issued().getEpochSecond(), ZoneOffset.UTC);
  }

  /** At least one, in order of issue. */
  public List<ForecastIssue> issues() {
    return issues;
  }

  Provenance provenance() {
    return provenance;
  }
}
