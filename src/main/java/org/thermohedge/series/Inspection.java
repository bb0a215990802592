package org.thermohedge.series;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.samples.SampleSources;
import org.thermohedge.series.samples.SamplesFile;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.Readings;

/**
 * How a file of any kind is read, and what it then holds.
 *
 * @param facts by name and in the order to show them; each is a string, a number or a flag
 * @param gaps the stretches without values
 * @param notices what was assumed
 */
public record Inspection(
    Map<String, Object> facts, List<MissingStretch> gaps, List<String> notices) {
  /** The first and the last time that lack a value, and the length of the stretch. */
  public record MissingStretch(Instant from, Instant to, double hours) {}

  /**
   * Reads a series, an archive of forecasts or error samples, whichever the file is.
   *
   * @param quantity what to read from a series, or null to tell from the file
   * @throws BadInputException if it is damaged, or leaves open what the options do not settle
   */
  public static Inspection of(Path file, @Nullable Quantity quantity, ReadOptions options) {
    PublishedTable found =
        PublishedTable.of(
            Sheet.read(file), Objects.requireNonNullElse(quantity, Quantity.TEMPERATURE), options);
    Table table = found.table();
    if (found.isPlain() && quantity == null && isSamples(table) && options.column() == null) {
      return of(SamplesFile.of(table), table.sheet());
    }
    if (ArchiveHeader.isArchive(found)) {
      Quantity held = quantity == null ? forecastQuantity(table, options) : quantity;
      return of(new ForecastReader(table, held, options).read(), held);
    }
    SeriesReader reader = new SeriesReader(found);
    QuantityChoice choice = reader.quantityChoice();
    Optional<Quantity> known = Optional.ofNullable(quantity).or(choice::evident);
    if (known.isPresent()) {
      return of(reader.read(known.get()), known.get(), List.of());
    }
    String settle = options.option("quantity") + " or " + options.option("unit") + ".";
    choice.requireOneColumn();
    String assumed = file + " does not say what it holds, so it is read as temperatures.";
    try {
      return of(
          reader.read(Quantity.TEMPERATURE),
          Quantity.TEMPERATURE,
          List.of(assumed + " If it holds something else, set " + settle));
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).contains("temperature") && !choice.statesUnit()
          ? new BadInputException(
              file + " does not say what it holds, nor in which unit. Set " + settle, e)
          : e;
    }
  }

  /** Of the unit or the columns that the user names, else of any column, else the temperature. */
  private static Quantity forecastQuantity(Table table, ReadOptions options) {
    List<String> names =
        options.column() == null
            ? table.names()
            : table.matching(options.column(), Set.of()).stream().map(table::name).toList();
    return Optional.ofNullable(options.unit())
        .flatMap(Quantity::measuredIn)
        .or(
            () ->
                Stream.of(Quantity.TEMPERATURE, Quantity.IRRADIANCE)
                    .filter(
                        held ->
                            names.stream()
                                .anyMatch(
                                    name ->
                                        !TimeColumns.isTimeName(name)
                                            && ColumnChoice.fits(name, held)))
                    .findFirst())
        .orElse(Quantity.TEMPERATURE);
  }

  private static boolean isSamples(Table table) {
    boolean saysOtherwise =
        table.names().stream()
            .filter(name -> !(SampleSources.isSource(name) && name.matches(".*\\d.*")))
            .anyMatch(
                name ->
                    TimeColumns.isTimeName(name)
                        || Quantity.named(name.replaceAll("^[tT]\\W?\\d+$", "")).isPresent());
    boolean labelled =
        !NumberColumn.isNumeric(table, 0)
            && !ArchiveHeader.isWideForm(table)
            && !table.mostly(0, SampleSources::isSource);
    return !saysOtherwise
        && !labelled
        && !table.sheet().isJson()
        && TimeColumns.find(table).isEmpty();
  }

  private static Inspection of(SeriesFile series, Quantity quantity, List<String> assumed) {
    Readings readings = series.readings();
    Map<String, Object> facts = begin(series.provenance(), quantity);
    facts.put("value_is_for", series.valueIsFor());
    facts.put("typical_year", series.typicalYear());
    facts.put("step_minutes", readings.usualSeconds() / 60.0);
    facts.put("first", iso(readings.start()));
    facts.put("last", iso(readings.lastStart()));
    summarise(Arrays.stream(readings.values()), facts);
    if (quantity == Quantity.ELECTRICITY) {
      // A meter that reports on change has more rows where the load is high.
      facts.put("mean", readings.mean());
    }
    return finish(
        facts,
        readings,
        Stream.concat(assumed.stream(), series.provenance().notices().stream()).toList());
  }

  /** The gaps of an archive are the issues that it lacks. */
  private static Inspection of(ForecastFile archive, Quantity quantity) {
    List<ForecastIssue> issues = archive.issues();
    long[] issued = issues.stream().mapToLong(issue -> issue.issued().getEpochSecond()).toArray();
    LongSummaryStatistics valid =
        issues.stream()
            .flatMapToLong(issue -> Arrays.stream(issue.validEpochSeconds()))
            .summaryStatistics();
    Map<String, Object> facts = begin(archive.provenance(), quantity);
    facts.put("issues", issued.length);
    facts.put("first_issue", iso(issued[0]));
    facts.put("last_issue", iso(issued[issued.length - 1]));
    facts.put("first", iso(valid.getMin()));
    facts.put("last", iso(valid.getMax()));
    summarise(issues.stream().flatMapToDouble(issue -> Arrays.stream(issue.values())), facts);
    return finish(
        facts,
        Readings.at(issued, new long[issued.length], new double[issued.length]),
        archive.provenance().notices());
  }

  private static Inspection of(SamplesFile samples, Sheet sheet) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("format", "error samples");
    facts.put("layout", sheet.layout());
    Map.Entry<String, double[][]> shown = samples.bySource().entrySet().iterator().next();
    facts.put("sources", String.join(", ", samples.bySource().keySet()));
    facts.put("column", shown.getKey());
    facts.put("unit", shown.getKey().equals("solar") ? "W/m²" : "K");
    facts.put("samples", shown.getValue().length);
    facts.put("steps", shown.getValue()[0].length);
    facts.put("weighted", Arrays.stream(samples.weights()).distinct().count() > 1);
    summarise(Arrays.stream(shown.getValue()).flatMapToDouble(Arrays::stream), facts);
    facts.put("gaps", 0);
    return new Inspection(facts, List.of(), List.of());
  }

  private static Map<String, Object> begin(Provenance provenance, Quantity quantity) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("format", provenance.format());
    facts.put("layout", provenance.layout());
    facts.put("quantity", quantity.noun());
    facts.put("column", provenance.column());
    facts.put("unit", provenance.unit());
    facts.put("shown_in", quantity.dimension().base().name());
    facts.put("clock", provenance.timePhrase());
    return facts;
  }

  private static void summarise(DoubleStream values, Map<String, Object> facts) {
    DoubleSummaryStatistics summary = values.summaryStatistics();
    facts.put("count", summary.getCount());
    facts.put("min", summary.getMin());
    facts.put("mean", summary.getAverage());
    facts.put("max", summary.getMax());
  }

  private static Inspection finish(
      Map<String, Object> facts, Readings readings, List<String> notices) {
    List<MissingStretch> gaps =
        readings.gaps().stream()
            .map(
                gap ->
                    new MissingStretch(
                        Instant.ofEpochSecond(gap.start()),
                        Instant.ofEpochSecond(gap.lastMissing()),
                        gap.hours()))
            .toList();
    facts.put("gaps", gaps.size());
    return new Inspection(facts, gaps, notices);
  }

  private static String iso(long epochSecond) {
    return Instant.ofEpochSecond(epochSecond).toString();
  }
}
