package org.thermohedge.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.input.Caveat;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.run.SeedColumns;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Study;

/**
 * A study's table, figure and page.
 *
 * @hidden
 */
public record StudyResults(Study.Result result) {
  private static final List<String> HEADER =
      List.of(
          "approach",
          "chosen",
          "cost",
          "discomfort Kh",
          "regret",
          "% of raw margin's",
          "above corrected margin",
          "% of corrected margin's");

  /** The table for people, with 95 % intervals in brackets. */
  public DisplayTable table() {
    return new DisplayTable(
        HEADER,
        result.rows().stream()
            .map(
                row ->
                    List.of(
                        row.approach(),
                        row.setting(),
                        Digits.fixed(row.cost().value(), 1),
                        Digits.fixed(row.discomfortKh().value(), 1),
                        row.regret().text(1, 1),
                        row.shareOfRawRegret().text(100, 0),
                        row.aboveCorrected().text(1, 1),
                        row.shareOfCorrectedRegret().text(100, 0)))
            .toList());
  }

  /** The correction's gain and the hedging's, apart. */
  public List<String> findings() {
    Study.Verdict hedged = row(result.bestHedged());
    return List.of(
        "Settings were chosen on "
            + result.from()
            + " to "
            + result.middle()
            + ", and scored from there to "
            + result.to()
            + ".",
        "Correcting the forecast leaves "
            + row(Study.CORRECTED).shareOfRawRegret().text(100, 0)
            + " % of the regret of a margin on raw forecasts.",
        "The hedge that was chosen ("
            + hedged.approach()
            + ") leaves "
            + hedged.shareOfRawRegret().text(100, 0)
            + " %, and "
            + hedged.shareOfCorrectedRegret().text(100, 0)
            + " % of the regret of correction alone. "
            + NoiseVerdict.of(hedged.aboveCorrected(), new Seeds(1, true))
                .withheldBecause(Caveat.firstOf(result.caveats(), Caveat.Weight.NO_VERDICT))
                .sentenceAfterInterval(),
        "Against the best margin in hindsight ("
            + result.hindsightMargin()
            + "), that is "
            + result.shareOfHindsightRegret().text(100, 0)
            + " %.",
        "This rests on one site and these days alone."
            + result.caveats().stream()
                .map(caveat -> " Note that " + caveat.text() + ".")
                .collect(Collectors.joining()));
  }

  private Study.Verdict row(String approach) {
    return result.rows().stream()
        .filter(row -> row.approach().equals(approach))
        .findFirst()
        .orElseThrow();
  }

  /** Writes the files, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          bundle.table(
              "results.csv", List.of(), result.rows().stream().map(StudyResults::columns).toList());
          Page page =
              new Page("What correcting and hedging are worth")
                  .findings(findings())
                  .warnings(result.warnings())
                  .table("study", table());
          page.figure(
              bundle.figure("study", figure()),
              "Bars are 95 % intervals from blocks of days; those of cost are for the difference from perfect.");
          bundle.text("report.html", page.list(bundle.notices()).html());
        });
  }

  private static Map<String, Object> columns(Study.Verdict row) {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("approach", row.approach());
    columns.put("setting", row.setting());
    SeedColumns.put(columns, "cost", row.cost());
    SeedColumns.put(columns, "discomfort_kh", row.discomfortKh());
    SeedColumns.put(columns, "regret", row.regret());
    SeedColumns.put(columns, "share_of_raw_regret", row.shareOfRawRegret());
    SeedColumns.put(columns, "above_corrected", row.aboveCorrected());
    SeedColumns.put(columns, "share_of_corrected_regret", row.shareOfCorrectedRegret());
    return columns;
  }

  private Figure figure() {
    Plot plot =
        new Plot(
            "Cost against discomfort on the second half",
            "Discomfort (K·h)",
            "Energy cost above perfect",
            460);
    double perfect = row("perfect").cost().value();
    for (int i = 0; i < result.rows().size(); i++) {
      Study.Verdict row = result.rows().get(i);
      List<double[]> sweep = result.sweeps().getOrDefault(row.approach(), List.of());
      plot.line(
          row.approach() + ", swept",
          sweep.stream().mapToDouble(point -> point[0]).toArray(),
          sweep.stream().mapToDouble(point -> point[1] - perfect).toArray(),
          Style.colour(i));
      ErrorBars.add(plot, List.of(row.discomfortKh()), List.of(row.extraCost()), Style.colour(i));
      plot.labelledPoint(
          row.approach(), row.discomfortKh().value(), row.extraCost().value(), Style.colour(i));
    }
    return Figure.of(plot);
  }
}
