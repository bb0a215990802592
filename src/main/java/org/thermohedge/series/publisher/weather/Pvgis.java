package org.thermohedge.series.publisher.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The typical years and hourly series of the European Commission's PVGIS. */
final class Pvgis implements Publisher {

  @Override
  public String title() {
    return "PVGIS";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    int time = table.find("time");
    return time >= 0
        && table.has("t2m|hsun")
        && (table.has("ws10m|hsun") || table.mostly(time, cell -> cell.matches("\\d{8}:\\d{4}")));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    return List.of(
        (table.has("g") || !table.has("gr") ? table : withSum(table))
            .withUnit("t2m", "°C")
            .withUnit("g[bdr]?", "W/m²")
            .withUnit("p", "W"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("t2m");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("g");
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.UTC;
  }

  /**
   * The minutes of a stamp say when the satellite looked, or mark the middle of the hour's mean.
   * PVGIS's own typical years put such a row at the full hour.
   */
  @Override
  public LocalTimes adjust(LocalTimes times, ReadOptions options) {
    return times.moved(time -> time - Math.floorMod(time, 3600));
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(key.equals("t2m") ? Timing.INSTANT : Timing.MEAN_AFTER);
  }

  /** The hourly series of actual years head the column "time". */
  @Override
  public boolean mayBeTypicalYear(Table table) {
    return table.names().stream().anyMatch("time(UTC)"::equalsIgnoreCase);
  }

  @Override
  public Optional<String> caution(Table table, int column, ReadOptions options) {
    boolean flat =
        table.sheet().notes().stream().anyMatch(line -> line.matches("Slope:\\W*0(\\.0+)? deg.*"));
    return table.name(column).startsWith("G(i)") && !flat
        ? Optional.of(
            "gives G(i), the irradiance on the plane that was asked for. For that on the ground, download it with a slope of 0.")
        : Optional.empty();
  }

  /** A download by components lacks their sum. */
  private static Table withSum(Table table) {
    List<Integer> parts = table.columns(column -> table.name(column).matches("G[bdr]\\(i\\)"));
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      double sum = parts.stream().mapToDouble(part -> Numbers.parse(row.cell(part), '.')).sum();
      rows.add(Double.isNaN(sum) ? row : row.with(table.names().size(), Double.toString(sum)));
    }
    List<String> names = Stream.concat(table.names().stream(), Stream.of("G(i)")).toList();
    return new Table(table.sheet(), names, true, rows);
  }
}
