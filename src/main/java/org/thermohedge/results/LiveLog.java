package org.thermohedge.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.live.FinishedStep;
import org.thermohedge.simulation.live.LoggedStep;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * The CSV file to which {@code plan} adds each step once it has ended. It holds all that its page
 * needs, so the scenario and its files may move on.
 *
 * @param rooms the zones that are no tanks
 * @param entries at least one, in order of time
 * @hidden
 */
public record LiveLog(
    List<String> zones, List<String> rooms, ZoneId clock, String currency, List<LogEntry> entries) {
  private static final String OPENING = "time,until,outdoor,forecast,price,";
  private static final String EXPECTED = ":expected";
  private static final String DRAW = ":draw_kw";
  private static final String THERMOSTAT = "thermostat:";
  private static final int LONGEST_ROW_BYTES = 1 << 16;

  /**
   * What a building under one controller did in a step.
   *
   * @param zones at its end; NaN where not measured
   */
  public record StepUse(double powerKw, double modelCost, double[] zones) {}

  /** One row, in the terms of {@link LoggedStep}. */
  public record LogEntry(
      Instant time,
      Instant until,
      double outdoor,
      double price,
      double cost,
      List<Band> comfort,
      double[] predicted,
      StepUse real,
      StepUse thermostat,
      double storedHeatValue) {
    public double hours() {
      return (until.getEpochSecond() - time.getEpochSecond()) / 3600.0;
    }
  }

  /**
   * Adds a step in place of any earlier row of it, or starts an empty log if there is none yet. A
   * log that cannot be written gives a warning, since the heating must go on.
   */
  public static void append(
      Path file,
      Setup setup,
      String currency,
      Optional<LoggedStep> step,
      Consumer<String> notices) {
    try {
      String header = Csv.line(header(setup.model()));
      String found = firstLine(file);
      if (!found.isEmpty() && !isLog(found)) {
        notices.accept(
            "warning: "
                + file
                + " is not a log of plan's, so it is left as it is and nothing is logged. Give --log another file.");
        return;
      }
      if (!found.isEmpty() && !found.equals(header.strip())) {
        notices.accept(
            "The log's columns have changed. The old one is kept as " + setAside(file) + ".");
        found = "";
      }
      if (found.isEmpty()) {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Files.writeString(file, header);
      }
      if (step.isPresent()) {
        addRow(file, Csv.line(row(setup, currency, step.get())));
      }
    } catch (IOException e) {
      notices.accept(
          "warning: " + AtomicFile.unwritable(file, e, "This step is not logged.").getMessage());
    }
  }

  private static boolean isLog(String header) {
    return header.startsWith(OPENING) && header.contains("," + THERMOSTAT + "cost,");
  }

  private static String firstLine(Path file) throws IOException {
    if (!Files.exists(file) || Files.size(file) == 0) {
      return "";
    }
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String line = text.readLine();
      return line.isEmpty() ? "\n" : line;
    }
  }

  private static Path setAside(Path file) throws IOException {
    int number = 1;
    while (Files.exists(Path.of(file + ".old-" + number))) {
      number++;
    }
    return Files.move(file, Path.of(file + ".old-" + number));
  }

  /** Writes over a last row that a power cut has torn, or that is of the same step. */
  private static void addRow(Path file, String row) throws IOException {
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "rw")) {
      byte[] tail = new byte[(int) Math.min(log.length(), LONGEST_ROW_BYTES)];
      long tailStart = log.length() - tail.length;
      log.seek(tailStart);
      log.readFully(tail);
      String text = new String(tail, ISO_8859_1);
      int end = text.lastIndexOf('\n') + 1;
      int lastRow = text.lastIndexOf('\n', end - 2) + 1;
      boolean sameStep = text.startsWith(row.substring(0, row.indexOf(',') + 1), lastRow);
      log.setLength(end == 0 ? log.length() : tailStart + (sameStep ? lastRow : end));
      log.seek(log.length());
      log.write(((end == 0 ? "\n" : "") + row).getBytes(UTF_8));
    }
  }

  private static List<String> header(ThermalModel model) {
    List<String> header = new ArrayList<>(Arrays.asList(OPENING.split(",")));
    model.inputs().forEach(input -> header.add(input.name()));
    header.addAll(List.of("power_kw", "cost", "cost:model"));
    for (String zone : model.zones()) {
      header.addAll(
          List.of(zone, zone + "_min", zone + "_max", zone + EXPECTED, THERMOSTAT + zone));
    }
    model.tanks().forEach(tank -> header.add(tank + DRAW));
    header.addAll(
        List.of(
            THERMOSTAT + "power_kw",
            THERMOSTAT + "cost",
            THERMOSTAT + "stored_heat_value",
            "log:timezone",
            "log:currency"));
    return header;
  }

  private static List<Object> row(Setup setup, String currency, LoggedStep logged) {
    FinishedStep step = logged.step();
    LoggedStep.Alternative other = logged.thermostat();
    List<Object> row =
        new ArrayList<>(
            List.of(
                setup.local(step.start()),
                setup.local(step.start().plus(setup.period().step())),
                step.observed().outdoor(),
                logged.forecast(),
                logged.pricePerKwh()));
    Arrays.stream(step.move()).forEach(row::add);
    row.addAll(List.of(logged.powerKw(), logged.cost(), logged.modelCost()));
    for (int zone = 0; zone < step.zones().length; zone++) {
      Band band = step.comfort().get(zone);
      row.addAll(
          List.of(
              step.zones()[zone],
              band.min(),
              band.max(),
              step.predicted()[zone],
              other.zones()[zone]));
    }
    row.addAll(step.observed().drawsKw());
    row.addAll(
        List.of(
            other.powerKw(),
            other.cost(),
            other.storedHeatValue(),
            setup.timezone().getId(),
            currency));
    return row;
  }

  /** Reads a log, without a last row that is torn. */
  public static LiveLog read(Path file) {
    Sheet sheet = Sheet.read(file);
    if (sheet.rows().isEmpty() || !isLog(sheet.text(sheet.rows().get(0)))) {
      throw new BadInputException(
          file
              + " is not a log that plan --log has written. Name such a file, or a folder of results.");
    }
    List<String> names = sheet.rows().get(0).cells();
    int clockColumn = names.indexOf("log:timezone");
    List<Row> rows = new ArrayList<>(sheet.rows().subList(1, sheet.rows().size()));
    if (!rows.isEmpty() && rows.get(rows.size() - 1).width() <= clockColumn) {
      rows.remove(rows.size() - 1);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          file + " has no step yet. A step is logged by the call that follows it.");
    }
    return new LogReader(new Table(sheet, names, true, rows)).log();
  }

  /** Takes a table's columns by name. */
  private static final class LogReader {
    private final Table table;
    private final List<String> zones;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    LogReader(Table table) {
      this.table = table;
      zones =
          table.names().stream()
              .filter(name -> name.endsWith(EXPECTED))
              .map(name -> name.substring(0, name.length() - EXPECTED.length()))
              .toList();
    }

    LiveLog log() {
      Map<Instant, LogEntry> entries = new TreeMap<>();
      ZoneId clock = ZoneId.of("UTC");
      for (int i = 0; i < table.rows().size(); i++) {
        Row row = table.rows().get(i);
        try {
          LogEntry entry = entry(i);
          entries.put(entry.time(), entry);
          clock = ZoneId.of(row.cell(column("log:timezone")).replace("'", ""));
        } catch (DateTimeException e) {
          throw table.refusal(row, "the row is damaged (" + e.getMessage() + "). Remove it.");
        }
      }
      return new LiveLog(
          zones,
          zones.stream().filter(zone -> !table.names().contains(zone + DRAW)).toList(),
          clock,
          table.rows().get(table.rows().size() - 1).cell(column("log:currency")),
          List.copyOf(entries.values()));
    }

    private LogEntry entry(int i) {
      Row row = table.rows().get(i);
      return new LogEntry(
          OffsetDateTime.parse(row.cell(0)).toInstant(),
          OffsetDateTime.parse(row.cell(1)).toInstant(),
          needed("outdoor", i),
          needed("price", i),
          needed("cost", i),
          zones.stream()
              .map(
                  zone ->
                      new Band(
                          limit(number(zone + "_min", i), Double.NEGATIVE_INFINITY),
                          limit(number(zone + "_max", i), Double.POSITIVE_INFINITY)))
              .toList(),
          byZone("", EXPECTED, i),
          new StepUse(needed("power_kw", i), needed("cost:model", i), byZone("", "", i)),
          new StepUse(
              needed(THERMOSTAT + "power_kw", i),
              needed(THERMOSTAT + "cost", i),
              byZone(THERMOSTAT, "", i)),
          needed(THERMOSTAT + "stored_heat_value", i));
    }

    private static double limit(double celsius, double none) {
      return Double.isNaN(celsius) ? none : celsius;
    }

    private double[] byZone(String prefix, String suffix, int row) {
      return zones.stream().mapToDouble(zone -> number(prefix + zone + suffix, row)).toArray();
    }

    private double needed(String name, int row) {
      if (Double.isNaN(number(name, row))) {
        throw table.refusal(table.rows().get(row), name + " is empty. Remove the row.");
      }
      return number(name, row);
    }

    private double number(String name, int row) {
      return columns
          .computeIfAbsent(name, unused -> NumberColumn.read(table, column(name)).values())[row];
    }

    private int column(String name) {
      if (!table.names().contains(name)) {
        throw table.refusal("has lost its column " + name + ". Use the log as plan wrote it.");
      }
      return table.names().indexOf(name);
    }
  }
}
