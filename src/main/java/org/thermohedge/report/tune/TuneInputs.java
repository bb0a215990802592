package org.thermohedge.report.tune;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.input.ShellWords;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.page.PageRecord;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.RunRecord;

/**
 * How a sweep was asked for, and what it read. Its components are stored.
 *
 * @param typed the command's arguments
 * @param source the scenario file and each {@code --set}, as they were typed
 * @param options the other arguments that the results depend on
 * @param workingFolder where the relative paths among the arguments start
 * @param scenario with only the tuned controllers, its overrides applied and its paths absolute
 * @param files the scenario file, then every file that a point read
 */
public record TuneInputs(
    String version,
    List<String> typed,
    List<String> source,
    List<String> options,
    String workingFolder,
    String scenario,
    List<RunRecord.InputFile> files) {
  static final String FILE = "command.json";

  /** Those of a saved sweep; empty if an earlier release wrote it. */
  public static Optional<TuneInputs> in(Path folder) {
    return Manifest.in(folder)
        .filter(ours -> ours.files().contains(FILE))
        .map(ours -> PageRecord.read(folder.resolve(FILE), TuneInputs.class));
  }

  /** The words of the command that runs one of the controllers as the scenario has it. */
  List<String> runOf(String controller) {
    return Stream.of(List.of("thermohedge", "run"), source, List.of("--controller", controller))
        .flatMap(List::stream)
        .toList();
  }

  void addTo(Page page) {
    page.paragraph(
            "ThermoHedge "
                + version
                + ". \"thermohedge report DIR --bundle FILE.zip\" packs all this for another machine.")
        .code("thermohedge " + ShellWords.joined(typed))
        .code(scenario)
        .table(
            "files",
            new DisplayTable(
                List.of("Input", "SHA-256"),
                files.stream().map(file -> List.of(file.path(), file.sha256())).toList()));
  }
}
