package org.thermohedge.series.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Row;
import org.thermohedge.table.Table;

/** Tells which source of error each column or row of a samples file is of. */
public final class SampleSources {
  /** What a source may be called, and how large its error can be in its own unit. */
  enum SampleSource {
    OUTDOOR("outdoor|outside|temp(erature)?", "K", 100),
    SOLAR("solar|sun(shine)?|irradiance|ghi", "W/m²", 2000),
    MODEL("model", "K", 100);

    private final String words;
    final String unit;
    final double largest;

    SampleSource(String words, String unit, double largest) {
      this.words = words;
      this.unit = unit;
      this.largest = largest;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    private static Optional<SampleSource> namedBy(String text) {
      String apart = text.replaceAll("\\d+", " ");
      return Stream.of(MODEL, SOLAR, OUTDOOR)
          .filter(kind -> HeaderText.anyOf(kind.words).test(apart))
          .findFirst();
    }
  }

  private SampleSources() {}

  public static boolean isSource(String text) {
    return SampleSource.namedBy(text).isPresent();
  }

  /** Columns that name no source are the outdoor temperature's. */
  static Map<SampleSource, List<Integer>> ofColumns(Table table, List<Integer> columns) {
    Map<SampleSource, List<Integer>> bySource = new LinkedHashMap<>();
    for (int column : columns) {
      SampleSource kind = SampleSource.namedBy(table.name(column)).orElse(SampleSource.OUTDOOR);
      bySource.computeIfAbsent(kind, unused -> new ArrayList<>()).add(column);
    }
    return bySource;
  }

  /**
   * The rows of each source, in the same order of samples: by their labels if a column has them,
   * else as they stand.
   *
   * @param label the column that tells samples apart, or -1
   */
  static Map<SampleSource, Table> ofRows(Table table, int column, int label) {
    Map<SampleSource, List<Row>> rows = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      SampleSource kind =
          SampleSource.namedBy(row.cell(column))
              .orElseThrow(
                  () ->
                      table.refusal(
                          row, column, "is not a source of error. Use outdoor, solar or model."));
      rows.computeIfAbsent(kind, unused -> new ArrayList<>()).add(row);
    }
    List<Row> first = rows.values().iterator().next();
    Map<SampleSource, Table> bySource = new LinkedHashMap<>();
    rows.forEach(
        (kind, own) -> {
          if (own.size() != first.size()) {
            throw table.refusal(
                "has "
                    + first.size()
                    + " rows of "
                    + first.get(0).cell(column)
                    + " and "
                    + own.size()
                    + " of "
                    + kind.label()
                    + ". Give every sample a row for each source.");
          }
          bySource.put(kind, table.withRows(label < 0 ? own : paired(table, first, own, label)));
        });
    return bySource;
  }

  private static List<Row> paired(Table table, List<Row> first, List<Row> own, int label) {
    Map<String, Row> byLabel = new LinkedHashMap<>();
    for (Row row : own) {
      if (byLabel.put(row.cell(label), row) != null) {
        throw table.refusal(row, label, "is there twice for one source. Remove one of the rows.");
      }
    }
    List<Row> ordered = new ArrayList<>();
    for (Row row : first) {
      Row partner = byLabel.get(row.cell(label));
      if (partner == null) {
        throw table.refusal(row, label, "lacks a source. Give every sample a row for each.");
      }
      ordered.add(partner);
    }
    return ordered;
  }
}
