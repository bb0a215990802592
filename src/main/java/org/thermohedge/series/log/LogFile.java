package org.thermohedge.series.log;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.Timeline;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LogColumns.Named;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** Measurements from a building, with a column for each sensor or a row for each change of one. */
public final class LogFile {
  private static final Predicate<String> HEATS_OR_COOLS = HeaderText.anyOf("\\w*(heat|cool)\\w*");

  private final Table table;
  private final @Nullable String timeColumn;
  private final ReadOptions options;
  private @Nullable LogTimes times;

  /**
   * Reads a file.
   *
   * @param timeColumn a unique part of the time column's name, or null to find it
   * @throws BadInputException here and from every method, if the file is damaged, or leaves open
   *     what the options do not settle
   */
  public LogFile(Path file, @Nullable String timeColumn, ReadOptions options) {
    this.table = Sheet.read(file).table();
    this.timeColumn = timeColumn;
    this.options = options;
  }

  /** The names of the columns. */
  public List<String> columns() {
    return table.names();
  }

  /** The names of the sensors, or else of the columns, for a message. */
  public String choices() {
    return HeaderText.list(SensorTable.of(table).map(SensorTable::sensors).orElse(table.names()));
  }

  /** The whole name of the column that the user means by an option. */
  public String columnNamed(String part, String optionKey) {
    return table.name(column(part, optionKey).column());
  }

  /** The times of the rows. Rows that repeat a time count once. */
  public LogClock clock() {
    long[] seconds = new Timeline(times().table(), times().seconds()).times();
    return LogClock.of(seconds, times().dates(), options.timezone());
  }

  /** A column's number at each of the {@link #clock}'s times, as written; NaN where missing. */
  public double[] numbers(String name, String optionKey) {
    LoggedSensor sensor = column(name, optionKey);
    return sensor.course(sensor.numbers().values()).values();
  }

  /** What the user names, in our units and at common times. */
  public LoggedValues values(LogColumns said, Consumer<String> notices) {
    Optional<SensorTable> sensors = SensorTable.of(table).filter(unused -> !hasColumnsFor(said));
    List<LoggedSensor> rooms =
        said.indoor().stream()
            .map(room -> sensor(sensors, room, "indoor", "currenttemperature"))
            .toList();
    LoggedSensor outside = sensor(sensors, said.outdoor(), "outdoor", "currenttemperature");
    List<LoggedSensor> heaters =
        said.heat().stream().map(heat -> sensor(sensors, heat, "heat", "hvacaction")).toList();
    Map<LogExtra, LoggedSensor> others = new EnumMap<>(LogExtra.class);
    said.extras()
        .forEach((extra, named) -> others.put(extra, sensor(sensors, named, extra.key(), "")));
    LogGrid grid =
        LogGrid.of(
            rooms.get(0),
            Stream.of(rooms, List.of(outside), heaters, others.values())
                .flatMap(Collection::stream)
                .toList());

    Temperatures temperatures = new Temperatures(rooms, outside, said, grid, notices);
    double kelvin = temperatures.meanKelvin();
    Map<LogExtra, double[]> extras = new EnumMap<>(LogExtra.class);
    others.forEach(
        (extra, sensor) -> {
          String unit = Objects.requireNonNull(said.extras().get(extra)).unit();
          extras.put(
              extra,
              switch (extra) {
                case SOLAR -> SolarColumn.read(sensor, unit, grid, notices);
                case FLOW -> grid.means(temperatures.flow(sensor));
                case PV, ELECTRICITY ->
                    new HeatColumn(sensor, grid, kelvin, new ArrayDeque<>(), notices).kw(unit);
              });
        });
    LoggedValues values =
        new LoggedValues(
            LogClock.of(grid.times(), rooms.get(0).times().dates(), options.timezone()),
            temperatures.indoor,
            temperatures.outdoor,
            heatsKw(heaters, said, grid, kelvin, notices),
            extras);
    temperatures.checkAgainst(
        heaters.isEmpty() ? values.extra(LogExtra.ELECTRICITY).orElseThrow() : values.heatKw());
    if (sensors.isEmpty() && !heaters.isEmpty()) {
      noteOtherRunTimes(heaters, notices);
    }
    return values;
  }

  /** A table with a column for each sensor may also have columns such as "name" and "state". */
  private boolean hasColumnsFor(LogColumns said) {
    return !table.matching(said.indoor().get(0).name(), Set.of()).isEmpty()
        && !table.matching(said.outdoor().name(), Set.of()).isEmpty();
  }

  /**
   * A column or a sensor.
   *
   * @param attribute the key of the column in which Home Assistant gives a thermostat's value,
   *     since its state is only its mode
   */
  private LoggedSensor sensor(
      Optional<SensorTable> sensors, Named named, String optionKey, String attribute) {
    if (sensors.isEmpty()) {
      return column(named.name(), optionKey);
    }
    Table own = sensors.get().rowsOf(named.name(), options.option(optionKey));
    int value = sensors.get().valueColumn();
    int other = attribute.isEmpty() ? -1 : own.find(attribute);
    boolean thermostat =
        other >= 0 && !own.rows().stream().allMatch(row -> Numbers.isMissing(row.cell(other)));
    return LoggedSensor.of(
        LogTimes.of(own, timeColumn, options),
        thermostat ? other : value,
        own.name(value),
        true,
        options,
        optionKey);
  }

  private LoggedSensor column(String name, String optionKey) {
    int column = table.column(name, times().columns(), options.option(optionKey));
    return LoggedSensor.of(times(), column, table.name(column), false, options, optionKey);
  }

  private LogTimes times() {
    if (times == null) {
      times = LogTimes.of(table, timeColumn, options);
    }
    return times;
  }

  private List<double[]> heatsKw(
      List<LoggedSensor> heaters,
      LogColumns said,
      LogGrid grid,
      double meanKelvin,
      Consumer<String> notices) {
    Queue<Double> heaterKw = new ArrayDeque<>(said.heaterKw());
    List<double[]> all = new ArrayList<>();
    for (int i = 0; i < heaters.size(); i++) {
      double[] kw =
          new HeatColumn(heaters.get(i), grid, meanKelvin, heaterKw, notices)
              .kw(said.heat().get(i).unit());
      all.add(kw);
    }
    if (!heaterKw.isEmpty()) {
      throw table.refusal(
          "has no run time, share or switch left for %s %s. Give one for each %s of that kind, or set %s."
              .formatted(
                  options.option("heater_kw"),
                  HeaderText.number(heaterKw.element()),
                  options.option("heat"),
                  options.option("heat_unit")));
    }
    return all;
  }

  /** A thermostat's export has a column for each stage, and for the backup heater. */
  private void noteOtherRunTimes(List<LoggedSensor> heaters, Consumer<String> notices) {
    List<Integer> others =
        table.columns(
            column ->
                heaters.stream().noneMatch(heater -> heater.column() == column)
                    && HEATS_OR_COOLS.test(table.name(column))
                    && HeatUnit.in(table.name(column)).filter(HeatUnit.SECOND::equals).isPresent()
                    && table.rows().stream()
                        .anyMatch(row -> Numbers.parse(row.cell(column), '.') > 0));
    if (!others.isEmpty()) {
      notices.accept(
          "%s also has run times in %s, which are left out. To count one, give %s and %s again for it."
              .formatted(
                  table.file(),
                  table.list(others),
                  options.option("heat"),
                  options.option("heater_kw")));
    }
  }
}
