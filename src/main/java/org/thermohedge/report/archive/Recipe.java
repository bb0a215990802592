package org.thermohedge.report.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.run.SeedResults;
import org.thermohedge.report.tune.TuneInputs;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.RunRecord;

/**
 * What made a saved result.
 *
 * @param command run or tune
 * @param options its arguments after the scenario
 * @param workingFolder where relative paths among them start
 * @param scenario YAML with absolute paths
 * @param data the files that were read, besides the scenario's own
 * @param table the name of the result's main table
 */
record Recipe(
    String version,
    String command,
    List<String> options,
    Path workingFolder,
    String scenario,
    List<RunRecord.InputFile> data,
    String table) {

  static Recipe of(Path saved) {
    String kind = Manifest.in(saved).map(Manifest::kind).orElse("run");
    if (kind.equals("tune")) {
      return ofTune(saved);
    }
    if (!kind.equals("run") || !Files.exists(saved.resolve(RunRecord.NAME))) {
      throw new BadInputException(
          saved
              + " holds no results of run or tune, so --bundle has nothing to pack. Name a folder that one of them has written.");
    }
    RunRecord run = RunRecord.read(saved);
    for (RunRecord.Entrant entrant : run.controllers()) {
      if (!entrant.is(type -> true)) {
        throw new BadInputException(
            saved
                + " has "
                + entrant.name()
                + ", a controller of a Java program, which no scenario can start. Run without it, and pack that.");
      }
    }
    List<String> seeds =
        SeedResults.read(saved, run)
            .map(repeats -> List.of("--seeds", Integer.toString(repeats.seeds().count())))
            .orElse(List.of());
    return new Recipe(
        run.version(),
        kind,
        seeds,
        Path.of(""),
        run.scenario(),
        afterTheScenario(run.files()),
        "summary.csv");
  }

  private static Recipe ofTune(Path saved) {
    TuneInputs tune =
        TuneInputs.in(saved)
            .orElseThrow(
                () ->
                    new BadInputException(
                        saved
                            + " was written by a version that did not record its command. Repeat the tune command, and then --bundle."));
    return new Recipe(
        tune.version(),
        "tune",
        tune.options(),
        Path.of(tune.workingFolder()),
        tune.scenario(),
        afterTheScenario(tune.files()),
        "results.csv");
  }

  private static List<RunRecord.InputFile> afterTheScenario(List<RunRecord.InputFile> files) {
    return files.stream().skip(1).toList();
  }
}
