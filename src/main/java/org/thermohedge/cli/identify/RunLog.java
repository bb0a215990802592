package org.thermohedge.cli.identify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.Structure;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.RunRecord.Device;
import org.thermohedge.scenario.model.IdentifiedModelFile;
import org.thermohedge.scenario.model.IdentifiedModelFile.FittedInput;
import org.thermohedge.scenario.model.ResultColumns;
import org.thermohedge.series.log.LogFile;
import org.thermohedge.series.log.LoggedValues;
import org.thermohedge.table.HeaderText;
import org.thermohedge.time.Readings;

/** A controller's CSV from a run as a log, for a model on which the same scenario runs. */
final class RunLog {
  private static final String SOLAR = "weather:solar";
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
  private final String zone;
  private final List<String> inputs;
  private final List<FittedInput> sources = new ArrayList<>();

  static boolean holds(LogFile table) {
    List<String> columns = table.columns();
    return columns.containsAll(ResultColumns.LEADING)
        && columns.contains(POWER)
        && !zones(columns).isEmpty();
  }

  /**
   * Finds the zone and its inputs.
   *
   * @param indoor a zone, needed if there are several
   * @param heat the columns to take as inputs; none for those that serve the zone
   */
  RunLog(
      Path file,
      LogFile table,
      @Nullable String indoor,
      List<String> heat,
      Consumer<String> notices) {
    this.file = file;
    this.table = table;
    this.run = recordBeside(file);
    List<String> columns = table.columns();
    List<String> zones = zones(columns);
    this.allInputs =
        columns.subList(0, columns.indexOf(zones.get(0))).stream()
            .dropWhile(column -> !ResultColumns.LEADING.contains(column))
            .filter(column -> !ResultColumns.LEADING.contains(column))
            .toList();
    if (indoor == null && zones.size() > 1) {
      throw refusal(
          "has the zones %s, and a fitted model has one. Set --indoor to one of them."
              .formatted(HeaderText.list(zones)));
    }
    this.zone = indoor == null ? zones.get(0) : table.columnNamed(indoor, "indoor");
    this.inputs =
        heat.isEmpty()
            ? inputsOfZone()
            : heat.stream().map(name -> table.columnNamed(name, "heat")).toList();
    for (String input : inputs) {
      sources.add(source(input));
    }
    notices.accept(
        "%s is from a run: the zone is %s at \"until\", and the heat is from %s."
            .formatted(file, HeaderText.quote(zone), HeaderText.list(inputs)));
    if (columns.contains("weather:gains")) {
      notices.accept(file + " has internal gains, of which the model can hold only a steady part.");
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

  private List<String> inputsOfZone() {
    if (run.isEmpty() && allInputs.size() > 1) {
      throw refusal(
          "has the inputs %s, and no %s beside it to say which heat and which cool. Keep it in its run's folder, or name each heater with --heat."
              .formatted(HeaderText.list(allInputs), RunRecord.NAME));
    }
    int index = zoneIndex();
    return allInputs.stream()
        .filter(
            input ->
                actuator(input)
                    .map(one -> one.heats().contains(index) || one.cools().contains(index))
                    .orElse(true))
        .toList();
  }

  private int zoneIndex() {
    return zones(table.columns()).indexOf(zone);
  }

  private Optional<Device> actuator(String input) {
    return run.stream()
        .flatMap(stored -> stored.inputs().stream())
        .filter(one -> one.name().equals(input))
        .findFirst();
  }

  /**
   * Temperatures cannot tell a large building with a strong heater from a small one with a weak
   * heater, and the two need the same moves. So all that matters is that a unit costs the right
   * power.
   */
  private FittedInput source(String input) {
    double[] values = table.numbers(input, "heat");
    double unitsPerKw = unitsPerBoughtKw(input, values);
    boolean inKw = unitsPerKw >= LEAST_COP && unitsPerKw <= MOST_COP;
    Optional<Device> actuator = actuator(input);
    return new FittedInput(
        allInputs.contains(input) ? input : "heating",
        actuator.map(one -> one.heats().isEmpty() && !one.cools().isEmpty()).orElse(false),
        actuator.map(Device::min).orElse(0.0),
        actuator
            .map(Device::max)
            .orElseGet(() -> Arrays.stream(values).filter(Double::isFinite).max().orElse(0)),
        inKw ? 1 : 1 / unitsPerKw,
        inKw ? unitsPerKw : 1);
  }

  /**
   * Over the steps in which the input ran alone, or else by least squares; 1 if it never drew
   * power.
   */
  private double unitsPerBoughtKw(String input, double[] values) {
    double[] boughtKw = table.numbers(POWER, "heat");
    List<double[]> others =
        allInputs.stream()
            .filter(other -> allInputs.contains(input) && !other.equals(input))
            .map(other -> table.numbers(other, "heat"))
            .toList();
    int[] running =
        IntStream.range(0, values.length).filter(k -> values[k] > 0 && boughtKw[k] > 0).toArray();
    int[] alone =
        Arrays.stream(running).filter(k -> others.stream().allMatch(one -> one[k] == 0)).toArray();
    if (alone.length == 0 && running.length > others.size()) {
      double kwPerUnit = fittedKwPerUnit(values, others, boughtKw, running);
      if (kwPerUnit > 0) {
        return Double.parseDouble(Digits.significant(1 / kwPerUnit, 4));
      }
    }
    double units = 0;
    double kw = 0;
    for (int k : alone.length > 0 ? alone : running) {
      units += values[k] + others.stream().mapToDouble(other -> other[k]).sum();
      kw += boughtKw[k];
    }
    return kw > 0 ? Double.parseDouble(Digits.significant(units / kw, 4)) : 1;
  }

  /** NaN where the inputs moved in step, so that their shares of the power cannot be told. */
  private static double fittedKwPerUnit(
      double[] values, List<double[]> others, double[] boughtKw, int[] rows) {
    SimpleMatrix[] columns =
        Stream.concat(Stream.of(values), others.stream())
            .map(column -> at(rows, column))
            .filter(column -> column.normF() > 0)
            .toArray(SimpleMatrix[]::new);
    SimpleMatrix units = new SimpleMatrix(rows.length, 0).concatColumns(columns);
    return units.hasUncountable() || units.svd(true).rank() < columns.length
        ? Double.NaN
        : units.solve(at(rows, boughtKw)).get(0);
  }

  private static SimpleMatrix at(int[] rows, double[] column) {
    return new SimpleMatrix(Arrays.stream(rows).mapToDouble(k -> column[k]).toArray());
  }

  /** The zone's temperature in a row is that at the next row's time. */
  LoggedValues values(@Nullable String outdoor, @Nullable String solar) {
    long[] times = table.seconds();
    long step = Readings.medianInterval(times);
    double[] atEnd = table.numbers(zone, "indoor");
    double[] indoor = new double[times.length];
    Arrays.setAll(
        indoor, k -> k > 0 && times[k] - times[k - 1] == step ? atEnd[k - 1] : Double.NaN);
    double[] heatKw = new double[times.length];
    for (int i = 0; i < sources.size(); i++) {
      FittedInput source = sources.get(i);
      double[] units = table.numbers(inputs.get(i), "heat");
      Arrays.setAll(
          heatKw, k -> heatKw[k] + (source.cools() ? -1 : 1) * source.kwPerUnit() * units[k]);
    }
    String sun = solar == null && table.columns().contains(SOLAR) ? SOLAR : solar;
    return new LoggedValues(
        Arrays.stream(times).mapToDouble(time -> (double) (time - times[0])).toArray(),
        indoor,
        table.numbers(outdoor == null ? "outdoor" : outdoor, "outdoor"),
        heatKw,
        sun == null ? new double[times.length] : table.numbers(sun, "solar"));
  }

  OptionalDouble groundCelsius() {
    return run.stream()
        .map(
            stored ->
                Document.value(stored.scenario(), RunRecord.NAME).get("weather").get("ground"))
        .filter(DocumentNode::isNumber)
        .mapToDouble(DocumentNode::number)
        .findFirst();
  }

  IdentifiedModelFile model(@Nullable Double floorArea, double otherwise) {
    long minutes = Readings.medianInterval(table.seconds()) / 60;
    return new IdentifiedModelFile(
        floorArea == null ? run.map(RunRecord::floorArea).orElse(otherwise) : floorArea,
        zoneIndex() < 0 ? Structure.ROOM : zone,
        minutes >= SHORTEST_STEP_MINUTES && minutes <= LONGEST_STEP_MINUTES
            ? OptionalInt.of((int) minutes)
            : OptionalInt.empty(),
        sources,
        "In the run's own units. kw_per_unit / cop is the power that a unit bought there.");
  }

  private BadInputException refusal(String predicate) {
    return new BadInputException(file + " " + predicate);
  }
}
