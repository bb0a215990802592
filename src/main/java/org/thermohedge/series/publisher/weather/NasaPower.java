package org.thermohedge.series.publisher.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * NASA's POWER: means over an hour or a day, under a header block that gives the clock and the
 * units.
 */
final class NasaPower implements Publisher {
  private static final Pattern LONGITUDE =
      Pattern.compile("(?i)longitude[ ,;\\t]+(-?\\d+(?:\\.\\d+)?)");

  @Override
  public String title() {
    return "NASA POWER";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("year")
        && sheet.notes().stream()
            .anyMatch(line -> line.contains("NASA/POWER") || line.contains("-BEGIN HEADER-"));
  }

  /** Some daily files count the days of the year. */
  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    int year = table.find("year");
    int day = table.find("doy");
    if (day < 0) {
      return List.of(table);
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      LocalDate date =
          LocalDate.of(TimeColumns.whole(table, row, year, 9999), 1, 1)
              .plusDays(TimeColumns.whole(table, row, day, 366) - 1L);
      rows.add(row.with(day, date.toString()));
    }
    return List.of(table.withRows(rows).withName("doy", "date"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("t2m");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("allskysfcswdwn");
  }

  /** Its default, local solar time, is that of the nearest meridian of a whole hour. */
  @Override
  public FileZone zone(Table table) {
    String notes = String.join(" ", table.sheet().notes());
    if (notes.contains(" in UTC")) {
      return FileZone.standard(0);
    }
    Matcher longitude = LONGITUDE.matcher(notes);
    return FileZone.standard(
        longitude.find() ? Math.rint(Double.parseDouble(longitude.group(1)) / 15) : Double.NaN);
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(Timing.MEAN_AFTER);
  }
}
