package org.thermohedge.cli.identify;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.model.PriorModel;
import org.thermohedge.series.log.LogColumns;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LogColumns.Named;
import org.thermohedge.series.log.LogFile;
import org.thermohedge.series.log.LoggedValues;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code identify} that say what is in the log, and the reading of it. */
final class IdentifyLog {
  private static final double LEAST_COP = 0.5;
  private static final double MOST_COP = 10;

  @Parameters(
      paramLabel = "LOG",
      description =
          "A table with a column or rows for each sensor, or a controller's CSV from a run.")
  Path file;

  @Option(
      names = "--indoor",
      paramLabel = "COLUMN",
      description =
          "Indoor temperature, once for each zone. Needed, like --outdoor and --heat or --electricity, unless LOG is a run's.")
  private List<String> indoor = new ArrayList<>();

  @Option(names = "--outdoor", paramLabel = "COLUMN", description = "Outdoor temperature.")
  private @Nullable String outdoor;

  @Option(
      names = "--heat",
      paramLabel = "COLUMN",
      description =
          "Heating power from this row until the next, negative for cooling; or an energy, a meter,"
              + " a run time or a switch. For one zone, several add up. For several, the n-th belongs to the n-th zone.")
  private List<String> heat = new ArrayList<>();

  @Option(
      names = "--heater-kw",
      paramLabel = "KW",
      description =
          "The heat at full power, for each --heat that is a run time, a share or a switch;"
              + " negative for cooling.")
  private List<Double> heaterKw = new ArrayList<>();

  @Option(
      names = "--electricity",
      paramLabel = "COLUMN",
      description =
          "A heat pump's power or meter, which may count hot water too. In place of --heat, the pump is taken to be a typical one. Beside it, the COP is fitted.")
  private @Nullable String electricity;

  @Option(
      names = "--flow",
      paramLabel = "COLUMN",
      description =
          "A heat pump's flow temperature. It gives the COP and the emitter, and tells hot water from heating.")
  private @Nullable String flow;

  @Option(
      names = "--cop",
      paramLabel = "COP",
      description = "From the data sheet, at 7 °C outdoors and a flow of 35 °C. Default: 5.14.")
  private @Nullable Double cop;

  @Option(
      names = "--pv",
      paramLabel = "COLUMN",
      description = "In place of --solar: a PV system's power or meter, as a measure of sunshine.")
  private @Nullable String pv;

  @Option(
      names = "--pv-kw",
      paramLabel = "KW",
      description = "Its power at 1000 W/m². Default: judged by its brightest hour.")
  private @Nullable Double pvKw;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description =
          "An RC network of your own to calibrate, with its values as the prior. Write NAME=COLUMN to say which of its zones or inputs an --indoor or a --heat is.")
  @Nullable Path model;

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

  @Option(names = "--electricity-unit", paramLabel = "UNIT", description = "W, kW, Wh or kWh.")
  private @Nullable String electricityUnit;

  @Option(names = "--pv-unit", paramLabel = "UNIT", description = "W, kW, Wh or kWh.")
  private @Nullable String pvUnit;

  @Option(names = "--unit", paramLabel = "UNIT", description = "Of the temperatures: C, F or K.")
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
      description = "Of dates with no offset, and of the clock that gains follow. Default: UTC.")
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
  double maxGapHours = ReadOptions.DEFAULT_MAX_GAP_HOURS;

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

  Survey read(Consumer<String> notices) {
    checkOptions();
    Premises premises =
        new Premises(
            floorArea, ground, model == null ? null : PriorModel.read(model), indoor, heat);
    LogFile table =
        new LogFile(
            file,
            time,
            new ReadOptions(null, null, timezone, ZoneOffset.UTC, maxGapHours, dateOrder, "--"));
    if (!RunLog.holds(table)) {
      LoggedValues values = table.values(columns(table, premises), notices);
      return new SensorLog(file, values, premises, notices).survey(cop, pvKw);
    }
    if (Stream.of(electricity, flow, cop, pv).anyMatch(Objects::nonNull)) {
      throw new BadInputException(
          file
              + " is from a run, whose power, flow and sunshine are read unasked. Leave out --electricity, --flow, --cop and --pv.");
    }
    if (!heaterKw.isEmpty()
        || Stream.of(heatUnit, temperatureUnit, outdoorUnit, solarUnit)
            .anyMatch(Objects::nonNull)) {
      notices.accept(
          file + " has a run's own units, so --heater-kw and the options for units are not used.");
    }
    return new RunLog(file, table, premises, notices).survey(outdoor, solar);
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
    if (cop != null && !(cop >= LEAST_COP && cop <= MOST_COP)) {
      throw new BadInputException("--cop must be from 0.5 to 10, not " + cop + ".");
    }
    if (pvKw != null && !(pvKw > 0 && pvKw < 1e9)) {
      throw new BadInputException("--pv-kw must be a power in kW above 0, not " + pvKw + ".");
    }
    require("--solar-unit", solarUnit, "--solar", solar);
    require("--electricity-unit", electricityUnit, "--electricity", electricity);
    require("--pv-unit", pvUnit, "--pv", pv);
    require("--pv-kw", pvKw, "--pv", pv);
    if (solar != null && pv != null) {
      throw new BadInputException("--pv stands in for --solar. Give only one, best --solar.");
    }
    if (cop != null && electricity != null && !heat.isEmpty()) {
      throw new BadInputException(
          "--heat and --electricity together give the COP. Leave out --cop.");
    }
  }

  private static void require(
      String option, @Nullable Object value, String needed, @Nullable String column) {
    if (value != null && column == null) {
      throw new BadInputException(option + " needs " + needed + ", the column that it is for.");
    }
  }

  private LogColumns columns(LogFile table, Premises premises) {
    if (indoor.isEmpty() || outdoor == null || (heat.isEmpty() && electricity == null)) {
      throw new BadInputException(
          file
              + " needs --indoor, --outdoor, and --heat or --electricity. Set each to a part of one of: "
              + table.choices()
              + ".");
    }
    Map<LogExtra, Named> extras = new EnumMap<>(LogExtra.class);
    add(extras, LogExtra.SOLAR, solar, solarUnit);
    add(extras, LogExtra.PV, pv, pvUnit);
    add(extras, LogExtra.ELECTRICITY, electricity, electricityUnit);
    add(extras, LogExtra.FLOW, flow, null);
    return new LogColumns(
        premises.indoorColumns().stream().map(name -> new Named(name, temperatureUnit)).toList(),
        new Named(outdoor, outdoorUnit == null ? temperatureUnit : outdoorUnit),
        premises.heatColumns().stream().map(name -> new Named(name, heatUnit)).toList(),
        heaterKw,
        extras);
  }

  private static void add(
      Map<LogExtra, Named> extras, LogExtra extra, @Nullable String name, @Nullable String unit) {
    if (name != null) {
      extras.put(extra, new Named(name, unit));
    }
  }
}
