package org.thermohedge.report;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.report.page.Page;
import org.thermohedge.results.Csv;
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
            + NoiseVerdict.of(hedged.aboveCorrected(), new Seeds(1, true)).sentenceAfterInterval(),
        "Against the best margin in hindsight ("
            + result.hindsightMargin()
            + "), that is "
            + result.shareOfHindsightRegret().text(100, 0)
            + " %.",
        "This rests on one site and these days alone.");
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
          List<String> header = new ArrayList<>(List.of("approach", "setting"));
          List.of(
                  "cost",
                  "discomfort_kh",
                  "regret",
                  "share_of_raw_regret",
                  "above_corrected",
                  "share_of_corrected_regret")
              .forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high")));
          try (Csv csv = bundle.csv("results.csv", header)) {
            for (Study.Verdict row : result.rows()) {
              List<Object> cells = new ArrayList<>(List.of(row.approach(), row.setting()));
              List.of(
                      row.cost(),
                      row.discomfortKh(),
                      row.regret(),
                      row.shareOfRawRegret(),
                      row.aboveCorrected(),
                      row.shareOfCorrectedRegret())
                  .forEach(each -> cells.addAll(List.of(each.value(), each.low(), each.high())));
              csv.row(cells);
            }
          }
          Page page =
              new Page("What correcting and hedging are worth")
                  .findings(findings())
                  .table("study", table());
          page.figure(
              bundle.figure("study", figure()),
              "Bars are 95 % intervals from blocks of days; those of cost are for the difference from perfect.");
          bundle.text("report.html", page.list(bundle.notices()).html());
        });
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
      double x = row.discomfortKh().value();
      double y = row.extraCost().value();
      plot.errorBars(
          new double[] {x},
          new double[] {y},
          new double[] {row.discomfortKh().low()},
          new double[] {row.discomfortKh().high()},
          new double[] {row.extraCost().low()},
          new double[] {row.extraCost().high()},
          Style.colour(i));
      plot.labelledPoint(row.approach(), x, y, Style.colour(i));
    }
    return Figure.of(plot);
  }
}
