package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.building.Conditions;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.JointErrors;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.learning.Hindcast;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Vectors;
import org.thermohedge.simulation.Setup;

/** Subsets as filled tubes, and how much of the errors they held. */
final class LearnFigures {
  private static final int MOST_PATHS_DRAWN = 40;

  /** A prime, so that the paths that are drawn start at all hours. */
  private static final int STRIDE = 7919;

  private static final int MOST_PANELS = 7;
  private static final int MOST_TUBES_NAMED = 8;

  /** Neighbouring subsets go from blue over grey to red. */
  private static final List<Color> RAMP =
      Stream.of(0x313695, 0x0072B2, 0x56B4E9, 0x888888, 0xE69F00, 0xD55E00, 0x882255)
          .map(Color::new)
          .toList();

  private final Setup setup;
  private final Hindcast hindcast;
  private final double[] leads;

  LearnFigures(Setup setup, Hindcast hindcast, int horizon) {
    this.setup = setup;
    this.hindcast = hindcast;
    leads = IntStream.range(0, horizon).asDoubleStream().toArray();
  }

  static String errorTitle(ErrorChannel channel) {
    return "Actual minus expected (" + channel.source().unit() + ")";
  }

  /**
   * Draws one error's subsets.
   *
   * @param forecast what limits the sunshine's error at each x; empty for nothing
   */
  static void tubes(
      Plot plot, double[] x, Uncertainty belief, ErrorChannel channel, List<Conditions> forecast) {
    JointErrors joint = belief.joint();
    Map<ErrorSource, List<String>> regimes = joint == null ? Map.of() : joint.regimes();
    List<String> names = regimes.getOrDefault(channel.source(), List.of());
    List<ErrorSubset> subsets = belief.part(channel).subsets();
    if (joint != null && regimes.isEmpty()) {
      subsets = merged(subsets);
    } else if (joint != null && names.isEmpty()) {
      // The regimes of another source lie on top of each other in this one.
      subsets = List.of(hull(subsets));
      names = List.of("in any regime");
    }
    int count = subsets.size();
    for (int k = 0; k < count; k++) {
      ErrorSubset subset = subsets.get(k);
      double[] low = new double[x.length];
      double[] high = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        double solar = forecast.isEmpty() ? Double.POSITIVE_INFINITY : forecast.get(i).solar();
        low[i] = channel.possible(subset.minAt(i), solar);
        high[i] = channel.possible(subset.maxAt(i), solar);
      }
      String share =
          Double.isNaN(subset.probability())
              ? ""
              : " (" + Digits.fixed(100 * subset.probability(), 0) + " %)";
      plot.tube(
          count > MOST_TUBES_NAMED ? "" : (names.isEmpty() ? "subset " + k : names.get(k)) + share,
          x,
          low,
          high,
          count > RAMP.size()
              ? Style.colour(k)
              : RAMP.get(count == 1 ? 2 : k * (RAMP.size() - 1) / (count - 1)));
    }
  }

  private static ErrorSubset hull(List<ErrorSubset> tubes) {
    double[] min = tubes.get(0).min().clone();
    double[] max = tubes.get(0).max().clone();
    for (ErrorSubset tube : tubes) {
      Arrays.setAll(min, lead -> Math.min(min[lead], tube.minAt(lead)));
      Arrays.setAll(max, lead -> Math.max(max[lead], tube.maxAt(lead)));
    }
    return new ErrorSubset(min, max, true, Double.NaN);
  }

  /** Subsets that were given for each source recur in the combinations; here each stands once. */
  private static List<ErrorSubset> merged(List<ErrorSubset> subsets) {
    Map<String, ErrorSubset> byLimits = new LinkedHashMap<>();
    for (ErrorSubset subset : subsets) {
      byLimits.merge(
          Arrays.toString(subset.min()) + Arrays.toString(subset.max()),
          subset,
          (first, next) -> first.withProbability(first.probability() + next.probability()));
    }
    return List.copyOf(byLimits.values());
  }

  /** Each forecast's errors before the period, under the subsets of all hours. */
  List<Plot> learnedOnce() {
    List<Plot> panels = new ArrayList<>();
    hindcast
        .fixed()
        .forEach(
            (channel, belief) -> {
              Plot plot = panel(channel.source().label() + " at all hours", channel);
              List<double[]> paths = hindcast.learnedFrom(channel);
              for (int i = 0; i < Math.min(paths.size(), MOST_PATHS_DRAWN); i++) {
                plot.line("", leads, paths.get(i * STRIDE % paths.size()), Style.GRID.darker());
              }
              tubes(plot, leads, belief, ErrorChannel.OUTDOOR, List.of());
              panels.add(plot);
            });
    return panels;
  }

  /** The subsets and samples at some steps, each under the name of its outlook. */
  Figure outlooks(Map<Integer, String> steps) {
    List<Plot> panels = new ArrayList<>();
    steps.forEach(
        (step, outlook) -> {
          Uncertainty belief = hindcast.beliefAt(step);
          List<Conditions> forecast =
              setup.surroundings().weather().forecast(step, leads.length, false);
          for (ErrorChannel channel : belief.parts().keySet()) {
            // The first outlook shows every source, and the others the one that sets the regimes.
            if (panels.size() < belief.parts().size() || setsRegimes(belief, channel)) {
              String title =
                  channel.label(setup.model().zones())
                      + ": "
                      + outlook
                      + ", "
                      + Style.time(setup.period().at(step), setup.timezone());
              Plot plot = panel(title, channel);
              tubes(plot, leads, belief, channel, forecast);
              panels.add(plot);
            }
          }
        });
    return new Figure(panels.stream().limit(MOST_PANELS).toList());
  }

  private static boolean setsRegimes(Uncertainty belief, ErrorChannel channel) {
    return Objects.requireNonNull(belief.joint()).regimes().containsKey(channel.source());
  }

  Plot coverage(Collection<ErrorSource> sources, String running) {
    Plot plot =
        new Plot("Coverage of later errors", "Steps ahead", "Covered (%)", 240)
            .wholeNumbersAcross();
    int colour = 0;
    for (ErrorSource source : sources) {
      plot.line(
              source.label() + ", learned once",
              leads,
              Vectors.scaled(hindcast.fixedCoverage(source), 100),
              Style.colour(colour++))
          .line(
              source.label() + ", " + running,
              leads,
              Vectors.scaled(hindcast.runningCoverage(source), 100),
              Style.colour(colour++));
    }
    return plot;
  }

  private static Plot panel(String title, ErrorChannel channel) {
    return new Plot("Error of " + title, "Steps ahead", errorTitle(channel), 280)
        .wholeNumbersAcross();
  }
}
