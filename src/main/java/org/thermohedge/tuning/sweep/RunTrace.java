package org.thermohedge.tuning.sweep;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.thermohedge.simulation.Step;
import org.thermohedge.time.Extremes;

/**
 * The temperatures and the power of one run, as few and as short numbers as a page needs.
 *
 * @param stretch if above 1, so many steps are kept as their lowest and their highest value
 * @param rooms each room; of many, the coldest and the warmest at each step
 */
public record RunTrace(
    Instant start, Duration step, int stretch, List<RoomTrace> rooms, Levels powerKw) {
  private static final int MOST_ROOMS = 3;

  /** At about five bytes each, the values of all of a sweep's traces keep its page under 10 MB. */
  private static final int MOST_VALUES = 1_400_000;

  /** A longer curve would take a browser too long to draw again. */
  private static final int MOST_VALUES_IN_A_CURVE = 10_000;

  /** Stands for a limit that is infinite. */
  private static final double FAR_CELSIUS = 1000;

  /** A curve as whole multiples of a unit. */
  public record Levels(double unit, int[] counts) {}

  /** A room's temperature and limits at the end of each step. */
  public record RoomTrace(String name, Levels celsius, Levels min, Levels max) {}

  /**
   * Of at least one step.
   *
   * @param traces how many share the page
   */
  static RunTrace of(List<Step> steps, List<String> zones, int traces) {
    Step first = steps.get(0);
    Map<String, ToIntFunction<Step>> shown = new LinkedHashMap<>();
    if (first.rooms() > MOST_ROOMS) {
      shown.put("the coldest room", step -> extreme(step, 1));
      shown.put("the warmest room", step -> extreme(step, -1));
    }
    for (int i = 0; first.rooms() <= MOST_ROOMS && i < first.rooms(); i++) {
      int room = i;
      shown.put(
          zones.size() == first.zones().length ? zones.get(room) : "room " + (room + 1),
          step -> room);
    }
    int most = Math.min(MOST_VALUES_IN_A_CURVE, MOST_VALUES / traces / (shown.size() + 1));
    int stretch = Extremes.stretch(steps.size(), most);
    Function<ToDoubleFunction<Step>, Levels> temperature =
        value ->
            levels(
                steps,
                step -> Math.max(-FAR_CELSIUS, Math.min(FAR_CELSIUS, value.applyAsDouble(step))),
                0.01,
                stretch);
    List<RoomTrace> rooms = new ArrayList<>();
    shown.forEach(
        (name, room) ->
            rooms.add(
                new RoomTrace(
                    name,
                    temperature.apply(step -> step.zones()[room.applyAsInt(step)]),
                    temperature.apply(step -> step.comfort().get(room.applyAsInt(step)).min()),
                    temperature.apply(step -> step.comfort().get(room.applyAsInt(step)).max()))));
    double peakKw =
        steps.stream().mapToDouble(step -> Math.abs(step.powerKw())).reduce(1e-3, Math::max);
    double unitKw = Math.pow(10, Math.floor(Math.log10(peakKw)) - 3);
    return new RunTrace(
        first.time(),
        Duration.between(first.time(), first.until()),
        stretch,
        rooms,
        levels(steps, Step::powerKw, unitKw, stretch));
  }

  /** The coldest room for a sign of 1, and the warmest for −1. */
  private static int extreme(Step step, int sign) {
    return IntStream.range(0, step.rooms())
        .boxed()
        .min(Comparator.comparingDouble(room -> sign * step.zones()[room]))
        .orElseThrow();
  }

  private static Levels levels(
      List<Step> steps, ToDoubleFunction<Step> value, double unit, int stretch) {
    double[] kept = Extremes.of(steps.stream().mapToDouble(value).toArray(), stretch);
    return new Levels(
        unit, Arrays.stream(kept).mapToInt(each -> (int) Math.round(each / unit)).toArray());
  }
}
