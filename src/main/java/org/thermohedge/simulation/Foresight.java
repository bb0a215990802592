package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.Weather;
import org.thermohedge.tariff.Meter;
import org.thermohedge.tariff.PeakTariff;
import org.thermohedge.tariff.Rates;

/** What one controller is told of the future. Prices, comfort limits and schedules are known. */
final class Foresight {
  private static final int LONG_BLOCK_HOURS = 12;
  private static final int PRICE_LEVELS = 3;

  private final Setup setup;
  private final Surroundings surroundings;
  private final int horizon;
  private final boolean perfect;
  private final boolean tail;
  private final boolean toTheEnd;

  /** With {@code perfect}, the weather is told as it will be. */
  Foresight(Setup setup, int horizon, boolean perfect, boolean tail) {
    this.setup = setup;
    this.horizon = horizon;
    this.perfect = perfect;
    this.tail = tail;
    toTheEnd = perfect && !tail && horizon == setup.period().count();
    surroundings = setup.surroundings();
  }

  static Foresight of(Setup setup, Contender contender) {
    ControllerSettings settings = contender.settings();
    return new Foresight(
        setup,
        contender.horizon(),
        contender.is(ControllerType.PERFECT),
        settings != null && settings.tail());
  }

  /** The outlook at a step, before anything has run. */
  Outlook unrunOutlookAt(int step, Uncertainty belief) {
    return outlookAt(
        step,
        forecast -> forecast,
        belief,
        setup.equipmentOf(setup.model()),
        new Meter(surroundings.tariff(), setup.plant()));
  }

  /** {@code plantsForecast} makes the forecast of the scenario's, unless that is perfect. */
  Outlook outlookAt(
      int step,
      UnaryOperator<List<Conditions>> plantsForecast,
      Uncertainty belief,
      Installation equipment,
      Meter meter) {
    List<Conditions> scenarios = surroundings.weather().forecast(step, horizon, perfect);
    List<Conditions> weather = perfect ? scenarios : plantsForecast.apply(scenarios);
    int end = step + weather.size();
    List<Conditions> forecast = new ArrayList<>();
    List<Rates> rates = new ArrayList<>();
    for (int at = step; at < end; at++) {
      forecast.add(surroundings.withSchedules(weather.get(at - step), at, end));
      rates.add(surroundings.tariff().at(at, weather.get(at - step).solar()));
    }
    return new Outlook(
        surroundings.grid().at(step),
        forecast,
        rates.stream().mapToDouble(Rates::price).toArray(),
        surroundings.comfort().subList(step, end),
        surroundings.penaltyPerKelvinHour(),
        belief,
        new Terms(
            rates, equipment, meter.peaks(), this::peakDays, tail ? beyond(step, weather) : null));
  }

  /** Only a plan of the whole period counts on its months ending with it. */
  private int peakDays(int month) {
    PeakTariff peak = surroundings.tariff().peak();
    return toTheEnd ? peak.daysBilled(month) : peak.count();
  }

  private Terms.Beyond beyond(int step, List<Conditions> near) {
    Weather.Far repeated = surroundings.weather().beyond(step, near, perfect);
    Weather.Far far =
        surroundings.tariff().peak().isCharged()
            ? surroundings.weather().fading(step, repeated)
            : repeated;
    int knownUntil = step + near.size();
    return (from, to) -> {
      List<Stretch> steps = new ArrayList<>(to - from);
      List<Band> limits = limitsOver(step + from, step + to);
      for (int ahead = from; ahead < to; ahead++) {
        Conditions expected = far.ahead().apply(ahead);
        steps.add(
            new Stretch(
                1,
                surroundings.withSchedules(expected, step + ahead, knownUntil),
                surroundings.tariff().expectedAt(step + ahead, knownUntil, expected.solar()),
                limits));
      }
      int levels = isLong(steps.size()) ? PRICE_LEVELS : 1;
      return byPeakCharge(steps).stream()
          .flatMap(alike -> byPrice(alike, Math.min(alike.size(), levels)).stream())
          .toList();
    };
  }

  private boolean isLong(int steps) {
    return steps * setup.period().stepHours() >= LONG_BLOCK_HOURS;
  }

  /**
   * Steps whose load counts towards another month's peak, or at another price, are planned apart.
   */
  private Collection<List<Stretch>> byPeakCharge(List<Stretch> steps) {
    if (!surroundings.tariff().peak().isCharged()) {
      return List.of(steps);
    }
    return steps.stream()
        .collect(
            Collectors.groupingBy(
                step -> Map.entry(step.rates().month(), step.rates().peakPrice()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** At its mean price, a long block would overrate stored heat: a plan buys in the cheap hours. */
  private static List<Stretch> byPrice(List<Stretch> steps, int parts) {
    List<Stretch> sorted =
        steps.stream()
            .sorted(Comparator.comparingDouble(step -> step.rates().importCost()))
            .toList();
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                Stretch.mean(
                    sorted.subList(
                        part * sorted.size() / parts, (part + 1) * sorted.size() / parts)))
        .toList();
  }

  /** A short block has the limits of its end. A long one has the strictest that apply in it. */
  private List<Band> limitsOver(int from, int to) {
    List<List<Band>> steps = surroundings.comfort().subList(from, to);
    List<Band> last = steps.get(steps.size() - 1);
    if (!isLong(steps.size())) {
      return last;
    }
    List<Band> limits = new ArrayList<>();
    for (int zone = 0; zone < last.size(); zone++) {
      double min = Double.NEGATIVE_INFINITY;
      double max = Double.POSITIVE_INFINITY;
      for (List<Band> step : steps) {
        min = Math.max(min, step.get(zone).min());
        max = Math.min(max, step.get(zone).max());
      }
      limits.add(new Band(Math.min(min, max), Math.max(min, max)));
    }
    return limits;
  }
}
