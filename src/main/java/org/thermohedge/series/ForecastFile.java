package org.thermohedge.series;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.Readings;

/** An archive of forecasts of one quantity, in long or wide form. */
public final class ForecastFile {
  private final Provenance provenance;
  private final List<ForecastIssue> issues;

  ForecastFile(Provenance provenance, List<ForecastIssue> issues) {
    this.provenance = provenance;
    this.issues = List.copyOf(issues);
  }

  /** Reads an archive of temperatures. */
  public static ForecastFile read(Path file, ReadOptions options) {
    return read(file, Quantity.TEMPERATURE, options, null);
  }

  /**
   * Reads a file.
   *
   * @param issued when a plain table of times and values was issued, or null to refuse one
   * @throws BadInputException if it is damaged, or leaves open what the options do not settle
   */
  public static ForecastFile read(
      Path file, Quantity quantity, ReadOptions options, @Nullable Instant issued) {
    PublishedTable found = PublishedTable.of(Sheet.read(file), quantity, options);
    if (issued == null || ArchiveHeader.isArchive(found)) {
      return new ForecastReader(found.table(), quantity, options).read();
    }
    SeriesFile series = new SeriesReader(found).read(quantity);
    Readings readings = series.readings();
    return new ForecastFile(
        series.provenance(),
        List.of(new ForecastIssue(issued, readings.starts(), readings.values())));
  }

  /** Whether a file has any column of numbers that could be a quantity. */
  public static boolean offers(Path file, Quantity quantity, ReadOptions options) {
    PublishedTable found = PublishedTable.of(Sheet.read(file), quantity, options);
    int published = found.publishedColumn(quantity);
    return published >= 0
        ? NumberColumn.isNumeric(found.table(), published)
        : !ColumnChoice.candidates(found.table(), Set.of(), quantity).isEmpty();
  }

  /** What was assumed. */
  public List<String> notices() {
    return provenance.notices();
  }

  /** One line on how the file was read. */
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
        (issues.size() == 1
                ? "one forecast issued at "
                : issues.size() + " forecasts issued from " + issued(0) + " to ")
            + issued(issues.size() - 1)
            + " UTC, up to "
            + HeaderText.duration(furthest)
            + " ahead";
    return provenance.describe(content);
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
