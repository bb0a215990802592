package org.thermohedge.cli.identify;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.Log;
import org.thermohedge.building.identification.LogRow;
import org.thermohedge.building.identification.Site;
import org.thermohedge.building.identification.Structure;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.model.IdentifiedModelFile;
import org.thermohedge.scenario.model.IdentifiedModelFile.FittedInput;
import org.thermohedge.series.log.LogColumns;
import org.thermohedge.series.log.LogColumns.Named;
import org.thermohedge.series.log.LogFile;
import org.thermohedge.series.log.LoggedValues;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code identify} that say what is in the log, and the reading of it. */
final class IdentifyLog {
  private static final double DEFAULT_FLOOR_AREA = 100;

  @Parameters(
      paramLabel = "LOG",
      description =
          "A table with a column or rows for each sensor, or a controller's CSV from a run.")
  Path file;

  @Option(
      names = "--indoor",
      paramLabel = "COLUMN",
      description = "Indoor temperature. Needed, like --outdoor and --heat, unless LOG is a run's.")
  private @Nullable String indoor;

  @Option(names = "--outdoor", paramLabel = "COLUMN", description = "Outdoor temperature.")
  private @Nullable String outdoor;

  @Option(
      names = "--heat",
      paramLabel = "COLUMN",
      description =
          "Heating power from this row until the next, negative for cooling; or an energy, a meter,"
              + " a run time or a switch. Several add up.")
  private List<String> heat = new ArrayList<>();

  @Option(
      names = "--heater-kw",
      paramLabel = "KW",
      description =
          "The heat at full power, for each --heat that is a run time, a share or a switch;"
              + " negative for cooling.")
  private List<Double> heaterKw = new ArrayList<>();

  @Option(names = "--solar", paramLabel = "COLUMN", description = "Global horizontal irradiance.")
  private @Nullable String solar;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "Dates or elapsed seconds. Default: found in the log.")
  private @Nullable String time;

  @Option(
      names = "--heat-unit",
      paramLabel = "UNIT",
      description =
          "Such as W, kW, Wh, kWh, s, min, h or %%. Default: as the header says, else judged by"
              + " size, with a notice.")
  private @Nullable String heatUnit;

  @Option(names = "--unit", paramLabel = "UNIT", description = "Of both temperatures: C, F or K.")
  private @Nullable String temperatureUnit;

  @Option(
      names = "--outdoor-unit",
      paramLabel = "UNIT",
      description = "Of the outdoor temperature, where it differs.")
  private @Nullable String outdoorUnit;

  @Option(names = "--solar-unit", paramLabel = "UNIT", description = "Such as W/m2 or kW/m2.")
  private @Nullable String solarUnit;

  @Option(
      names = "--timezone",
      paramLabel = "ZONE",
      description = "Of dates with no offset. Default: UTC.")
  private @Nullable ZoneId timezone;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "For dates such as 01/02/2024: ${COMPLETION-CANDIDATES}.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--max-gap-hours",
      paramLabel = "H",
      description = "The longest gap to bridge; the log is cut at longer ones. Default: 3.")
  private double maxGapHours = ReadOptions.DEFAULT_MAX_GAP_HOURS;

  @Option(
      names = "--floor-area",
      paramLabel = "M2",
      description = "For the model file; it has no part in the fit. Default: a run's, else 100.")
  private @Nullable Double floorArea;

  @Option(
      names = "--ground",
      paramLabel = "CELSIUS",
      description =
          "The ground's temperature, to try a link to it too. Default: a run's, else none.")
  private @Nullable Double ground;

  /**
   * What is to be fitted.
   *
   * @param model all that the model file holds besides the fit
   */
  record Subject(Log log, Site site, IdentifiedModelFile model) {}

  Subject read(Consumer<String> notices) {
    checkOptions();
    LogFile table =
        new LogFile(
            file,
            time,
            new ReadOptions(null, null, timezone, ZoneOffset.UTC, maxGapHours, dateOrder, "--"));
    if (RunLog.holds(table)) {
      if (!heaterKw.isEmpty()
          || Stream.of(heatUnit, temperatureUnit, outdoorUnit, solarUnit)
              .anyMatch(Objects::nonNull)) {
        notices.accept(
            file
                + " has a run's own units, so --heater-kw and the options for units are not used.");
      }
      RunLog run = new RunLog(file, table, indoor, heat, notices);
      LoggedValues values = run.values(outdoor, solar);
      return subject(
          values, run.model(floorArea, DEFAULT_FLOOR_AREA), run.groundCelsius(), notices);
    }
    LoggedValues values = table.values(columns(table), notices);
    return subject(values, model(values.heatKw()), OptionalDouble.empty(), notices);
  }

  private void checkOptions() {
    if (!(maxGapHours >= 0)) {
      throw new BadInputException("--max-gap-hours must be 0 or more, not " + maxGapHours + ".");
    }
    if (floorArea != null && !(floorArea > 0 && floorArea < 1e9)) {
      throw new BadInputException(
          "--floor-area must be an area in m² above 0, not " + floorArea + ".");
    }
    if (ground != null && !(Math.abs(ground) < 40)) {
      throw new BadInputException("--ground must be a temperature in °C, not " + ground + ".");
    }
    for (double kw : heaterKw) {
      if (kw == 0 || !(Math.abs(kw) < 1e9)) {
        throw new BadInputException(
            "--heater-kw must be a power in kW, negative for cooling, not " + kw + ".");
      }
    }
    if (solarUnit != null && solar == null) {
      throw new BadInputException("--solar-unit needs --solar, the column that it is for.");
    }
  }

  private LogColumns columns(LogFile table) {
    if (indoor == null || outdoor == null || heat.isEmpty()) {
      throw new BadInputException(
          file
              + " needs --indoor, --outdoor and --heat. Set each to a part of one of: "
              + table.choices()
              + ".");
    }
    return new LogColumns(
        new Named(indoor, temperatureUnit),
        new Named(outdoor, outdoorUnit == null ? temperatureUnit : outdoorUnit),
        heat.stream().map(name -> new Named(name, heatUnit)).toList(),
        heaterKw,
        solar == null ? null : new Named(solar, solarUnit));
  }

  private IdentifiedModelFile model(double[] heatKw) {
    DoubleSummaryStatistics kw = Arrays.stream(heatKw).filter(Double::isFinite).summaryStatistics();
    List<FittedInput> inputs = new ArrayList<>();
    if (kw.getMax() > 0) {
      inputs.add(new FittedInput("heating", false, 0, kw.getMax(), 1, 1));
    }
    if (kw.getMin() < 0) {
      inputs.add(new FittedInput("cooling", true, 0, -kw.getMin(), 1, 1));
    }
    return new IdentifiedModelFile(
        floorArea == null ? DEFAULT_FLOOR_AREA : floorArea,
        Structure.ROOM,
        OptionalInt.empty(),
        inputs,
        "kW; max is the most in the log. Set max and cop to your plant's.");
  }

  private Subject subject(
      LoggedValues values,
      IdentifiedModelFile model,
      OptionalDouble runsGround,
      Consumer<String> notices) {
    List<LogRow> rows = new ArrayList<>();
    for (int k = 0; k < values.seconds().length; k++) {
      rows.add(
          new LogRow(
              values.seconds()[k] / 3600,
              values.indoor()[k],
              values.outdoor()[k],
              values.heatKw()[k],
              values.solar()[k]));
    }
    Log usable = Log.of(rows, maxGapHours);
    usable.gapNotice().ifPresent(notice -> notices.accept(file + " " + notice));
    Site site =
        new Site(
            Arrays.stream(values.solar()).anyMatch(sun -> sun > 0),
            model.floorArea(),
            ground == null ? runsGround : OptionalDouble.of(ground));
    return new Subject(usable, site, model);
  }
}
