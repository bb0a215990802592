package org.thermohedge.forecast.learning;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.Weather;

/**
 * How what is learned holds through a period: each step's belief against the errors that followed.
 *
 * @hidden
 */
public final class Hindcast {
  /**
   * A step of a controller's run, from which the model's errors are learned.
   *
   * @hidden
   */
  public record Moment(Estimate before, double[] move, Conditions observed, double[] zones) {}

  /** For each lead, the errors that were seen and those of them that a subset held. */
  private record Coverage(double[] covered, double[] seen) {
    void add(Uncertainty belief, double[] errors) {
      for (int lead = 0; lead < errors.length; lead++) {
        seen[lead] += Double.isNaN(errors[lead]) ? 0 : 1;
        covered[lead] += belief.covers(errors[lead], lead) ? 1 : 0;
      }
    }

    double[] shares() {
      return IntStream.range(0, seen.length).mapToDouble(k -> covered[k] / seen[k]).toArray();
    }
  }

  private final Weather weather;
  private final int horizon;
  private final Map<ErrorChannel, Uncertainty> fixed = new LinkedHashMap<>();
  private final Map<ErrorChannel, List<double[]>> learnedFrom = new HashMap<>();
  private final Map<ErrorSource, Coverage> once = new EnumMap<>(ErrorSource.class);
  private final Map<ErrorSource, Coverage> running = new EnumMap<>(ErrorSource.class);
  private final Map<Integer, Uncertainty> kept = new HashMap<>();

  /**
   * Goes through a period.
   *
   * @param run a moment for each step, if the model is a source
   * @param shown the steps whose beliefs {@link #beliefAt} is to give
   */
  public Hindcast(
      LearnedUncertainty source,
      Weather weather,
      int horizon,
      List<Moment> run,
      Set<Integer> shown) {
    this.weather = weather;
    this.horizon = horizon;
    for (ErrorSource each : source.learning().sources()) {
      once.put(each, new Coverage(new double[horizon], new double[horizon]));
      running.put(each, new Coverage(new double[horizon], new double[horizon]));
    }
    Optional<ForecastErrors> forecasts = source.forecastErrors(horizon);
    forecasts.ifPresent(errors -> learnOnce(source, errors));
    Belief belief = source.belief(weather, horizon);
    ModelErrors own = new ModelErrors(source.model(), source.calendar(), horizon);
    Map<Integer, Uncertainty> open = new HashMap<>();
    for (int step = 0; step < source.calendar().grid().count(); step++) {
      Uncertainty then = belief.at(step);
      if (shown.contains(step)) {
        kept.put(step, then);
      }
      if (forecasts.isPresent()) {
        judge(step, then, forecasts.get().channels(), forecasts.get().at(step));
      }
      if (step < run.size()) {
        Moment moment = run.get(step);
        belief.observe(step, moment.before(), moment.move(), moment.observed(), moment.zones());
        own.observe(step, moment.before(), moment.move(), moment.observed(), moment.zones());
        open.put(step, then);
        int start = step - horizon + 1;
        Uncertainty earlier = open.remove(start);
        if (earlier != null && !own.knownAt(start).isEmpty()) {
          own.at(start).ifPresent(errors -> judge(start, earlier, own.channels(), errors));
        }
      }
    }
  }

  /** Each forecast has subsets of its own, and they have their samples together. */
  private void learnOnce(LearnedUncertainty source, ForecastErrors errors) {
    Set<ErrorSource> all = EnumSet.noneOf(ErrorSource.class);
    errors.channels().forEach(channel -> all.add(channel.source()));
    Uncertainty together = source.atAllHours(all).belief(weather, horizon).at(0);
    List<Precedent> known = errors.knownAt(source.calendar().midnightBefore(0));
    for (ErrorChannel channel : errors.channels()) {
      Uncertainty alone =
          source.atAllHours(Set.of(channel.source())).belief(weather, horizon).at(0);
      fixed.put(
          channel,
          new Uncertainty(alone.part(channel).subsets(), together.part(channel).samples()));
      int index = errors.channels().indexOf(channel);
      learnedFrom.put(channel, known.stream().map(past -> past.paths()[index]).toList());
    }
  }

  /** The night has no error of sunshine to cover, so it does not count. */
  private void judge(int step, Uncertainty belief, List<ErrorChannel> channels, Precedent outcome) {
    for (int c = 0; c < channels.size(); c++) {
      ErrorChannel channel = channels.get(c);
      double[] errors = outcome.paths()[c].clone();
      if (channel.equals(ErrorChannel.SOLAR)) {
        double[] sunshine = weather.sunshine().at(step, horizon);
        Arrays.setAll(errors, lead -> sunshine[lead] > 0 ? errors[lead] : Double.NaN);
      }
      Objects.requireNonNull(running.get(channel.source())).add(belief.part(channel), errors);
      if (fixed.containsKey(channel)) {
        Objects.requireNonNull(once.get(channel.source())).add(fixed.get(channel), errors);
      }
    }
  }

  /** For each forecast, what was learned from all hours before the period. */
  public Map<ErrorChannel, Uncertainty> fixed() {
    return fixed;
  }

  /** The error paths that {@link #fixed} was learned from. */
  public List<double[]> learnedFrom(ErrorChannel channel) {
    return learnedFrom.getOrDefault(channel, List.of());
  }

  /** The belief at one of the steps that were asked for. */
  public Uncertainty beliefAt(int step) {
    return Objects.requireNonNull(kept.get(step));
  }

  /**
   * By lead, the share of a source's errors that {@link #fixed} held; NaN where there were none.
   */
  public double[] fixedCoverage(ErrorSource source) {
    return Objects.requireNonNull(once.get(source)).shares();
  }

  /** The same for the beliefs that a controller has as the period goes on. */
  public double[] runningCoverage(ErrorSource source) {
    return Objects.requireNonNull(running.get(source)).shares();
  }
}
