package org.thermohedge.series.log;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.thermohedge.table.HeaderText;
import org.thermohedge.time.Course;

/**
 * Idle codes that only a log's own columns give away: 0 °C is ordinary weather but no heated room,
 * and a power has no limit of its own.
 */
final class StrayValues {
  /** A room passes through the temperatures on its way, and never skips as many as this. */
  private static final double ROOM_JUMP_K = 8;

  private static final int MOST_CODES = 3;
  private static final double HEAT_CODE_FACTOR = 3;
  private static final Set<Double> HEAT_CODES =
      Set.of(
          -99.0,
          -999.0,
          -999.9,
          -9999.0,
          -99999.0,
          -32768.0,
          -3276.8,
          -327.68,
          -63.5,
          -127.0,
          327.67,
          655.35,
          3276.7,
          6553.5,
          999.0,
          999.9,
          9999.0,
          99999.0,
          32767.0,
          65535.0,
          -2147483648.0,
          2147483647.0,
          4294967295.0);

  private StrayValues() {}

  /** Drops a few levels that a jump parts from the others. */
  static Course outOfRoom(LoggedSensor sensor, double[] celsius, Consumer<String> notices) {
    double[] levels =
        Arrays.stream(celsius).filter(value -> !Double.isNaN(value)).distinct().sorted().toArray();
    int low = levels.length / 2;
    int high = low;
    while (low > 0 && levels[low] - levels[low - 1] < ROOM_JUMP_K) {
      low--;
    }
    while (high + 1 < levels.length && levels[high + 1] - levels[high] < ROOM_JUMP_K) {
      high++;
    }
    int kept = high - low + 1;
    if (kept <= MOST_CODES || levels.length - kept > MOST_CODES) {
      return sensor.course(celsius);
    }
    double least = levels[low];
    double most = levels[high];
    return without(sensor, celsius, value -> value < least || value > most, notices);
  }

  /** Drops a logger's codes for "missing", where they dwarf all else. */
  static Course outOfHeat(LoggedSensor sensor, double[] written, Consumer<String> notices) {
    double usualPeak =
        Arrays.stream(written)
            .filter(value -> !Double.isNaN(value) && !HEAT_CODES.contains(value))
            .map(Math::abs)
            .max()
            .orElse(0);
    boolean cools =
        Arrays.stream(written).anyMatch(value -> value < 0 && !HEAT_CODES.contains(value));
    DoublePredicate stray =
        value ->
            HEAT_CODES.contains(value)
                && usualPeak > 0
                && ((value < 0 && !cools) || Math.abs(value) > HEAT_CODE_FACTOR * usualPeak);
    return without(sensor, written, stray, notices);
  }

  private static Course without(
      LoggedSensor sensor, double[] values, DoublePredicate stray, Consumer<String> notices) {
    int[] rows = IntStream.range(0, values.length).filter(row -> stray.test(values[row])).toArray();
    if (rows.length > 0) {
      notices.accept(
          sensor.notice(
              "has %s in %s of the rows of %s, far from every other value. It is taken for an idle sensor's code, and so for a gap."
                  .formatted(
                      HeaderText.list(
                          Arrays.stream(rows)
                              .mapToObj(row -> sensor.table().rows().get(row).cell(sensor.column()))
                              .distinct()
                              .toList()),
                      rows.length,
                      sensor.name())));
    }
    return sensor.course(
        Arrays.stream(values).map(value -> stray.test(value) ? Double.NaN : value).toArray());
  }
}
