package org.thermohedge.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A long table: each row names a sensor and gives one value of it. */
public final class SensorTable {
  /** Columns that tell apart the series in a table that holds several, one under the other. */
  public static final String PLACE_KEY =
      "pricearea|area|listedunder|stn|station|stations?(id|abbr)|locationid|havaintoasema|observations?station";

  private static final String SENSOR_KEY =
      "(entity|statistic|sensor|device|point|tag|item|channel|series|variable|param(eter)?|metric|signal)(id|name)?"
          + "|(friendly)?name|measurement|field|topic|quantity|messstelle|datenpunkt";
  private static final List<String> VALUE_KEYS =
      List.of("state|value|val|reading|(mess)?wert|waarde|valeur|parametervalue", "mean");

  private final Table table;
  private final int valueColumn;
  private final Map<String, List<Row>> rowsBySensor = new LinkedHashMap<>();

  private SensorTable(Table table, List<Integer> labels, int valueColumn) {
    this.table = table;
    this.valueColumn = valueColumn;
    String sensor = "";
    for (Row row : table.rows()) {
      String named = labels.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
      // Home Assistant's minimal reply names a sensor only in its first record.
      sensor = named.isEmpty() && table.sheet().isJson() ? sensor : named;
      rowsBySensor.computeIfAbsent(sensor, unused -> new ArrayList<>()).add(row);
    }
  }

  /** Empty unless the table has a column that names sensors and one that is just their value. */
  public static Optional<SensorTable> of(Table table) {
    int value =
        VALUE_KEYS.stream().mapToInt(table::find).filter(at -> at >= 0).findFirst().orElse(-1);
    if (value < 0) {
      return Optional.empty();
    }
    List<Integer> named =
        table.columns(column -> HeaderText.key(table.name(column)).matches(SENSOR_KEY));
    List<Integer> labels =
        named.isEmpty() && !table.has(PLACE_KEY)
            ? Stream.of(Interleaving.labelColumn(table)).filter(column -> column >= 0).toList()
            : named;
    // An address also has a column named state, beside the columns of numbers that are meant.
    if (labels.isEmpty()
        || (!table.has("entityid")
            && table.rows().stream().noneMatch(row -> isState(row.cell(value))))) {
      return Optional.empty();
    }
    List<Integer> varying =
        labels.stream()
            .filter(table::varies)
            .filter(column -> column.equals(labels.get(0)) || column != table.find("friendlyname"))
            .toList();
    return Optional.of(
        new SensorTable(table, varying.isEmpty() ? labels.subList(0, 1) : varying, value));
  }

  private static boolean isState(String cell) {
    return NumberColumn.isNumeric(cell) || cell.matches("on|off|unavailable|unknown");
  }

  /** In the order in which they first appear. */
  public List<String> sensors() {
    return List.copyOf(rowsBySensor.keySet());
  }

  /** Whether a text is a part of any sensor's name. */
  public boolean has(String wanted) {
    return !matching(wanted).isEmpty();
  }

  /** The sensors that a user may mean by a name or a part of one. */
  public List<String> matching(String wanted) {
    List<String> sensors = sensors();
    return HeaderText.matching(sensors, wanted).stream().map(sensors::get).toList();
  }

  /** Where the values are, here and in {@link #rowsOf}. */
  public int valueColumn() {
    return valueColumn;
  }

  /**
   * One sensor's rows. Their value column takes the sensor's name, and its unit if a column gives
   * that.
   *
   * @param wanted a unique part of the sensor's name
   * @param option what the user set to {@code wanted}
   */
  public Table rowsOf(String wanted, String option) {
    List<String> sensors = sensors();
    List<String> found = matching(wanted);
    if (found.size() != 1) {
      throw table.refusal(
          (found.isEmpty() ? "has no sensor that matches " : "has several sensors that match ")
              + HeaderText.quote(wanted)
              + ". Set "
              + option
              + " to a unique part of one of: "
              + HeaderText.list(found.isEmpty() ? sensors : found)
              + ".");
    }
    Table own = table.withRows(Objects.requireNonNull(rowsBySensor.get(found.get(0))));
    return own.withName(valueColumn, found.get(0) + unitOf(own));
  }

  private String unitOf(Table own) {
    // Home Assistant names InfluxDB's measurements by their units.
    int measurement = own.find("measurement");
    int column =
        own.has(UnitColumns.WORD)
                || measurement < 0
                || !Dimension.isUnit(own.rows().get(0).cell(measurement))
            ? own.find(UnitColumns.WORD)
            : measurement;
    List<String> units =
        column < 0
            ? HeaderText.bracketed(own.name(valueColumn))
            : own.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
    if (column >= 0 && units.size() > 1) {
      throw own.refusal(
          "gives one sensor in " + HeaderText.list(units) + ". Keep the rows of one unit.");
    }
    return units.isEmpty() ? "" : " (" + units.get(0) + ")";
  }
}
