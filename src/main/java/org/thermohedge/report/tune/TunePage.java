package org.thermohedge.report.tune;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.thermohedge.chart.Figure;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.report.page.Page;
import org.thermohedge.results.Bundle;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/** Draws a sweep's figures and its page. */
final class TunePage {
  private final Ranking ranking;
  private final List<Tuned> shown;
  private final Optional<PeriodPart> part;
  private final Bundle bundle;
  private final Page page = new Page("Tuning");

  /**
   * Only the figures heed the choice of controllers and of a part.
   *
   * @param part empty for each figure's usual one
   */
  TunePage(Ranking ranking, List<Tuned> shown, Optional<PeriodPart> part, Bundle bundle) {
    this.ranking = ranking;
    this.shown = shown;
    this.part = part;
    this.bundle = bundle;
  }

  /** A folder of an earlier release has neither curves nor inputs. */
  void write(Optional<PointCurves> curves, Optional<TuneInputs> inputs) throws IOException {
    TuneFindings findings = new TuneFindings(ranking);
    page.answers(findings.paragraphs());
    PeriodPart reported = part.orElse(PeriodPart.REPORT);
    KeyLines lines = new KeyLines(ranking, shown);
    SweepFigure sweep = new SweepFigure(ranking, lines);
    String bands = bars(reported).replace("Bars", "Bands");

    figure(
        "sweep",
        sweep.indicators(reported),
        "Over "
            + TuneWords.part(reported)
            + ". A ring marks what the choosing part chose."
            + bands
            + lines.omissions());
    figure(
        "promise",
        new Promises(lines, reported).figure(),
        "Over "
            + TuneWords.part(reported)
            + ", the mean discomfort that a plan allowed for, and what its moves would have had with no replanning. The theory asks for the least radius at which the promise holds.");
    if (curves.isPresent() && inputs.isPresent()) {
      new Sliders(ranking, curves.get(), inputs.get(), reported).addTo(page);
    }
    page.heading("Cost against comfort, and the rest of the grid");
    front();
    figure("totals", sweep.totals(), "The total in both parts." + bands);
    GridFigures grid = new GridFigures(ranking, shown);
    PeriodPart mapped = part.orElse(PeriodPart.CHOOSE);
    figure(
        "heat-map",
        grid.heatMaps(mapped),
        "Over " + TuneWords.part(mapped) + "; the least total over any further keys.");
    figure("solve-time", grid.solveTime(), "The mean over the points with each horizon.");
    page.heading("All points")
        .table("points", findings.table())
        .note(
            "Net cost is the cost less the value of the heat that was stored, and the total adds the"
                + " penalty for discomfort. Brackets hold 95 % intervals.");
    page.warnings(findings.warnings()).list(bundle.notices());
    inputs.ifPresent(known -> known.addTo(page.heading("To reproduce this sweep")));
    bundle.text("report.html", page.html());
  }

  private void front() throws IOException {
    boolean several = ranking.controllers().size() > 1;
    PeriodPart drawn = part.orElse(several ? PeriodPart.REPORT : PeriodPart.CHOOSE);
    FrontFigure front = new FrontFigure(ranking, shown, drawn);
    figure(
        several ? "cost-discomfort" : "pareto",
        front.figure(),
        "Over "
            + TuneWords.part(drawn)
            + "; lower and further left is better."
            + (front.hasBars() ? bars(drawn) : ""));
    Coincidences.among(shown).forEach(page::paragraph);
  }

  private String bars(PeriodPart drawn) {
    boolean rough = shown.get(0).chosen().in(drawn).total().interval().rough();
    return ErrorBars.caption(ranking.seeds()).replace("95 %", rough ? "rough" : "95 %");
  }

  private void figure(String stem, Figure figure, String caption) throws IOException {
    page.figure(bundle.figure(stem, figure), caption);
  }
}
