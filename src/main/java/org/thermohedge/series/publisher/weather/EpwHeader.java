package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;

/** The lines above an EPW file's data, which a Modelica weather file keeps as comments. */
final class EpwHeader {
  private static final int MOST_LINES = 30;
  private static final int ZONE_IN_LOCATION = 8;

  /** No zone lies further than this from the sun's time at its places. */
  private static final double HOURS_FROM_THE_SUN = 3.5;

  private EpwHeader() {}

  /** The line whose first field has this {@link HeaderText#key}. */
  static Optional<Row> line(Sheet sheet, String key) {
    for (Row row : sheet.rows().subList(0, Math.min(MOST_LINES, sheet.rows().size()))) {
      String first = row.cell(0);
      int comma = first.indexOf(',');
      if (HeaderText.key(comma < 0 ? first : first.substring(0, comma)).equals(key)) {
        return Optional.of(
            comma < 0 ? row : new Row(row.line(), List.of(sheet.text(row).split(",", -1))));
      }
    }
    return Optional.empty();
  }

  static boolean hasLocation(Sheet sheet) {
    return line(sheet, "location").filter(row -> row.width() > ZONE_IN_LOCATION).isPresent();
  }

  static boolean isCommentedOut(Sheet sheet) {
    return line(sheet, "location").filter(row -> row.cell(0).startsWith("#")).isPresent();
  }

  /**
   * The zone in LOCATION. A comma in the place's name moves it along, and a climate zone may follow
   * the elevation, so of several fields it is the first that suits the longitude before it.
   */
  static FileZone zone(Sheet sheet) {
    Row location = line(sheet, "location").orElseThrow();
    int field =
        IntStream.range(ZONE_IN_LOCATION, location.width() - 1)
            .filter(
                at ->
                    Math.abs(number(location, at - 2)) <= 90
                        && Math.abs(number(location, at)) <= 14
                        && Math.abs(
                                Math.IEEEremainder(
                                    number(location, at) - number(location, at - 1) / 15, 24))
                            <= HOURS_FROM_THE_SUN)
            .findFirst()
            .orElseGet(() -> lastButOneNumber(location));
    FileZone zone = FileZone.standard(number(location, field));
    if (zone.zone() == null) {
      throw new BadInputException(
          sheet.file()
              + ":"
              + location.line()
              + ": the time zone "
              + HeaderText.quote(location.cell(field))
              + " in LOCATION is not in hours from UTC. Correct it.");
    }
    return zone;
  }

  private static int lastButOneNumber(Row location) {
    int last = location.width() - 1;
    while (last > ZONE_IN_LOCATION && Double.isNaN(number(location, last))) {
      last--;
    }
    return Math.max(ZONE_IN_LOCATION, last - 1);
  }

  private static double number(Row row, int field) {
    return Numbers.parse(row.cell(field), '.');
  }
}
