package org.thermohedge.forecast.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.UncertaintySource;
import org.thermohedge.forecast.Weather;
import org.thermohedge.forecast.WindowCache;

/**
 * Subsets and samples from the errors in the window before: those of all its steps, learned each
 * midnight, or those of the steps most like now, learned at every step.
 *
 * @hidden
 */
public final class LearnedUncertainty implements UncertaintySource {
  /**
   * A quantity's forecasts, with NaN where they knew nothing, and what was observed of it.
   *
   * @hidden
   */
  public record Track(ErrorSource source, Forecaster forecaster, Past past, boolean corrected) {}

  private final Learning learning;
  private final ThermalModel model;
  private final Past calendar;
  private final List<Track> tracks;
  private final Map<Integer, ForecastErrors> errors = new ConcurrentHashMap<>();
  private final WindowCache<List<Integer>, Uncertainty> clustered;

  /** Learns from those of the tracks, at least one, that are among the sources. */
  public LearnedUncertainty(Learning learning, ThermalModel model, List<Track> tracks) {
    this.learning = learning;
    this.model = model;
    calendar = tracks.get(0).past();
    clustered =
        new WindowCache<>(
            calendar.reachSteps() / calendar.stepsPerDay(),
            key -> clusters(key.get(0), key.get(1)));
    this.tracks =
        tracks.stream().filter(track -> learning.sources().contains(track.source())).toList();
  }

  /** How it learns. */
  public Learning learning() {
    return learning;
  }

  ThermalModel model() {
    return model;
  }

  Past calendar() {
    return calendar;
  }

  /** The same for only some of the forecasts, at all hours alike. */
  LearnedUncertainty atAllHours(Set<ErrorSource> sources) {
    return new LearnedUncertainty(learning.atAllHours(sources), model, tracks);
  }

  Optional<ForecastErrors> forecastErrors(int horizon) {
    return tracks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            errors.computeIfAbsent(horizon, steps -> new ForecastErrors(tracks, model, steps)));
  }

  @Override
  public Belief belief(Weather weather, int horizon) {
    if (!learning.clusters()) {
      return new LearnedBelief(this, weather, horizon);
    }
    return step -> clustered.get(List.of(calendar.midnightBefore(step), horizon));
  }

  private Uncertainty clusters(int midnight, int horizon) {
    return learning.from(
        forecastErrors(horizon).orElseThrow().knownAt(midnight).stream()
            .map(precedent -> precedent.paths()[0])
            .toList());
  }
}
