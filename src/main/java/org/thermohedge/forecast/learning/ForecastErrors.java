package org.thermohedge.forecast.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorVector;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.WindowCache;
import org.thermohedge.input.BadInputException;

/**
 * The errors that the forecasts left over one horizon. Those are the errors of forecasts as they
 * were given out, so none was fitted to itself. Threads share it.
 */
final class ForecastErrors {
  private static final int LEAST_DAYS = 3;

  /** Fewer similar steps than this say too little of the tails. */
  private static final int LEAST_SIMILAR = 60;

  private final List<LearnedUncertainty.Track> tracks;
  private final Past calendar;
  private final int horizon;
  private final double[][] bearings;
  private final List<ErrorScale> scales;
  private final WindowCache<Integer, Precedent> precedents;

  /** By step and least count, the most similar past steps. Every controller asks for the same. */
  private final WindowCache<List<Integer>, List<Precedent>> neighbours;

  /** For at least one quantity. */
  ForecastErrors(List<LearnedUncertainty.Track> tracks, ThermalModel model, int horizon) {
    this.tracks = tracks;
    this.horizon = horizon;
    calendar = tracks.get(0).past();
    precedents = new WindowCache<>(calendar.reachSteps(), this::lookBack);
    neighbours = new WindowCache<>(calendar.reachSteps(), key -> nearest(key.get(0), key.get(1)));
    scales = tracks.stream().map(track -> new ErrorScale(track, horizon)).toList();
    ErrorVector vector = new ErrorVector(model, horizon, channels());
    bearings = IntStream.range(0, tracks.size()).mapToObj(vector::bearing).toArray(double[][]::new);
  }

  List<ErrorChannel> channels() {
    return tracks.stream().map(track -> ErrorChannel.of(track.source())).toList();
  }

  /** A step's outlook, and its errors in hindsight; NaN where there is no observation. */
  Precedent at(int step) {
    return precedents.get(step);
  }

  private Precedent lookBack(int step) {
    // The sunshine ahead tells the time of day too, as far as that matters.
    double[] trait = Similarity.clock(calendar.grid().at(step), calendar.zone());
    double[][] paths = new double[tracks.size()][horizon];
    for (int i = 0; i < paths.length; i++) {
      LearnedUncertainty.Track track = tracks.get(i);
      double[] forecast = track.forecaster().at(step, horizon);
      Arrays.setAll(paths[i], lead -> track.past().inHindsight(step + lead) - forecast[lead]);
      if (track.source() == ErrorSource.SOLAR) {
        trait = Similarity.sunshine(lead -> forecast[lead], bearings[i]);
      }
    }
    return Precedent.of(step, Traits.of(trait), paths, bearings);
  }

  /**
   * The steps of the window before a step whose errors were all in by then. Where a gap leaves too
   * few, it is the last window before that had enough.
   */
  List<Precedent> knownAt(int step) {
    int end = step;
    List<Precedent> known = inWindowBefore(end);
    while (known.size() < LEAST_DAYS * calendar.stepsPerDay()) {
      if (end <= -calendar.windowSteps()) {
        throw tooLittle(inWindowBefore(step).size());
      }
      end = calendar.midnightBefore(end - 1);
      known = inWindowBefore(end);
    }
    return known;
  }

  private List<Precedent> inWindowBefore(int end) {
    // A step between two readings is known only up to an hour later.
    int last = end - horizon - calendar.stepsPerHour() + 1;
    List<Precedent> whole = new ArrayList<>(calendar.windowSteps());
    for (int step = end - calendar.windowSteps(); step <= last; step++) {
      Precedent precedent = at(step);
      if (precedent.isWhole()) {
        whole.add(precedent);
      }
    }
    return whole;
  }

  private List<Precedent> nearest(int step, int least) {
    List<Precedent> past = knownAt(step);
    int count = Math.max(least, Math.min(LEAST_SIMILAR, past.size() / 4));
    return Similarity.nearest(past, at(step).traits(), new double[] {1}, count);
  }

  /** The error paths of the past steps most like this one, made to hold for today. */
  List<double[][]> like(int step, int least) {
    List<Precedent> similar = neighbours.get(List.of(step, least));
    double[][][] paths = new double[similar.size()][tracks.size()][];
    for (int i = 0; i < tracks.size(); i++) {
      double[] today = scales.get(i).at(step);
      for (int n = 0; n < paths.length; n++) {
        Precedent past = similar.get(n);
        paths[n][i] = ErrorScale.carried(past.paths()[i], scales.get(i).at(past.step()), today);
      }
      if (tracks.get(i).corrected()) {
        allowForCorrection(paths, i, staleness(i, step));
      }
    }
    return List.of(paths);
  }

  /** A correction has since learned from the bias that past errors share, if it was not chance. */
  private void allowForCorrection(double[][][] paths, int track, double[] widening) {
    for (int lead = 0; lead < horizon; lead++) {
      double bias = 0;
      for (double[][] path : paths) {
        bias += path[track][lead] / paths.length;
      }
      for (double[][] path : paths) {
        path[track][lead] = widening[lead] * (path[track][lead] - bias);
      }
    }
  }

  /**
   * While readings are missing, a correction knows no more than it did at the last one, so each
   * lead errs as much as one that is so much longer. This is the ratio of the two.
   */
  private double[] staleness(int track, int step) {
    int missed = 0;
    int read = step - calendar.stepsPerHour();
    while (missed < horizon - 1
        && Double.isNaN(tracks.get(track).past().knownBy(read - missed, step))) {
      missed++;
    }
    double[] sizes = new double[horizon];
    for (Precedent past : missed > 0 ? knownAt(step) : List.<Precedent>of()) {
      for (int lead = 0; lead < horizon; lead++) {
        sizes[lead] += Math.abs(past.paths()[track][lead]);
      }
    }
    double[] ratios = new double[horizon];
    for (int lead = 0; lead < horizon; lead++) {
      ratios[lead] =
          sizes[lead] > 0
              ? Math.max(1, sizes[Math.min(horizon - 1, lead + missed)] / sizes[lead])
              : 1;
    }
    return ratios;
  }

  private BadInputException tooLittle(int paths) {
    int perDay = calendar.stepsPerDay();
    int days = LEAST_DAYS + (horizon + perDay - 1) / perDay;
    return new BadInputException(
        "uncertainty.learn needs "
            + days
            + " days of forecasts and observations before "
            + calendar.grid().start().atZone(calendar.zone()).toLocalDate()
            + " for a horizon of "
            + horizon
            + ", but finds only "
            + paths
            + " whole error paths of the "
            + LEAST_DAYS * perDay
            + " that those give. Start the period later, and keep window_days at "
            + days
            + " or more.");
  }
}
