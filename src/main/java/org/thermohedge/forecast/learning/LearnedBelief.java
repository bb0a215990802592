package org.thermohedge.forecast.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.Weather;
import org.thermohedge.memory.Memory;

/**
 * One controller's belief about several errors, or about those of similar steps.
 *
 * <p>The forecasts' errors come from one past step together. The model's are what the observed
 * weather does not explain, and have a shorter history and other traits, so they come from steps of
 * their own, and are paired with the former in turn.
 */
final class LearnedBelief implements Belief {
  private final Learning learning;
  private final Weather weather;
  private final Past calendar;
  private final int horizon;
  private final @Nullable ForecastErrors forecasts;
  private final @Nullable ModelErrors own;
  private final List<ErrorChannel> channels = new ArrayList<>();
  private final Regimes regimes;
  private int learnedAt = Integer.MIN_VALUE;
  private Uncertainty last = Uncertainty.NONE;

  LearnedBelief(LearnedUncertainty source, Weather weather, int horizon) {
    this.weather = weather;
    this.horizon = horizon;
    learning = source.learning();
    calendar = source.calendar();
    forecasts = source.forecastErrors(horizon).orElse(null);
    own =
        learning.sources().contains(ErrorSource.MODEL)
            ? new ModelErrors(source.model(), calendar, horizon)
            : null;
    channels.addAll(forecasts == null ? List.of() : forecasts.channels());
    channels.addAll(own == null ? List.of() : own.channels());
    regimes = new Regimes(learning, source.model(), horizon, channels);
  }

  @Override
  public Uncertainty at(int step) {
    int when = learning.similar() ? step : calendar.midnightBefore(step);
    if (when != learnedAt) {
      last = regimes.from(learning.similar() ? likeNow(step) : atAllHours(when));
      learnedAt = when;
    }
    return last;
  }

  private List<double[][]> atAllHours(int midnight) {
    return paired(
        forecasts == null ? List.of() : pathsOf(forecasts.knownAt(midnight)),
        own == null ? List.of() : pathsOf(own.knownAt(midnight)));
  }

  private static List<double[][]> pathsOf(List<Precedent> precedents) {
    return precedents.stream().map(Precedent::paths).toList();
  }

  private List<double[][]> likeNow(int step) {
    List<Conditions> ahead = weather.forecast(step, horizon, false);
    List<double[][]> paths =
        paired(
            forecasts == null ? List.of() : forecasts.like(step, learning.samples()),
            own == null ? List.of() : own.like(step, ahead, learning.samples()));
    int solar = channels.indexOf(ErrorChannel.SOLAR);
    for (int i = 0; i < paths.size() && solar >= 0; i++) {
      double[] possible = paths.get(i)[solar].clone();
      for (int lead = 0; lead < horizon; lead++) {
        possible[lead] = ErrorChannel.SOLAR.possible(possible[lead], ahead.get(lead).solar());
      }
      paths.get(i)[solar] = possible;
    }
    return paths;
  }

  /** The shorter list repeats. An error of which nothing is known yet is 0. */
  private List<double[][]> paired(List<double[][]> first, List<double[][]> second) {
    List<double[][]> joint = new ArrayList<>();
    for (int i = 0; i < Math.max(1, Math.max(first.size(), second.size())); i++) {
      double[][] paths = new double[channels.size()][];
      Arrays.fill(paths, new double[horizon]);
      if (!first.isEmpty()) {
        double[][] some = first.get(i % first.size());
        System.arraycopy(some, 0, paths, 0, some.length);
      }
      if (!second.isEmpty()) {
        double[][] some = second.get(i % second.size());
        System.arraycopy(some, 0, paths, paths.length - some.length, some.length);
      }
      joint.add(paths);
    }
    return joint;
  }

  @Override
  public void observe(
      int step, Estimate before, double[] move, Conditions observed, double[] measuredZones) {
    if (own != null) {
      own.observe(step, before, move, observed, measuredZones);
    }
  }

  @Override
  public void save(Memory memory) {
    if (own != null) {
      own.save(memory);
    }
  }

  @Override
  public void restore(Memory memory) {
    if (own != null) {
      own.restore(memory);
    }
  }
}
