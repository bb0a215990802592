package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.building.Estimate;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.Weather;
import org.thermohedge.forecast.learning.Hindcast;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.forecast.learning.Learning;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.Page;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;
import org.thermohedge.uncertainty.Samples;

/**
 * What is learned of each source of error, and how well it covers the errors in the period.
 *
 * @hidden
 */
public final class LearnResults {
  private final Scenario scenario;
  private final Setup setup;
  private final Learning learning;
  private final int horizon;
  private final Map<Integer, String> outlooks;
  private final Hindcast hindcast;

  /** Learns for the longest horizon of a scenario that has {@code uncertainty.learn}. */
  public LearnResults(Scenario scenario) {
    this.scenario = scenario;
    setup = scenario.setup();
    Weather weather = setup.surroundings().weather();
    LearnedUncertainty source = (LearnedUncertainty) weather.uncertainty();
    learning = source.learning();
    horizon = scenario.contenders().stream().mapToInt(Contender::horizon).max().orElseThrow();
    outlooks = outlooks(weather);
    hindcast =
        new Hindcast(
            source,
            weather,
            horizon,
            learning.sources().contains(ErrorSource.MODEL) ? run() : List.of(),
            outlooks.keySet());
  }

  /** Steps that show how the belief follows the outlook, with a name for each. */
  private Map<Integer, String> outlooks(Weather weather) {
    int count = setup.period().count();
    int day = setup.period().stepsPerDay();
    Map<Integer, String> steps = new LinkedHashMap<>();
    if (learning.sources().contains(ErrorSource.SOLAR)) {
      double[] sunshine =
          IntStream.range(0, count)
              .mapToDouble(step -> weather.sunshine().at(step, 1)[0])
              .toArray();
      Comparator<Integer> brightness = Comparator.comparingDouble(step -> sunshine[step]);
      int sunny = IntStream.range(0, count).boxed().max(brightness).orElseThrow();
      steps.put(sunny, "sun that may not come");
      IntStream.iterate(sunny % day, step -> step < count, step -> step + day)
          .boxed()
          .min(brightness)
          .ifPresent(step -> steps.putIfAbsent(step, "the most overcast"));
      IntStream.of(sunny + day / 2, sunny - day / 2)
          .filter(step -> step >= 0 && step < count)
          .findFirst()
          .ifPresent(step -> steps.putIfAbsent(step, "night"));
    } else {
      steps.put(count - 1, "the last step");
      steps.putIfAbsent(Math.max(0, count - 1 - day / 2), "half a day earlier");
    }
    return steps;
  }

  /** The model's errors arise only in a run: that of the first controller that hedges, if any. */
  private List<Hindcast.Moment> run() {
    Contender driver =
        scenario.contenders().stream()
            .filter(each -> each.settings() != null && each.settings().type().hedges())
            .findFirst()
            .orElse(scenario.contenders().get(0));
    List<Estimate> estimates = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    Simulation.watch(
        setup,
        driver,
        setup.period().count(),
        (decision, step) -> {
          estimates.add(decision.estimate());
          steps.add(step);
        });
    return IntStream.range(0, steps.size())
        .mapToObj(
            step ->
                new Hindcast.Moment(
                    estimates.get(step),
                    steps.get(step).inputs(),
                    setup.surroundings().observedAt(step),
                    steps.get(step).zones()))
        .toList();
  }

  /** Sentences on what was learned and how it held. */
  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    String aim = "aiming at " + Digits.significant(100 * learning.coverage(), 4) + " % coverage.";
    hindcast
        .fixed()
        .forEach(
            (channel, belief) -> {
              findings.add(
                  (learning.clusters() ? "From " : "For " + channel.source().label() + ", from ")
                      + hindcast.learnedFrom(channel).size()
                      + " error paths of "
                      + horizon
                      + " steps: "
                      + belief.subsets().size()
                      + (learning.tubes() ? " tubes, " : " intervals, ")
                      + aim);
              findings.add(
                  "In the period, which they were not fitted on, they cover "
                      + percent(hindcast.fixedCoverage(channel.source()))
                      + " of the errors per lead on average"
                      + (channel.equals(ErrorChannel.SOLAR) ? " by day" : "")
                      + ", and "
                      + percent(hindcast.runningCoverage(channel.source()))
                      + " when "
                      + running()
                      + ".");
            });
    if (learning.sources().contains(ErrorSource.MODEL)) {
      double[] shares = hindcast.runningCoverage(ErrorSource.MODEL);
      findings.add(
          "The model's errors are "
              + running()
              + " of a run, "
              + aim
              + (Double.isNaN(shares[0])
                  ? " To test them, the period has to be longer than two horizons."
                  : " Once there were any, their tubes covered "
                      + percent(shares)
                      + " per lead on average."));
    }
    if (learning.clusters()) {
      int subsets =
          Objects.requireNonNull(hindcast.fixed().get(ErrorChannel.OUTDOOR)).subsets().size();
      double rho =
          learning.rho(subsets, hindcast.learnedFrom(ErrorChannel.OUTDOOR).size(), horizon);
      findings.add(
          "For kl, rho "
              + Digits.significant(rho, 2)
              + " gives about "
              + Digits.significant(100 * learning.confidence(), 4)
              + " % confidence in their probabilities.");
    }
    return findings;
  }

  private String running() {
    return learning.similar() ? "learned from similar hours" : "learned anew each day";
  }

  private static String percent(double[] shares) {
    OptionalDouble mean = Arrays.stream(shares).filter(Double::isFinite).average();
    return mean.isPresent() ? Digits.fixed(100 * mean.getAsDouble(), 1) + " %" : "an unknown share";
  }

  /** Writes the subsets, the samples, the figures and the page, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          bundle.text("uncertainty.yaml", yaml());
          if (!hindcast.fixed().isEmpty()) {
            samples(bundle);
          }
          coverage(bundle);
          Page page = new Page("Uncertainty learned from past errors").findings(findings());
          LearnFigures figures = new LearnFigures(setup, hindcast, horizon);
          if (!learning.clusters()) {
            page.figure(
                bundle.figure("outlooks", figures.outlooks(outlooks)),
                "What a controller believes at some steps of the period. The subsets are regimes of the source that bears most on its move.");
          }
          List<Plot> panels = new ArrayList<>(figures.learnedOnce());
          panels.add(figures.coverage(learning.sources(), running()));
          page.figure(
              bundle.figure("errors", new Figure(panels)),
              "Some of the errors before the period with the subsets of all hours, and how much of the later errors the subsets held.");
          page.heading("For a scenario")
              .code(yaml())
              .heading("Notices")
              .list(scenario.notices())
              .list(bundle.notices());
          bundle.text("report.html", page.html());
        });
  }

  private void coverage(Bundle bundle) throws IOException {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (ErrorSource source : learning.sources()) {
      String prefix = source == ErrorSource.OUTDOOR ? "" : source.label() + "_";
      if (source != ErrorSource.MODEL) {
        columns.put(prefix + "fixed", hindcast.fixedCoverage(source));
      }
      columns.put(prefix + "daily", hindcast.runningCoverage(source));
    }
    List<String> header = new ArrayList<>(List.of("steps_ahead"));
    header.addAll(columns.keySet());
    try (Csv csv = bundle.csv("coverage.csv", header)) {
      for (int lead = 0; lead < horizon; lead++) {
        List<Object> row = new ArrayList<>(List.of(lead));
        for (double[] shares : columns.values()) {
          row.add(shares[lead]);
        }
        csv.row(row);
      }
    }
  }

  private String yaml() {
    if (hindcast.fixed().isEmpty()) {
      return "# The model's errors are learned only in a run.\nuncertainty:\n  learn: {sources: [model], similar: "
          + learning.similar()
          + "}\n";
    }
    StringBuilder yaml =
        new StringBuilder("# These hold for the forecast.correct that they were learned with.\n");
    if (learning.similar() || learning.sources().contains(ErrorSource.MODEL)) {
      yaml.append(
          "# They are of the forecasts at all hours alike. Only uncertainty.learn follows the hour, or the model's errors.\n");
    }
    yaml.append("uncertainty:\n  subsets:\n");
    hindcast
        .fixed()
        .forEach(
            (channel, belief) -> {
              for (ErrorSubset subset : belief.subsets()) {
                yaml.append("    - ");
                if (!channel.equals(ErrorChannel.OUTDOOR)) {
                  yaml.append("source: ").append(channel.source().label()).append("\n      ");
                }
                yaml.append("min: ").append(limits(subset.min(), subset.tube()));
                yaml.append("\n      max: ").append(limits(subset.max(), subset.tube()));
                yaml.append("\n      probability: ")
                    .append(Digits.significant(subset.probability(), 12))
                    .append('\n');
              }
            });
    return yaml.append("  samples: {file: samples.csv}\n").toString();
  }

  private static String limits(double[] errors, boolean tube) {
    String list =
        Arrays.stream(errors)
            .mapToObj(value -> Digits.fixed(value, 4))
            .collect(Collectors.joining(", "));
    return tube ? "[" + list + "]" : list;
  }

  private void samples(Bundle bundle) throws IOException {
    boolean named = !hindcast.fixed().keySet().equals(Set.of(ErrorChannel.OUTDOOR));
    List<String> header = new ArrayList<>();
    List<Samples> parts = new ArrayList<>();
    hindcast
        .fixed()
        .forEach(
            (channel, belief) -> {
              String stem = named ? channel.source().label() + "_" : "k";
              IntStream.range(0, horizon).forEach(lead -> header.add(stem + lead));
              parts.add(Objects.requireNonNull(belief.samples()));
            });
    header.add("weight");
    double[] weights = parts.get(0).weights();
    try (Csv csv = bundle.csv("samples.csv", header)) {
      for (int i = 0; i < weights.length; i++) {
        List<Double> row = new ArrayList<>();
        for (Samples part : parts) {
          Arrays.stream(part.points()[i]).forEach(row::add);
        }
        row.add(weights[i]);
        csv.row(row);
      }
    }
  }
}
