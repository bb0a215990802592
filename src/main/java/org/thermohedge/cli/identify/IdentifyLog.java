package org.thermohedge.cli.identify;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.Log;
import org.thermohedge.building.identification.LogRow;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.LogFile;
import org.thermohedge.series.Quantity;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code identify} that say what is in the log, and the reading of it. */
final class IdentifyLog {
  private static final double SECONDS_PER_HOUR = 3600;

  /** As kW, a peak or a heat loss above these would be a campus's; as W, it is a house's. */
  private static final double LARGEST_LIKELY_KW = 500;

  private static final double LARGEST_LIKELY_KW_PER_KELVIN = 20;

  @Parameters(paramLabel = "LOG", description = "A table with a row for each time.")
  Path file;

  @Option(
      names = "--indoor",
      required = true,
      paramLabel = "COLUMN",
      description = "Indoor temperature.")
  private String indoor;

  @Option(
      names = "--outdoor",
      required = true,
      paramLabel = "COLUMN",
      description = "Outdoor temperature.")
  private String outdoor;

  @Option(
      names = "--heat",
      required = true,
      paramLabel = "COLUMN",
      description = "Heating power from this row until the next; negative for cooling.")
  private String heat;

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
      description = "W or kW. Default: as the header says, else judged by size, with a notice.")
  private @Nullable String heatUnit;

  @Option(names = "--unit", paramLabel = "UNIT", description = "Of both temperatures: C, F or K.")
  private @Nullable String temperatureUnit;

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

  boolean sunlit() {
    return solar != null;
  }

  Log read(Consumer<String> notices) {
    if (!(maxGapHours >= 0)) {
      throw new BadInputException("--max-gap-hours must be 0 or more, not " + maxGapHours + ".");
    }
    LogFile log =
        LogFile.read(
            file,
            time,
            new ReadOptions(null, null, timezone, ZoneOffset.UTC, maxGapHours, dateOrder, "--"));
    double[] seconds = log.seconds();
    double[] inside = log.column(indoor, Quantity.TEMPERATURE, temperatureUnit);
    double[] outside = log.column(outdoor, Quantity.TEMPERATURE, temperatureUnit);
    if (Arrays.equals(inside, outside)) {
      throw new BadInputException(
          file + ": --indoor and --outdoor have the same values. Name two different columns.");
    }
    double[] heatKw = heatKw(log, inside, outside, notices);
    double[] sun =
        solar == null ? new double[seconds.length] : log.column(solar, Quantity.IRRADIANCE, null);
    List<LogRow> rows = new ArrayList<>();
    for (int k = 0; k < seconds.length; k++) {
      rows.add(new LogRow(seconds[k] / SECONDS_PER_HOUR, inside[k], outside[k], heatKw[k], sun[k]));
    }
    Log usable = Log.of(rows, maxGapHours);
    usable.gapNotice().ifPresent(notice -> notices.accept(file + " " + notice));
    return usable;
  }

  private double[] heatKw(
      LogFile log, double[] inside, double[] outside, Consumer<String> notices) {
    if (heatUnit != null || log.statedUnit(heat).isPresent()) {
      return log.column(heat, Quantity.POWER, heatUnit);
    }
    double[] numbers = log.column(heat, Quantity.POWER, "kW");
    double[] sizes = Arrays.stream(numbers).filter(Double::isFinite).map(Math::abs).toArray();
    double peak = Arrays.stream(sizes).max().orElse(0);
    double kelvin =
        IntStream.range(0, inside.length)
            .mapToDouble(k -> Math.abs(inside[k] - outside[k]))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    boolean watts =
        peak > LARGEST_LIKELY_KW
            || Arrays.stream(sizes).average().orElse(0) > LARGEST_LIKELY_KW_PER_KELVIN * kelvin;
    notices.accept(
        String.format(
            Locale.ROOT,
            "%s does not give the unit of %s. It peaks at %.1f, so it is read as %s. If that is"
                + " wrong, add --heat-unit %s.",
            file,
            heat,
            peak,
            watts ? "W" : "kW",
            watts ? "kW" : "W"));
    return watts ? log.column(heat, Quantity.POWER, "W") : numbers;
  }
}
