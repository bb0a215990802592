package org.thermohedge.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.page.PageRecord;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.SweepResult;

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
      List.of(TuneTables.POINTS, TuneTables.SEEDS, BEST, RECORD, "report.html");

  private TuneResults() {}

  /** Writes the files, and returns notices. */
  public static List<String> write(SweepResult result, ResultFolder folder) {
    return folder.publish(
        bundle -> {
          new TuneTables(result).writeTo(bundle);
          bundle.text(BEST, result.bestYaml());
          PageRecord.write(bundle, RECORD, result.ranking());
          page(result.ranking(), bundle);
        });
  }

  /** Draws a saved sweep's figures and page again, and returns notices. Its data is not touched. */
  static List<String> redraw(ResultFolder folder) {
    Path saved = folder.path();
    if (!Files.exists(saved.resolve(RECORD))) {
      throw new BadInputException(
          saved + " has no " + RECORD + " to draw from. Repeat the tune command, which writes it.");
    }
    Ranking ranking = PageRecord.read(saved.resolve(RECORD), Ranking.class);
    return folder.publish(
        bundle -> {
          for (String name :
              List.of(TuneTables.POINTS, TuneTables.SEEDS, TuneTables.SAVINGS, BEST, RECORD)) {
            if (Files.exists(saved.resolve(name))) {
              bundle.copy(saved.resolve(name));
            }
          }
          page(ranking, bundle);
        });
  }

  private static void page(Ranking ranking, Bundle bundle) throws IOException {
    TuneFindings findings = new TuneFindings(ranking);
    TuneFigures figures = new TuneFigures(ranking);
    Page page = new Page("Tuning").answers(findings.paragraphs());
    String bars = ErrorBars.caption(ranking.seeds());
    if (ranking.controllers().size() > 1) {
      page.figure(
          bundle.figure("cost-discomfort", figures.curves()),
          "The reporting part; lower and further left is better." + bars);
    } else {
      page.figure(
          bundle.figure("pareto", figures.pareto()),
          "The choosing part. No point beats one on the front in both cost and comfort.");
    }
    page.figure(bundle.figure("totals", figures.totals()), "The total at each value." + bars);
    page.figure(
        bundle.figure("heat-map", figures.heatMap()),
        "The choosing part; the least total over any further keys.");
    page.figure(
        bundle.figure("solve-time", figures.solveTime()),
        "The mean over the points with each horizon.");
    page.table("points", findings.table())
        .note(
            "Net cost is the cost less the value of the heat that was stored, and the total adds the"
                + " penalty for discomfort. Brackets hold 95 % intervals.");
    bundle.text("report.html", page.warnings(findings.warnings()).list(bundle.notices()).html());
  }
}
