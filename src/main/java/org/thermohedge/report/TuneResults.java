package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thermohedge.chart.Style;
import org.thermohedge.input.Digits;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.IndicatorColumn;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.tuning.Axis;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Point;
import org.thermohedge.tuning.Point.Part;
import org.thermohedge.tuning.Sweep;

/**
 * A sweep's table, page and best scenario.
 *
 * @hidden
 */
public record TuneResults(Sweep.Result result) {
  /** The columns of {@link #rows}. */
  public static final List<String> HEADER =
      List.of(
          "point",
          "choosing: total",
          "discomfort Kh",
          "reporting: total",
          "discomfort Kh",
          "ms/step");

  /** The finished points, for people. */
  public List<List<String>> rows() {
    return result.finished().stream()
        .map(
            point ->
                List.of(
                    result.name(point),
                    text(result.total(point, Part.CHOOSE)),
                    text(point.discomfort(Part.CHOOSE)),
                    text(result.total(point, Part.REPORT)),
                    text(point.discomfort(Part.REPORT)),
                    Digits.fixed(point.solveMs(), 1)))
        .toList();
  }

  /** The choice, how it did on data that played no part in it, and what to beware of. */
  public List<String> findings() {
    Point chosen = result.choice().point();
    double least =
        result.finished().stream()
            .mapToDouble(point -> result.total(point, Part.REPORT).value())
            .min()
            .orElseThrow();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Chosen on the data up to "
            + result.split().chooseUntil()
            + ": "
            + result.name(chosen)
            + ".");
    sentences.add(
        "From "
            + result.split().reportFrom()
            + " it costs "
            + text(chosen.mean(Part.REPORT, Indicators::cost))
            + " with "
            + text(chosen.discomfort(Part.REPORT))
            + " K·h of discomfort; its total is "
            + Digits.fixed(result.total(chosen, Part.REPORT).value() - least, 2)
            + " above that of the best point in hindsight.");
    sentences.addAll(result.choice().caveats());
    result.points().stream()
        .filter(point -> !point.failure().isEmpty())
        .findFirst()
        .ifPresent(
            point ->
                sentences.add(
                    "Failed points: "
                        + (result.points().size() - result.finished().size())
                        + ", such as "
                        + result.name(point)
                        + ": "
                        + point.failure()));
    return sentences;
  }

  /** Writes the files, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          table(bundle);
          bundle.text("best.yaml", result.choice().point().scenario());
          TuneFigures figures = new TuneFigures(result);
          Page page = new Page("Tuning").findings(findings());
          page.figure(
              bundle.figure("pareto", figures.pareto()),
              "The choosing part. No point beats one on the front in both cost and comfort.");
          if (result.axes().size() > 1) {
            page.figure(
                bundle.figure("heat-map", figures.heatMap()),
                "The choosing part; the least total over any further keys.");
          }
          page.figure(
              bundle.figure("solve-time", figures.solveTime()),
              "The mean over the points with each horizon.");
          page.table("points", HEADER, rows())
              .note(
                  "Total is cost plus penalty times discomfort. Brackets hold 95 % intervals over the seeds.");
          bundle.text("report.html", page.list(bundle.notices()).html());
        });
  }

  private void table(Bundle bundle) throws IOException {
    List<String> header = new ArrayList<>(result.axes().stream().map(Axis::key).toList());
    for (Part part : Part.values()) {
      String prefix = part == Part.WHOLE ? "" : part.name().toLowerCase(Locale.ROOT) + "_";
      Arrays.stream(IndicatorColumn.values())
          .forEach(column -> header.add(prefix + column.header()));
      header.addAll(List.of(prefix + "total", prefix + "total_low", prefix + "total_high"));
    }
    header.addAll(List.of("chosen", "failure"));
    try (Csv csv = bundle.csv("results.csv", header)) {
      for (Point point : result.points()) {
        List<Object> row = new ArrayList<>(point.values());
        for (Part part : Part.values()) {
          Arrays.stream(IndicatorColumn.values())
              .forEach(column -> row.add(point.mean(part, column::of).value()));
          Interval total = result.total(point, part);
          row.addAll(List.of(total.value(), total.low(), total.high()));
        }
        row.addAll(List.of(point.equals(result.choice().point()) ? 1 : 0, point.failure()));
        csv.row(row);
      }
    }
  }

  private static String text(Interval interval) {
    return Style.interval(interval, 1, 2);
  }
}
