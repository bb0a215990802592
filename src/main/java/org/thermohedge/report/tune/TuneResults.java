package org.thermohedge.report.tune;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.page.PageRecord;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.SweepResult;
import org.thermohedge.tuning.sweep.Tuned;

/**
 * A sweep's folder of tables, figures, page and best scenario.
 *
 * @hidden
 */
public final class TuneResults {
  private static final String BEST = "best.yaml";
  private static final String RECORD = "tune.json";

  /** The files that every sweep writes. */
  public static final List<String> NAMES =
      List.of(
          TuneTables.POINTS,
          TuneTables.SEEDS,
          BEST,
          RECORD,
          PointCurves.FILE,
          TuneInputs.FILE,
          "report.html");

  private TuneResults() {}

  /** Writes the files, and returns notices. */
  public static List<String> write(SweepResult result, TuneInputs inputs, ResultFolder folder) {
    PointCurves curves = PointCurves.of(result);
    return folder.publish(
        bundle -> {
          new TuneTables(result).writeTo(bundle);
          bundle.text(BEST, result.bestYaml());
          PageRecord.write(bundle, RECORD, result.ranking());
          PageRecord.write(bundle, PointCurves.FILE, curves);
          PageRecord.write(bundle, TuneInputs.FILE, inputs);
          new TunePage(result.ranking(), result.ranking().controllers(), Optional.empty(), bundle)
              .write(Optional.of(curves), Optional.of(inputs));
        });
  }

  /**
   * Draws a saved sweep's figures and page again, and returns notices. Its data is not touched.
   *
   * @param controllers those that the figures show; none for all
   * @param part the part of the period that they show; empty for each figure's usual one
   */
  public static List<String> redraw(
      ResultFolder folder, List<String> controllers, Optional<PeriodPart> part) {
    Path saved = folder.path();
    if (!Files.exists(saved.resolve(RECORD))) {
      throw new BadInputException(
          saved + " has no " + RECORD + " to draw from. Repeat the tune command, which writes it.");
    }
    Ranking ranking = PageRecord.read(saved.resolve(RECORD), Ranking.class);
    List<Tuned> shown =
        controllers.isEmpty()
            ? ranking.controllers()
            : controllers.stream().distinct().map(name -> named(ranking, name)).toList();
    boolean earlier =
        ranking.controllers().stream()
            .flatMap(tuned -> tuned.points().stream())
            .anyMatch(point -> point.further() == null);
    if (earlier && part.equals(Optional.of(PeriodPart.WHOLE))) {
      throw new BadInputException(
          "--part whole needs figures that an earlier version did not store in "
              + saved
              + ". Repeat the tune command, or leave it out.");
    }
    Optional<TuneInputs> inputs = TuneInputs.in(saved);
    Optional<PointCurves> curves =
        Optional.of(saved.resolve(PointCurves.FILE))
            .filter(file -> !earlier && Files.exists(file))
            .map(file -> PageRecord.read(file, PointCurves.class));
    if (curves.isPresent() && !curves.get().fits(ranking)) {
      throw Manifest.damaged(saved.resolve(PointCurves.FILE));
    }
    return folder.publish(
        bundle -> {
          for (String name : Manifest.in(saved).map(Manifest::files).orElse(List.of())) {
            if (name.matches(".*\\.(csv|json|yaml)") && Files.exists(saved.resolve(name))) {
              bundle.copy(saved.resolve(name));
            }
          }
          new TunePage(ranking, shown, part, bundle).write(curves, inputs);
        });
  }

  private static Tuned named(Ranking ranking, String name) {
    List<String> names = ranking.controllers().stream().map(Tuned::controller).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "--controller "
              + name
              + " was not tuned here. These were: "
              + String.join(", ", names)
              + ".");
    }
    return ranking.controllers().get(names.indexOf(name));
  }
}
