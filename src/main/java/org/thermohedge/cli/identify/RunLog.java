package org.thermohedge.cli.identify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.supply.FittedInput;
import org.thermohedge.building.identification.supply.LoggedInput;
import org.thermohedge.building.identification.supply.PowerFit;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.RunRecord.Device;
import org.thermohedge.scenario.model.PriorModel;
import org.thermohedge.scenario.model.ResultColumns;
import org.thermohedge.series.log.LogClock;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LogFile;
import org.thermohedge.series.log.LoggedValues;
import org.thermohedge.table.HeaderText;
import org.thermohedge.time.Readings;

/** A controller's CSV from a run as a log, for a model on which the same scenario runs. */
final class RunLog {
  private static final String SOLAR = "weather:solar";
  private static final String GAINS = "weather:gains";
  private static final String DRAW = "draw:";
  private static final String FLOW = "flow:";
  private static final String POWER = "power_kw";

  /** An input that is within these times its bought power is taken to be heat in kW. */
  private static final double LEAST_COP = 0.5;

  private static final double MOST_COP = 8;
  private static final int SHORTEST_STEP_MINUTES = 5;
  private static final int LONGEST_STEP_MINUTES = 60;

  private final Path file;
  private final LogFile table;
  private final Optional<RunRecord> run;
  private final List<String> allInputs;
  private final Premises premises;
  private final Consumer<String> notices;
  private final List<String> zones;

  static boolean holds(LogFile table) {
    List<String> columns = table.columns();
    return columns.containsAll(ResultColumns.LEADING)
        && columns.contains(POWER)
        && !zones(columns).isEmpty();
  }

  /** Finds the zones: those that the user names, or else all rooms. */
  RunLog(Path file, LogFile table, Premises premises, Consumer<String> notices) {
    this.file = file;
    this.table = table;
    this.premises = premises;
    this.notices = notices;
    this.run = recordBeside(file);
    List<String> columns = table.columns();
    List<String> all = zones(columns);
    this.allInputs =
        columns.subList(0, columns.indexOf(all.get(0))).stream()
            .dropWhile(column -> !ResultColumns.LEADING.contains(column))
            .filter(column -> !ResultColumns.LEADING.contains(column))
            .toList();
    List<String> rooms = all.stream().filter(zone -> !columns.contains(DRAW + zone)).toList();
    this.zones =
        premises.indoor().isEmpty()
            ? rooms
            : premises.indoorColumns().stream()
                .map(name -> table.columnNamed(name, "indoor"))
                .distinct()
                .toList();
    if (rooms.size() < all.size() && premises.prior() == null) {
      notices.accept(file + " has a tank, which is not fitted. Add it to the model by hand.");
    }
  }

  private static List<String> zones(List<String> columns) {
    return columns.stream()
        .filter(name -> columns.containsAll(ResultColumns.ofZone(name)))
        .toList();
  }

  private static Optional<RunRecord> recordBeside(Path file) {
    Path folder = file.resolveSibling("");
    String name = String.valueOf(file.getFileName());
    return Optional.of(folder)
        .filter(at -> Files.exists(at.resolve(RunRecord.NAME)))
        .map(RunRecord::read)
        .filter(run -> run.controllers().stream().anyMatch(one -> one.file().equals(name)));
  }

  /** The columns that the user names, or else the inputs that serve the zones. */
  private List<String> inputColumns() {
    if (!premises.heat().isEmpty()) {
      return premises.heatColumns().stream().map(name -> table.columnNamed(name, "heat")).toList();
    }
    PriorModel prior = premises.prior();
    if (prior != null) {
      return allInputs.stream().filter(input -> !prior.heatsOnlyTanks(input)).toList();
    }
    if (run.isEmpty() && allInputs.size() > 1) {
      throw refusal(
          "has the inputs %s, and no %s beside it to say which heat and which cool. Keep it in its run's folder, or name each heater with --heat."
              .formatted(HeaderText.list(allInputs), RunRecord.NAME));
    }
    return allInputs.stream().filter(input -> run.isEmpty() || !served(input).isEmpty()).toList();
  }

  private List<String> served(String input) {
    List<String> all = zones(table.columns());
    return actuator(input).stream()
        .flatMap(one -> Stream.concat(one.heats().stream(), one.cools().stream()))
        .map(all::get)
        .filter(zones::contains)
        .toList();
  }

  private Optional<Device> actuator(String input) {
    return run.stream()
        .flatMap(stored -> stored.inputs().stream())
        .filter(one -> one.name().equals(input))
        .findFirst();
  }

  Survey survey(@Nullable String outdoor, @Nullable String solar) {
    List<String> columns = inputColumns();
    notices.accept(
        "%s is from a run: the %s %s at \"until\", and the heat is from %s."
            .formatted(
                file,
                zones.size() == 1 ? "zone is" : "zones are",
                HeaderText.list(zones),
                HeaderText.list(columns)));
    LoggedValues values = values(outdoor, solar);
    List<String> names = premises.zoneNames(zones, notices);
    List<FittedInput> inputs = inputs(columns, names, values);
    long minutes = Math.round(60 * values.clock().stepHours());
    return new Survey(
        values,
        names,
        inputs,
        premises.orElse(run.map(RunRecord::floorArea), groundCelsius()),
        new Survey.FromLog(
            zones.size() == 1 && zones(table.columns()).contains(zones.get(0))
                ? zones.get(0)
                : Premises.ROOM,
            minutes >= SHORTEST_STEP_MINUTES && minutes <= LONGEST_STEP_MINUTES
                ? OptionalInt.of((int) minutes)
                : OptionalInt.empty(),
            "In the run's own units, with the power that they bought there.",
            true,
            List.of()),
        table.columns().contains(GAINS) ? table.numbers(GAINS, "heat") : null);
  }

  private List<FittedInput> inputs(List<String> columns, List<String> names, LoggedValues values) {
    List<List<String>> inTurn = premises.zonesInTurn(names, columns.size(), run.isEmpty());
    List<LoggedInput> logged = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      List<String> own =
          served(columns.get(i)).stream().map(zone -> names.get(zones.indexOf(zone))).toList();
      logged.add(logged(columns.get(i), own.isEmpty() ? inTurn.get(i) : own, i));
    }
    // The power is that of all inputs, also of those that are left out.
    if (allInputs.containsAll(columns)) {
      allInputs.stream()
          .filter(input -> !columns.contains(input))
          .forEach(input -> logged.add(logged(input, List.of(), 0)));
    }
    PowerFit power =
        new PowerFit(
            logged, values.outdoor(), table.numbers(POWER, "heat"), values.clock().stepHours());
    return IntStream.range(0, columns.size())
        .mapToObj(
            i -> {
              double kwPerUnit = kwPerUnit(logged.get(i), power.meanCop(i));
              return new FittedInput(logged.get(i), kwPerUnit, power.law(i).times(kwPerUnit), true);
            })
        .toList();
  }

  /**
   * Temperatures cannot tell a large building with a strong heater from a small one with a weak
   * heater, and the two need the same moves. So all that matters is that a unit costs the right
   * power.
   */
  private double kwPerUnit(LoggedInput input, double unitsPerBoughtKw) {
    PriorModel prior = premises.prior();
    if (prior != null) {
      return prior.input(input.name()).kwPerUnit();
    }
    return unitsPerBoughtKw >= LEAST_COP && unitsPerBoughtKw <= MOST_COP ? 1 : 1 / unitsPerBoughtKw;
  }

  private LoggedInput logged(String column, List<String> served, int place) {
    double[] values = table.numbers(column, "heat");
    Optional<Device> actuator = actuator(column);
    PriorModel prior = premises.prior();
    String name =
        allInputs.contains(column) ? column : place == 0 ? "heating" : "heating_" + (place + 1);
    return new LoggedInput(
        name,
        served,
        (prior != null && !served.isEmpty())
            ? prior.input(name).cools()
            : actuator.map(one -> one.heats().isEmpty() && !one.cools().isEmpty()).orElse(false),
        actuator.map(Device::min).orElse(0.0),
        actuator
            .map(Device::max)
            .orElseGet(() -> Arrays.stream(values).filter(Double::isFinite).max().orElse(0)),
        values,
        table.columns().contains(FLOW + column) ? table.numbers(FLOW + column, "flow") : null,
        row -> false);
  }

  /** A zone's temperature in a row is that at the next row's time. */
  private LoggedValues values(@Nullable String outdoor, @Nullable String solar) {
    LogClock clock = table.clock();
    long[] times = clock.seconds();
    long step = Readings.medianInterval(times);
    List<double[]> celsius = new ArrayList<>();
    for (String zone : zones) {
      double[] atEnd = table.numbers(zone, "indoor");
      celsius.add(
          IntStream.range(0, times.length)
              .mapToDouble(
                  k -> k > 0 && times[k] - times[k - 1] == step ? atEnd[k - 1] : Double.NaN)
              .toArray());
    }
    String sun = solar == null && table.columns().contains(SOLAR) ? SOLAR : solar;
    return new LoggedValues(
        // A run's stamps are on its local clock, even where that is UTC.
        new LogClock(times, clock.hourOfWeek(), false),
        celsius,
        table.numbers(outdoor == null ? "outdoor" : outdoor, "outdoor"),
        List.of(),
        sun == null ? Map.of() : Map.of(LogExtra.SOLAR, table.numbers(sun, "solar")));
  }

  private Optional<Double> groundCelsius() {
    return run.map(
            stored ->
                Document.value(stored.scenario(), RunRecord.NAME).get("weather").get("ground"))
        .filter(DocumentNode::isNumber)
        .map(DocumentNode::number);
  }

  private BadInputException refusal(String predicate) {
    return new BadInputException(file + " " + predicate);
  }
}
