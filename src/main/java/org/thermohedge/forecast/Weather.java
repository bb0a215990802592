package org.thermohedge.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.time.Signal;

/**
 * The weather and the internal gains: what happens, and what was known of it at each step.
 *
 * @param actual what the plant meets in each step of the period and the last horizon
 * @param actualOutdoor the temperature in any step, or NaN
 * @param actualSolar the irradiance in any step, or NaN
 * @param outdoor the forecast with its holes filled
 * @param unfilledOutdoor the same, with NaN where it does not reach
 * @param gains the gains that controllers expect
 * @param lookAheadSteps how far a forecast may be asked to reach
 * @param ownViews the same for each controller that has an uncertainty of its own, by its name
 * @hidden
 */
public record Weather(
    List<Conditions> actual,
    IntToDoubleFunction actualOutdoor,
    IntToDoubleFunction actualSolar,
    Forecaster outdoor,
    Forecaster unfilledOutdoor,
    Forecaster sunshine,
    Signal gains,
    UncertaintySource uncertainty,
    int lookAheadSteps,
    int stepsPerDay,
    Map<String, Weather> ownViews) {
  private static final int RECENT_DAYS = 14;
  private static final double FADING_DAYS = 0.5;

  /**
   * What is expected beyond a horizon.
   *
   * @param knownSteps how far from now the forecast reaches. Later, its last 24 hours repeat
   * @param ahead the conditions so many steps from now
   * @hidden
   */
  public record Far(int knownSteps, IntToDoubleFunction outdoor, IntFunction<Conditions> ahead) {}

  /** As one controller knows it. What happens is the same for all. */
  public Weather seenBy(String controller) {
    return ownViews.getOrDefault(controller, this);
  }

  /** The forecast over a horizon; a perfect one is what happens. */
  public List<Conditions> forecast(int step, int horizon, boolean perfect) {
    if (perfect) {
      return actual.subList(step, step + horizon);
    }
    double[] celsius = outdoor.at(step, horizon);
    double[] solar = sunshine.at(step, horizon);
    return IntStream.range(0, horizon)
        .mapToObj(ahead -> conditions(step + ahead, celsius[ahead], solar[ahead]))
        .toList();
  }

  /** The forecast beyond one that a controller has over its horizon. */
  public Far beyond(int step, List<Conditions> near, boolean perfect) {
    double[] celsius =
        perfect ? from(actualOutdoor, step) : unfilledOutdoor.at(step, lookAheadSteps);
    double[] solar = perfect ? from(actualSolar, step) : sunshine.at(step, lookAheadSteps);
    int reached = near.size();
    while (reached < celsius.length && !Double.isNaN(celsius[reached] + solar[reached])) {
      reached++;
    }
    for (int ahead = 0; ahead < near.size(); ahead++) {
      celsius[ahead] = near.get(ahead).outdoor();
      solar[ahead] = near.get(ahead).solar();
    }
    int known = reached;
    IntToDoubleFunction outdoorAhead = repeating(celsius, known, step, actualOutdoor, celsius[0]);
    IntToDoubleFunction solarAhead = repeating(solar, known, step, actualSolar, 0);
    return new Far(
        known,
        outdoorAhead,
        ahead ->
            conditions(
                step + ahead, outdoorAhead.applyAsDouble(ahead), solarAhead.applyAsDouble(ahead)));
  }

  /**
   * The known values, and then their last day again and again. A day that began before now is
   * filled up from the past.
   */
  private IntToDoubleFunction repeating(
      double[] values, int known, int step, IntToDoubleFunction past, double otherwise) {
    return ahead -> {
      int same = ahead < known ? ahead : known - stepsPerDay + (ahead - known) % stepsPerDay;
      if (same >= 0) {
        return values[same];
      }
      double earlier = past.applyAsDouble(step + same);
      return Double.isNaN(earlier) ? otherwise : earlier;
    };
  }

  /**
   * The same, but the last day's departure from the recent mean temperature dies away. Repeated for
   * weeks, one cold day would call for more power than a building that rides through it needs.
   */
  public Far fading(int step, Far far) {
    int known = far.knownSteps();
    double[] forecast =
        IntStream.range(0, known + stepsPerDay).mapToDouble(far.outdoor()).toArray();
    double usual =
        IntStream.range(-RECENT_DAYS * stepsPerDay, known)
            .mapToDouble(
                ahead -> ahead < 0 ? actualOutdoor.applyAsDouble(step + ahead) : forecast[ahead])
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
    double departure =
        Arrays.stream(forecast, known, forecast.length).average().orElseThrow() - usual;

    IntToDoubleFunction faded =
        ahead ->
            far.outdoor().applyAsDouble(ahead)
                - (1 - Math.exp(-Math.max(0, ahead - known) / (FADING_DAYS * stepsPerDay)))
                    * departure;
    return new Far(
        known,
        faded,
        ahead ->
            conditions(step + ahead, faded.applyAsDouble(ahead), far.ahead().apply(ahead).solar()));
  }

  private double[] from(IntToDoubleFunction series, int step) {
    return IntStream.range(step, step + lookAheadSteps).mapToDouble(series).toArray();
  }

  private Conditions conditions(int step, double celsius, double solar) {
    return new Conditions(celsius, actual.get(0).ground(), solar, gains.at(step));
  }

  /**
   * A finished step as far as a controller can know it: the weather, and the scheduled gains.
   * Before the period, weather that was not observed is NaN, and the gains are those of the first
   * step.
   */
  public Conditions observed(int step) {
    return conditions(
        Math.max(0, step), actualOutdoor.applyAsDouble(step), actualSolar.applyAsDouble(step));
  }

  /** A fresh belief for one controller's run. */
  public Belief belief(int horizon) {
    return uncertainty.belief(this, horizon);
  }
}
