package org.thermohedge.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermohedge.chart.PrintOptions;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.run.Comparison;
import org.thermohedge.report.run.FigureChoice;
import org.thermohedge.report.run.SeedResults;
import org.thermohedge.report.tune.TuneResults;
import org.thermohedge.results.FileNames;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.StepTable;
import org.thermohedge.simulation.Step;
import org.thermohedge.tuning.sweep.PeriodPart;

/**
 * Draws the figures and the page of a saved result again. Its data is not touched.
 *
 * @hidden
 */
public final class Redrawing {
  private Redrawing() {}

  /**
   * Returns notices.
   *
   * @param part the part of a sweep's period that figures show; empty for each one's usual part
   */
  public static List<String> of(
      Path saved, PrintOptions print, FigureChoice choice, Optional<PeriodPart> part) {
    String kind = Manifest.in(saved).map(Manifest::kind).orElse(RunResults.KIND);
    if (!RunResults.KIND.equals(kind) && !"tune".equals(kind)) {
      throw new BadInputException(
          saved
              + " holds the results of "
              + kind
              + ", and report redraws only those of run and tune. Repeat that command.");
    }
    ResultFolder folder = ResultFolder.check(saved, kind, List.of()).printed(print);
    if (RunResults.KIND.equals(kind)) {
      if (part.isPresent()) {
        throw new BadInputException(
            "--part is for the results of tune, and "
                + saved
                + " holds those of run. Use --from and --days.");
      }
      return run(folder, choice);
    }
    if (choice.from() != null || choice.days() != null) {
      throw new BadInputException(
          "--from and --days choose among a run's days, and "
              + saved
              + " holds the results of tune. Use --part.");
    }
    return TuneResults.redraw(folder, choice.controllers(), part);
  }

  private static List<String> run(ResultFolder folder, FigureChoice choice) {
    Path saved = folder.path();
    if (!Files.exists(saved.resolve(RunRecord.NAME))) {
      throw new BadInputException(
          saved
              + " has no "
              + RunRecord.NAME
              + ". Name a folder that \"run\" has written, or a log of \"plan\".");
    }
    RunRecord run = RunRecord.read(saved);
    Comparison comparison =
        new Comparison(run, steps(saved, run), SeedResults.read(saved, run).orElse(null));
    return folder.publish(
        bundle -> {
          bundle.copy(saved.resolve(RunRecord.NAME));
          if (Files.exists(saved.resolve(RunResults.SUMMARY))) {
            bundle.copy(saved.resolve(RunResults.SUMMARY));
          } else {
            RunResults.summary(bundle, comparison);
          }
          for (RunRecord.Entrant entrant : run.controllers()) {
            bundle.copy(saved.resolve(entrant.file()));
          }
          RunResults.present(bundle, comparison, choice);
        });
  }

  private static List<List<Step>> steps(Path saved, RunRecord run) {
    List<RunRecord.Entrant> entrants = run.controllers();
    if (entrants.isEmpty()
        || entrants.stream()
                .map(RunRecord.Entrant::file)
                .distinct()
                .filter(FileNames::isPlain)
                .count()
            != entrants.size()
        || entrants.stream().map(RunRecord.Entrant::name).distinct().count() != entrants.size()
        || run.zones().isEmpty()
        || !hasClock(run)) {
      throw Manifest.damaged(saved.resolve(RunRecord.NAME));
    }
    List<List<Step>> steps = new ArrayList<>();
    int whole = -1;
    for (RunRecord.Entrant entrant : entrants) {
      List<Step> own = StepTable.read(saved.resolve(entrant.file()), run);
      steps.add(own);
      boolean finished = entrant.failure().isEmpty();
      whole = finished && whole < 0 ? own.size() : whole;
      if ((finished && (own.isEmpty() || own.size() != whole))
          || entrant.hardestStep() < 0
          || entrant.hardestStep() >= Math.max(1, own.size())
          || entrant.lower().length != entrant.upper().length) {
        throw Manifest.damaged(saved.resolve(entrant.file()));
      }
    }
    return steps;
  }

  private static boolean hasClock(RunRecord run) {
    try {
      return !run.clock().getId().isEmpty();
    } catch (DateTimeException e) {
      return false;
    }
  }
}
