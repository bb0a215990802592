package org.thermohedge.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.series.Inspection;
import org.thermohedge.series.Quantity;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a file is read, so that a user can check it before a run. */
@Command(
    name = "inspect",
    description =
        "Show how a weather, price, forecast or samples file is read, or list an FMU's variables.")
final class InspectCommand implements Callable<Integer> {
  private static final int GAPS_LISTED = 10;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file, as you downloaded or saved it.")
  private Path file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The value column, by a unique part of its name.")
  private @Nullable String column;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "The values' unit, such as F, 0.1C, EUR/MWh or ct/kWh.")
  private @Nullable String unit;

  @Option(
      names = "--timezone",
      paramLabel = "Z",
      description = "The zone of times that have no offset, such as Europe/Berlin or +01:00.")
  private @Nullable String timezone;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first or month-first, for dates such as 03/04/2025.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--quantity",
      paramLabel = "Q",
      description =
          "temperature, price, irradiance, co2, electricity, power or gains. Default: what the file holds.")
  private @Nullable Quantity quantity;

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "For an FMU: list only the variables whose name or description has this text.")
  private @Nullable String filter;

  @Override
  public Integer call() throws JsonProcessingException {
    boolean fmu = file.toString().toLowerCase(Locale.ROOT).endsWith(".fmu");
    if (fmu && quantity == null && column == null) {
      FmuListing.print(file, filter, json, spec.commandLine().getOut());
      return ExitCode.DONE;
    }
    if (filter != null) {
      throw new BadInputException(
          "--filter picks among the variables of an FMU. For a table or an FMU's weather, use --column.");
    }
    ReadOptions options =
        new ReadOptions(
            column,
            unit,
            zone(),
            ZoneOffset.UTC,
            ReadOptions.DEFAULT_MAX_GAP_HOURS,
            dateOrder,
            "--");
    Inspection inspection = Inspection.of(file, quantity, options);
    inspection.notices().forEach(spec.commandLine().getErr()::println);
    if (json) {
      printJson(inspection, spec.commandLine().getOut());
    } else {
      printText(inspection, spec.commandLine().getOut());
    }
    return ExitCode.DONE;
  }

  private @Nullable ZoneId zone() {
    try {
      return timezone == null ? null : ZoneId.of(timezone);
    } catch (DateTimeException e) {
      throw new BadInputException(
          "--timezone \""
              + timezone
              + "\" is not a time zone. Use a name such as Europe/Berlin or UTC, or an offset such as +01:00.",
          e);
    }
  }

  private static void printJson(Inspection inspection, PrintWriter out)
      throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode root = mapper.valueToTree(inspection.facts());
    ArrayNode gaps = root.putArray("gap_list");
    for (Inspection.MissingStretch gap : inspection.gaps()) {
      gaps.addObject()
          .put("from", gap.from().toString())
          .put("to", gap.to().toString())
          .put("hours", gap.hours());
    }
    out.println(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(root));
  }

  private static void printText(Inspection inspection, PrintWriter out) {
    inspection
        .facts()
        .forEach((name, value) -> out.printf(Locale.ROOT, "%-13s %s%n", name, shown(value)));
    inspection.gaps().stream()
        .sorted(Comparator.comparingDouble(Inspection.MissingStretch::hours).reversed())
        .limit(GAPS_LISTED)
        .forEach(
            gap ->
                out.printf(
                    Locale.ROOT, "  %s to %s (%s h)%n", gap.from(), gap.to(), shown(gap.hours())));
    if (inspection.gaps().size() > GAPS_LISTED) {
      out.println(
          "  and "
              + (inspection.gaps().size() - GAPS_LISTED)
              + " more, none longer; --json lists them all");
    }
  }

  private static String shown(Object value) {
    return value instanceof Double number
        ? Digits.significant(number, 6)
        : value.toString().replaceAll("\\p{Cc}", "?");
  }
}
