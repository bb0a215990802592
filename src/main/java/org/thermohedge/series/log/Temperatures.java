package org.thermohedge.series.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.ValueColumn;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Unit;
import org.thermohedge.time.Course;

/**
 * A log's temperatures in °C. A room's range shows its unit beyond doubt, which the weather's does
 * not, so the outdoor one is judged by the indoor one.
 */
final class Temperatures {
  private static final double WARMEST_ROOM_CELSIUS = 45;
  private static final double WARMEST_ROOM_FAHRENHEIT = 100;
  private static final double IDLE_CELSIUS = -40;
  private static final double COLDEST_KELVIN = 230;
  private static final double WARMEST_KELVIN = 320;

  private static final double COLDEST_FLOW_CELSIUS = 1;
  private static final double HOTTEST_FLOW_CELSIUS = 110;

  final List<double[]> indoor = new ArrayList<>();
  final double[] outdoor;
  private final LoggedSensor outside;
  private final boolean outdoorAssumed;
  private final Unit roomUnit;

  Temperatures(
      List<LoggedSensor> insides,
      LoggedSensor outside,
      LogColumns said,
      LogGrid grid,
      Consumer<String> notices) {
    this.outside = outside;
    List<ValueColumn> rooms =
        insides.stream().map(inside -> room(inside, said.indoor().get(0).unit(), notices)).toList();
    roomUnit = rooms.get(0).unit();
    ValueColumn weather = weather(rooms.get(0), said.outdoor().unit(), notices);
    for (int z = 0; z < rooms.size(); z++) {
      LoggedSensor inside = insides.get(z);
      ValueColumn room = rooms.get(z);
      refuseIdle(inside, room, "indoor");
      room.notices().forEach(notices);
      if (Arrays.equals(room.values(), weather.values())) {
        throw inside.refusal(
            "has the same values for %s and %s. Name two different columns."
                .formatted(inside.options().option("indoor"), inside.options().option("outdoor")));
      }
      if (insides.subList(0, z).stream().anyMatch(other -> other.name().equals(inside.name()))) {
        throw inside.refusal(
            "has %s named twice by %s. Name each zone once."
                .formatted(inside.name(), inside.options().option("indoor")));
      }
      indoor.add(grid.instants(StrayValues.outOfRoom(inside, room.values(), notices)));
    }
    refuseIdle(outside, weather, "outdoor");
    weather.notices().forEach(notices);
    outdoor = grid.means(outside.course(weather.values()));
    outdoorAssumed = !weather.stated();
  }

  /** The water's temperature, in the room's unit unless it has its own. Idle codes are gaps. */
  Course flow(LoggedSensor sensor) {
    Unit unit = sensor.unit(Dimension.TEMPERATURE).orElse(roomUnit);
    DoublePredicate liquid = c -> c >= COLDEST_FLOW_CELSIUS && c <= HOTTEST_FLOW_CELSIUS;
    if (!liquid.test(unit.convert(usual(sensor), 1))
        || sensor.unit(Dimension.POWER_OR_ENERGY).isPresent()) {
      throw sensor.refusal(
          "has %s mostly near %s, which is no temperature of heating water in %s. Set %s to the sensor on the pipe that leaves the heat pump."
              .formatted(
                  sensor.name(),
                  HeaderText.number(usual(sensor)),
                  unit.name(),
                  sensor.options().option("flow")));
    }
    return sensor.course(
        Arrays.stream(sensor.numbers().values())
            .map(written -> unit.convert(written, 1))
            .map(celsius -> liquid.test(celsius) ? celsius : Double.NaN)
            .toArray());
  }

  private static ValueColumn room(
      LoggedSensor inside, @Nullable String given, Consumer<String> notices) {
    ReadOptions options = inside.options();
    if (given != null) {
      return read(inside, options.withUnit(given));
    }
    double usual = usual(inside);
    boolean fahrenheit = usual > WARMEST_ROOM_CELSIUS && usual < WARMEST_ROOM_FAHRENHEIT;
    if (!hasUnit(inside) && (fahrenheit || isKelvin(usual))) {
      String unit = fahrenheit ? "°F" : "K";
      notices.accept(
          assumed(inside, unit, "it is mostly near " + HeaderText.number(usual), options));
      return read(inside, options.withUnit(unit));
    }
    ValueColumn room = read(inside, options);
    if (room.unit().convert(usual, 1) > WARMEST_ROOM_CELSIUS) {
      throw inside.refusal(
          "has %s mostly near %s %s, which is no room's temperature. Set %s to another column, or %s if the header is wrong."
              .formatted(
                  inside.name(),
                  HeaderText.number(usual),
                  room.unit().name(),
                  options.option("indoor"),
                  options.option("unit")));
    }
    return room;
  }

  private ValueColumn weather(ValueColumn room, @Nullable String given, Consumer<String> notices) {
    ReadOptions options = outdoorOptions();
    if (given != null || hasUnit(outside)) {
      return read(outside, options.withUnit(given));
    }
    double usual = usual(outside);
    if (isKelvin(usual)) {
      notices.accept(
          assumed(outside, "K", "it is mostly near " + HeaderText.number(usual), options));
      return read(outside, options.withUnit("K"));
    }
    if (room.unit().name().equals("°F")) {
      notices.accept(assumed(outside, "°F", "the indoor temperature is", options));
      return read(outside, options.withUnit("°F"));
    }
    return read(outside, options);
  }

  /** With no true reading beside it, a code stands out only by being no temperature to live in. */
  private static void refuseIdle(LoggedSensor sensor, ValueColumn read, String optionKey) {
    double[] levels = Arrays.stream(read.values()).filter(Double::isFinite).distinct().toArray();
    if (levels.length == 0 || (levels.length == 1 && levels[0] <= IDLE_CELSIUS)) {
      throw sensor.refusal(
          "has nothing but an idle sensor's code in %s. Set %s to another."
              .formatted(sensor.name(), sensor.options().option(optionKey)));
    }
  }

  /** The mean difference between the first zone and outdoors. */
  double meanKelvin() {
    return IntStream.range(0, outdoor.length)
        .mapToDouble(k -> Math.abs(indoor.get(0)[k] - outdoor[k]))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** A winter in °F passes for a summer in °C, but nobody heats through a summer. */
  void checkAgainst(double[] heatKw) {
    double warmth =
        IntStream.range(0, outdoor.length)
            .mapToDouble(k -> heatKw[k] * (indoor.get(0)[k] - outdoor[k]))
            .filter(Double::isFinite)
            .sum();
    if (outdoorAssumed && warmth < 0 && Arrays.stream(heatKw).noneMatch(kw -> kw < 0)) {
      ReadOptions options = outside.options();
      throw outside.refusal(
          "gives no unit for %s, and in °C it would be warmer outdoors than indoors while the heat is on. Set %s to F, or to C if that is so. Check too that %s and %s are not swapped, and that cooling is negative."
              .formatted(
                  outside.name(),
                  outdoorOptions().option("unit"),
                  options.option("indoor"),
                  options.option("outdoor")));
    }
  }

  private ReadOptions outdoorOptions() {
    return outside.options().withPrefix(outside.options().option("outdoor_"));
  }

  private static String assumed(
      LoggedSensor sensor, String unit, String reason, ReadOptions options) {
    return sensor.notice(
        "does not give the unit of %s. It is read as %s, as %s. If that is wrong, set %s."
            .formatted(sensor.name(), unit, reason, options.option("unit")));
  }

  private static ValueColumn read(LoggedSensor sensor, ReadOptions options) {
    return ValueColumn.read(sensor.table(), sensor.column(), Quantity.TEMPERATURE, 1, options);
  }

  private static boolean hasUnit(LoggedSensor sensor) {
    return sensor.unit(Dimension.TEMPERATURE).isPresent();
  }

  private static boolean isKelvin(double usual) {
    return usual > COLDEST_KELVIN && usual < WARMEST_KELVIN;
  }

  /** The middle of the levels that occur, which an idle code cannot move however long it lasts. */
  private static double usual(LoggedSensor sensor) {
    double[] levels =
        Arrays.stream(sensor.numbers().values())
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    return levels[(levels.length - 1) / 2];
  }
}
