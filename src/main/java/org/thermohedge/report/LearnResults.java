package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.LearnedUncertainty;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.input.Digits;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.uncertainty.Samples;

/**
 * What is learned before a scenario's period, and how well it covers the errors in the period.
 *
 * @hidden
 */
public final class LearnResults {
  private static final int MOST_PATHS_DRAWN = 60;

  private final Scenario scenario;
  private final LearnedUncertainty source;
  private final int horizon;
  private final Uncertainty belief;
  private final List<double[]> paths;
  private final double[] leads;
  private final double[] fixedCoverage;
  private final double[] dailyCoverage;

  /** Learns for the longest horizon of a scenario that has {@code uncertainty.learn}. */
  public LearnResults(Scenario scenario) {
    this.scenario = scenario;
    source = (LearnedUncertainty) scenario.setup().surroundings().weather().uncertainty();
    horizon = scenario.contenders().stream().mapToInt(Contender::horizon).max().orElseThrow();
    belief = source.at(0, horizon);
    paths = source.pathsKnownAt(0, horizon);
    leads = IntStream.range(0, horizon).asDoubleStream().toArray();
    fixedCoverage = coveragePercent(step -> belief);
    dailyCoverage = coveragePercent(step -> source.at(step, horizon));
  }

  private double[] coveragePercent(IntFunction<Uncertainty> beliefAt) {
    double[] covered = new double[horizon];
    int[] seen = new int[horizon];
    for (int step = 0; step < scenario.setup().period().count(); step++) {
      double[] errors = source.errorsOf(step, horizon);
      Uncertainty then = beliefAt.apply(step);
      for (int lead = 0; lead < horizon; lead++) {
        seen[lead] += Double.isNaN(errors[lead]) ? 0 : 1;
        covered[lead] += then.covers(errors[lead], lead) ? 100 : 0;
      }
    }
    Arrays.setAll(covered, lead -> covered[lead] / seen[lead]);
    return covered;
  }

  /** Sentences on what was learned and how it held. */
  public List<String> findings() {
    int subsets = belief.subsets().size();
    return List.of(
        "From "
            + paths.size()
            + " error paths of "
            + horizon
            + " steps: "
            + subsets
            + (source.learning().tubes() ? " tubes" : " intervals")
            + ", aiming at "
            + Digits.significant(100 * source.learning().coverage(), 4)
            + " % coverage.",
        "In the period, which they were not fitted on, they cover "
            + mean(fixedCoverage)
            + " % of the errors per lead on average, and "
            + mean(dailyCoverage)
            + " % when learned anew each day.",
        "For kl, rho "
            + Digits.significant(source.learning().rho(subsets, paths.size(), horizon), 2)
            + " gives about "
            + Digits.significant(100 * source.learning().confidence(), 4)
            + " % confidence in their probabilities.");
  }

  private static String mean(double[] values) {
    return Digits.fixed(Arrays.stream(values).average().orElseThrow(), 1);
  }

  /** Writes the subsets, the samples, the figure and the page, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          bundle.text("uncertainty.yaml", yaml());
          samples(bundle);
          try (Csv csv = bundle.csv("coverage.csv", List.of("steps_ahead", "fixed", "daily"))) {
            for (int lead = 0; lead < horizon; lead++) {
              csv.row(List.of(lead, fixedCoverage[lead] / 100, dailyCoverage[lead] / 100));
            }
          }
          Page page = new Page("Uncertainty learned from forecast errors").findings(findings());
          page.figure(
              bundle.figure("errors", figure()),
              "Some of the errors that were learned from, with each subset's limits.");
          page.heading("For a scenario")
              .code(yaml())
              .heading("Notices")
              .list(scenario.notices())
              .list(bundle.notices());
          bundle.text("report.html", page.html());
        });
  }

  private String yaml() {
    StringBuilder yaml =
        new StringBuilder(
            "# These hold for the forecast.correct that they were learned with.\nuncertainty:\n  subsets:\n");
    for (ErrorSubset subset : belief.subsets()) {
      yaml.append("    - min: ").append(limits(subset.min(), subset.tube()));
      yaml.append("\n      max: ").append(limits(subset.max(), subset.tube()));
      yaml.append("\n      probability: ")
          .append(Digits.significant(subset.probability(), 12))
          .append('\n');
    }
    return yaml.append("  samples: {file: samples.csv}\n").toString();
  }

  private static String limits(double[] kelvin, boolean tube) {
    String list =
        Arrays.stream(kelvin)
            .mapToObj(value -> Digits.fixed(value, 4))
            .collect(Collectors.joining(", "));
    return tube ? "[" + list + "]" : list;
  }

  private void samples(Bundle bundle) throws IOException {
    Samples samples = Objects.requireNonNull(belief.samples());
    List<String> header =
        new ArrayList<>(IntStream.range(0, horizon).mapToObj(lead -> "k" + lead).toList());
    header.add("weight");
    try (Csv csv = bundle.csv("samples.csv", header)) {
      for (int i = 0; i < samples.points().length; i++) {
        List<Double> row = new ArrayList<>(Arrays.stream(samples.points()[i]).boxed().toList());
        row.add(samples.weights()[i]);
        csv.row(row);
      }
    }
  }

  private Figure figure() {
    Plot errors =
        new Plot("Forecast errors and subsets", "Steps ahead", "Actual minus forecast (K)", 380)
            .wholeNumbersAcross();
    for (int i = 0; i < paths.size(); i += paths.size() / MOST_PATHS_DRAWN + 1) {
      errors.line("", leads, paths.get(i), Style.GRID.darker());
    }
    for (int i = 0; i < belief.subsets().size(); i++) {
      ErrorSubset subset = belief.subsets().get(i);
      String name = "subset " + i + " (" + Digits.fixed(100 * subset.probability(), 0) + " %)";
      errors.lineWithPoints(
          name,
          leads,
          IntStream.range(0, horizon).mapToDouble(subset::minAt).toArray(),
          Style.colour(i));
      errors.lineWithPoints(
          "",
          leads,
          IntStream.range(0, horizon).mapToDouble(subset::maxAt).toArray(),
          Style.colour(i));
    }
    return Figure.of(
        errors,
        new Plot("Coverage of later errors", "Steps ahead", "Covered (%)", 240)
            .wholeNumbersAcross()
            .line("learned once", leads, fixedCoverage, Style.colour(5))
            .line("learned each day", leads, dailyCoverage, Style.colour(3)));
  }
}
