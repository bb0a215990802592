package org.thermohedge.building.identification;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.thermohedge.building.identification.Forcing.OnTheClock;
import org.thermohedge.time.WeekSpan;
import org.thermohedge.time.Window;

/**
 * Finds the windows of the clock in which people and appliances add heat.
 *
 * <p>The zones are linear in such a gain. So for each hour of the week and each zone, one
 * simulation gives the change b in the errors e, less what the other parameters could mimic. A
 * window's b is the sum of its hours', and its best gain takes (bᵀe)² / bᵀb off the sum of squares.
 */
final class ClockSearch {
  private static final int MOST_WINDOWS = 4;

  /**
   * The best of all windows explains about so many variances of mere noise, and 2 for each zone.
   */
  private static final double CHANCE_VARIANCES = 10;

  /** A shorter window, or a shorter pause, is likelier a shadow or a lag than a habit. */
  private static final int SHORTEST_HOURS = 2;

  private static final int LONGEST_HOURS = 20;

  /** A pattern has to recur so often to be one. */
  private static final int FEWEST_DAYS = 4;

  private static final List<Set<DayOfWeek>> DAYS =
      List.of(
          EnumSet.allOf(DayOfWeek.class),
          EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
          EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY),
          EnumSet.range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

  /**
   * What windows let in is not in proportion to the horizontal irradiance, and depends on where
   * they face. A gain by the clock that made up for that would be wrong in another season.
   */
  private static final List<ToDoubleFunction<LogRow>> SUN_SHAPES =
      List.of(
          row -> Math.sqrt(100 * Math.max(0, row.solar())),
          row -> row.solar() * row.solar() / 300,
          row -> row.solar() * Math.sin(row.hourOfWeek() * Math.PI / 12),
          row -> row.solar() * Math.cos(row.hourOfWeek() * Math.PI / 12));

  private final Network network;
  private final Log log;
  private final double persistence;
  private final double[] errors;
  private final double[] whitened;
  private final double[][] slopes;
  private final SimpleMatrix inverseGram;

  private ClockSearch(Network network, Log whole) {
    this.network = network;
    log = whole.thinned(1, 1);
    Misfit misfit = new Misfit(network, log);
    errors = misfit.errors(network, Misfit.FREE);
    persistence =
        ParameterSearch.dot(Arrays.copyOfRange(errors, 1, errors.length), errors)
            / Math.max(Double.MIN_NORMAL, ParameterSearch.dot(errors, errors));
    Stream<double[]> ofParameters =
        Arrays.stream(
            ParameterSearch.slopes(
                point -> misfit.errors(network.at(point), Misfit.FREE), network.point(), errors));
    Stream<double[]> ofSun =
        SUN_SHAPES.stream()
            .filter(unused -> log.sunlit())
            .map(shape -> change(network, log.withSolar(shape)));
    slopes = Stream.concat(ofParameters, ofSun).map(this::whiten).toArray(double[][]::new);
    inverseGram = ParameterSearch.gram(slopes).pseudoInverse();
    whitened = unexplained(whiten(errors));
  }

  /** The fit with each further window that the log supports. */
  static Fit extend(Fit fit) {
    if (fit.leavesOnlyNoise()
        || fit.log().spanHours() < 24 * FEWEST_DAYS
        || fit.log().rows().anyMatch(row -> Double.isNaN(row.hourOfWeek()))
        || fit.network().windows().size() >= MOST_WINDOWS) {
      return fit;
    }
    return withBestWindow(fit, fit.network())
        .filter(more -> helpsAZone(fit, more))
        .map(ClockSearch::withEdgesMended)
        .filter(
            more -> more.clearlyBeats(fit) || new Contest(List.of(fit, more)).winner().equals(more))
        .map(ClockSearch::extend)
        .orElse(fit);
  }

  /** Empty if it is one that the fit has already. */
  private static Optional<Fit> withBestWindow(Fit fit, Network start) {
    return new ClockSearch(start, fit.log())
        .bestGains(fit.network().windows())
        .map(gains -> fit.refitted(start.with(gains)).forHorizon());
  }

  /** A network that lacked a window had bent to make up for it, and so misplaced its edges. */
  private static Fit withEdgesMended(Fit fit) {
    List<OnTheClock> windows = fit.network().windows();
    OnTheClock last = windows.get(windows.size() - 1);
    Network without =
        fit.network()
            .without(
                one -> one.part() instanceof NetworkPart.Inflow in && in.forcing().equals(last));
    return withBestWindow(fit, without)
        .filter(other -> other.horizonRmseKelvin() < fit.horizonRmseKelvin())
        .map(ClockSearch::withEdgesMended)
        .orElse(fit);
  }

  private static boolean helpsAZone(Fit fit, Fit more) {
    return IntStream.range(0, fit.horizonKelvin().length)
        .anyMatch(z -> more.horizonKelvin()[z] < Fit.WORTHWHILE_SHARE * fit.horizonKelvin()[z]);
  }

  /** A gain for each measured zone in the window that explains most. */
  private Optional<List<Coefficient>> bestGains(List<OnTheClock> known) {
    List<String> zones = network.zones().stream().filter(log.zones()::contains).toList();
    List<OnTheClock> windows = windows();
    double[] explained = new double[windows.size()];
    zones.parallelStream()
        .map(zone -> explained(zone, windows))
        .forEachOrdered(own -> Arrays.setAll(explained, w -> explained[w] + own[w]));
    int best = 0;
    for (int w = 0; w < explained.length; w++) {
      best = explained[w] > explained[best] ? w : best;
    }
    OnTheClock window = windows.get(best);
    double variance = ParameterSearch.dot(whitened, whitened) / whitened.length;
    if (!(explained[best] > variance * (CHANCE_VARIANCES + 2 * zones.size()))
        || known.contains(window)) {
      return Optional.empty();
    }
    double lossKwPerK = log.roughHeatLoss() / zones.size();
    return Optional.of(zones.stream().map(z -> ZoneSearch.gain(window, z, lossKwPerK)).toList());
  }

  /** By days, then by the first hour, then by length. */
  private List<OnTheClock> windows() {
    List<OnTheClock> windows = new ArrayList<>();
    for (Set<DayOfWeek> days : DAYS) {
      for (int from = 0; from < 24; from++) {
        int longest = from == 0 && days.size() < DayOfWeek.values().length ? 24 : 23;
        for (int hours = 1; hours <= longest; hours++) {
          windows.add(window(days, from, from + hours));
        }
      }
    }
    return windows;
  }

  private static OnTheClock window(Set<DayOfWeek> days, int fromHour, int toHour) {
    int to = toHour > 24 ? toHour - 24 : toHour;
    return new OnTheClock(new Window(60 * fromHour, 60 * to, false, days, false));
  }

  private double[] explained(String zone, List<OnTheClock> windows) {
    double[][] byHour = new double[WeekSpan.WEEK_HOURS][];
    Arrays.setAll(byHour, hour -> response(zone, hour));
    double[] explained = new double[windows.size()];
    double[] sum = new double[errors.length];
    int hours = 0;
    for (int w = 0; w < explained.length; w++) {
      Window window = windows.get(w).window();
      if (w > 0 && window.fromMinute() != windows.get(w - 1).window().fromMinute()) {
        Arrays.fill(sum, 0);
        hours = 0;
      }
      for (DayOfWeek day : window.days()) {
        double[] more =
            byHour[(24 * (day.getValue() - 1) + window.fromMinute() / 60 + hours) % byHour.length];
        for (int k = 0; k < sum.length; k++) {
          sum[k] += more[k];
        }
      }
      hours++;
      if (hours < SHORTEST_HOURS || (hours > LONGEST_HOURS && hours < 24)) {
        continue;
      }
      // A loss is an absence from a home, and on all days that is a gain in the other hours.
      double tooCold = -ParameterSearch.dot(sum, whitened);
      explained[w] =
          tooCold > 0 || (tooCold < 0 && window.days().size() < DayOfWeek.values().length)
              ? tooCold * tooCold / ParameterSearch.dot(sum, sum)
              : 0;
    }
    return explained;
  }

  private double[] response(String zone, int hourOfWeek) {
    OnTheClock hour =
        window(Set.of(DayOfWeek.of(1 + hourOfWeek / 24)), hourOfWeek % 24, hourOfWeek % 24 + 1);
    Network warmed =
        network.with(
            List.of(Coefficient.fixed(new NetworkPart.Inflow(hour, zone), log.meanHeatKw())));
    return unexplained(whiten(change(warmed, log)));
  }

  private double[] change(Network other, Log otherLog) {
    double[] change = new Misfit(other, otherLog).errors(other, Misfit.FREE);
    Arrays.setAll(change, k -> change[k] - errors[k]);
    return change;
  }

  /** Errors that last for days would drown the edges of a window. */
  private double[] whiten(double[] series) {
    double[] news = new double[series.length];
    for (int k = 1; k < news.length; k++) {
      news[k] = series[k] - persistence * series[k - 1];
    }
    return news;
  }

  /** What is left of a series after the network's own parameters have done their best. */
  private double[] unexplained(double[] series) {
    double[] along =
        Arrays.stream(slopes).mapToDouble(s -> ParameterSearch.dot(s, series)).toArray();
    double[] steps = inverseGram.mult(new SimpleMatrix(along)).getDDRM().data;
    double[] left = series.clone();
    for (int j = 0; j < slopes.length; j++) {
      for (int k = 0; k < left.length; k++) {
        left[k] -= steps[j] * slopes[j][k];
      }
    }
    return left;
  }
}
