package org.thermohedge.series.publisher.weather;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * NOAA's Local Climatological Data: routine, special and summary reports in one table, in local
 * standard time, in °F or in °C, with neither the zone nor the unit stated.
 */
final class NoaaLcd implements Publisher {
  private static final String TEMPERATURE_KEY = "hourlydrybulbtemp(erature|c)";

  private static final Set<String> ROUTINE = Set.of("FM-15", "SAO", "SY-MT", "SY-SA", "AUTO");
  private static final Set<String> SUMMARIES = Set.of("SOD", "SOM");

  /** A METAR's remark gives the local time, the station, and then the day and time in UTC. */
  private static final Pattern BOTH_CLOCKS =
      Pattern.compile(
          "\\d\\d/\\d\\d/\\d\\d (\\d\\d):(\\d\\d):\\d\\d (?:METAR|SPECI) \\w{4} \\d\\d(\\d\\d)(\\d\\d)Z");

  /** Pressures are near 30 in inches of mercury and near 1000 in hectopascals. */
  private static final double METRIC_PRESSURE = 100;

  @Override
  public String title() {
    return "NOAA LCD";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("date") && sheet.table().has(TEMPERATURE_KEY);
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(routineReports(sheet.table()));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of(TEMPERATURE_KEY);
  }

  @Override
  public DateOrder dateOrder() {
    return DateOrder.MONTH_FIRST;
  }

  /** The routine reports, without the flag for a suspect value, and with their unit. */
  private static Table routineReports(Table table) {
    int temperature = table.find(TEMPERATURE_KEY);
    int date = table.find("date");
    int station = Math.max(0, table.find("station"));
    Map<String, Row> byTime = new LinkedHashMap<>();
    for (Row row : reports(table)) {
      String value = row.cell(temperature).replaceFirst("(?<=\\d)s$", "");
      // A later report of the same minute corrects the earlier one.
      byTime.merge(
          row.cell(station) + " " + row.cell(date),
          row.with(temperature, value),
          (earlier, later) -> Numbers.isMissing(value) ? earlier : later);
    }
    Table routine = table.withRows(List.copyOf(byTime.values()));
    return routine.withUnit("hourly.*temperature", isMetric(routine) ? "°C" : "°F");
  }

  private static List<Row> reports(Table table) {
    int type = table.find("report(type|tpye)");
    if (type < 0) {
      return table.rows();
    }
    List<Row> routine =
        table.rows().stream()
            .filter(row -> ROUTINE.contains(row.cell(type).toUpperCase(Locale.ROOT)))
            .toList();
    List<Row> all =
        table.rows().stream()
            .filter(row -> !SUMMARIES.contains(row.cell(type).toUpperCase(Locale.ROOT)))
            .toList();
    // A synoptic station sends few routine reports or none.
    return routine.size() * 4 >= all.size() ? routine : all;
  }

  /** The °F edition has pressures in inches, whole degrees, and stations that are only digits. */
  private static boolean isMetric(Table table) {
    for (int column :
        table.columns(
            column ->
                HeaderText.key(table.name(column))
                    .matches("hourly(altimetersetting|(station|sealevel)pressure)"))) {
      if (table.mostly(column, Numbers::isNumber)) {
        return table.mostly(column, cell -> Numbers.parse(cell, '.') > METRIC_PRESSURE);
      }
    }
    int temperature = table.find(TEMPERATURE_KEY);
    int station = table.find("station");
    return table.rows().stream()
            .anyMatch(row -> Math.abs(Numbers.parse(row.cell(temperature), '.') % 1) > 0)
        || (station >= 0 && table.mostly(station, cell -> cell.matches("[A-Z]{2}\\w{9}")));
  }

  /** The offset that most remarks show, between UTC−12 and UTC+12. */
  @Override
  public FileZone zone(Table table) {
    int remarks = table.find("rem");
    int[] hours =
        table.sample().stream()
            .map(row -> BOTH_CLOCKS.matcher(remarks < 0 ? "" : row.cell(remarks)))
            .filter(Matcher::find)
            .mapToInt(
                found ->
                    Math.floorMod(
                            Math.round((minuteOfDay(found, 1) - minuteOfDay(found, 3)) / 60f) + 11,
                            24)
                        - 11)
            .sorted()
            .toArray();
    return FileZone.standard(hours.length == 0 ? Double.NaN : hours[hours.length / 2]);
  }

  private static int minuteOfDay(Matcher found, int hourGroup) {
    return Integer.parseInt(found.group(hourGroup)) * 60
        + Integer.parseInt(found.group(hourGroup + 1));
  }
}
