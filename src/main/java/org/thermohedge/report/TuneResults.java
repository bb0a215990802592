package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.tuning.Axis;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Point;
import org.thermohedge.tuning.Point.Part;
import org.thermohedge.tuning.Sweep;

/** A sweep's table, figures, page and best scenario. */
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
    return finished().stream()
        .map(
            point ->
                List.of(
                    name(point),
                    text(total(point, Part.CHOOSE)),
                    text(discomfort(point, Part.CHOOSE)),
                    text(total(point, Part.REPORT)),
                    text(discomfort(point, Part.REPORT)),
                    Digits.fixed(solveMs(point), 1)))
        .toList();
  }

  /** The choice, how it did on data that played no part in it, and what to beware of. */
  public List<String> findings() {
    Point chosen = result.choice().point();
    double least =
        finished().stream()
            .mapToDouble(point -> total(point, Part.REPORT).value())
            .min()
            .orElseThrow();
    List<String> sentences = new ArrayList<>();
    sentences.add("Chosen on the data up to " + result.chooseUntil() + ": " + name(chosen) + ".");
    sentences.add(
        "From "
            + result.reportFrom()
            + " it costs "
            + text(chosen.mean(Part.REPORT, Indicators::cost))
            + " with "
            + text(discomfort(chosen, Part.REPORT))
            + " K·h of discomfort; its total is "
            + Digits.fixed(total(chosen, Part.REPORT).value() - least, 2)
            + " above that of the best point in hindsight.");
    sentences.addAll(result.choice().caveats());
    result.points().stream()
        .filter(point -> !point.failure().isEmpty())
        .findFirst()
        .ifPresent(
            point ->
                sentences.add(
                    "Failed points: "
                        + (result.points().size() - finished().size())
                        + ", such as "
                        + name(point)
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
          Page page = new Page("Tuning").findings(findings());
          page.figure(
              bundle.figure("pareto", pareto()),
              "The choosing part. No point beats one on the front in both cost and comfort.");
          if (result.axes().size() > 1) {
            page.figure(
                bundle.figure("heat-map", heatMap()),
                "The choosing part; the least total over any further keys.");
          }
          page.figure(
              bundle.figure("solve-time", solveTime()),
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
          Interval total = total(point, part);
          row.addAll(List.of(total.value(), total.low(), total.high()));
        }
        row.addAll(List.of(point.equals(result.choice().point()) ? 1 : 0, point.failure()));
        csv.row(row);
      }
    }
  }

  private Figure pareto() {
    List<Point> sorted =
        finished().stream()
            .sorted(Comparator.comparingDouble(TuneResults::x).thenComparingDouble(TuneResults::y))
            .toList();
    List<Point> front = new ArrayList<>();
    for (Point point : sorted) {
      if (front.isEmpty() || y(point) < y(front.get(front.size() - 1))) {
        front.add(point);
      }
    }
    Point chosen = result.choice().point();
    return Figure.of(
        new Plot(
                "Cost against discomfort",
                "Discomfort (K·h)",
                "Energy cost (currency of the price)",
                400)
            .points(
                "points",
                sorted.stream().mapToDouble(TuneResults::x).toArray(),
                sorted.stream().mapToDouble(TuneResults::y).toArray(),
                Style.GREY)
            .lineWithPoints(
                "Pareto front",
                front.stream().mapToDouble(TuneResults::x).toArray(),
                front.stream().mapToDouble(TuneResults::y).toArray(),
                Style.colour(0))
            .points("chosen", new double[] {x(chosen)}, new double[] {y(chosen)}, Style.colour(5))
            .labelledPoint(name(chosen), x(chosen), y(chosen), Style.colour(5)));
  }

  private Figure heatMap() {
    Axis across = result.axes().get(0);
    Axis up = result.axes().get(1);
    double[][] totals = new double[across.values().size()][up.values().size()];
    Arrays.stream(totals).forEach(column -> Arrays.fill(column, Double.POSITIVE_INFINITY));
    for (Point point : finished()) {
      double[] column = totals[across.values().indexOf(point.values().get(0))];
      int row = up.values().indexOf(point.values().get(1));
      column[row] = Math.min(column[row], total(point, Part.CHOOSE).value());
    }
    return Figure.of(
        new HeatMap(
            "Cost plus penalty × discomfort",
            across.key(),
            across.values(),
            up.key(),
            up.values(),
            totals));
  }

  private Figure solveTime() {
    Map<Integer, Double> means =
        finished().stream()
            .collect(
                Collectors.groupingBy(
                    Point::horizon,
                    TreeMap::new,
                    Collectors.averagingDouble(TuneResults::solveMs)));
    return Figure.of(
        new Plot("Time for a step", "Horizon (steps)", "Wall time (ms)", 280)
            .wholeNumbersAcross()
            .lineWithPoints(
                "",
                means.keySet().stream().mapToDouble(n -> n).toArray(),
                means.values().stream().mapToDouble(ms -> ms).toArray(),
                Style.colour(0)));
  }

  private List<Point> finished() {
    return result.points().stream().filter(point -> point.failure().isEmpty()).toList();
  }

  private String name(Point point) {
    return IntStream.range(0, point.values().size())
        .mapToObj(i -> result.axes().get(i).key() + " " + point.values().get(i))
        .collect(Collectors.joining(", "));
  }

  private Interval total(Point point, Part part) {
    return point.mean(part, found -> found.total(result.penalty()));
  }

  private static Interval discomfort(Point point, Part part) {
    return point.mean(part, Indicators::discomfortKh);
  }

  private static double x(Point point) {
    return discomfort(point, Part.CHOOSE).value();
  }

  private static double y(Point point) {
    return point.mean(Part.CHOOSE, Indicators::cost).value();
  }

  private static double solveMs(Point point) {
    return point.mean(Part.WHOLE, Indicators::solveMsMean).value();
  }

  private static String text(Interval interval) {
    return Style.interval(interval, 1, 2);
  }
}
