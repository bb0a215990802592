package org.thermohedge.series.log;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.ValueColumn;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;

/** A log's sunshine in W/m². */
final class SolarColumn {
  /** The sun gives no more than this in kW/m². */
  private static final double BRIGHTEST_KW = 1.5;

  /** Even an overcast winter's noon gives this in W/m². */
  private static final double DULLEST_PEAK_WATTS = 15;

  private static final Predicate<String> PV = HeaderText.anyOf("pv|inverter|power|production");

  private SolarColumn() {}

  /** The mean over each step. */
  static double[] read(
      LoggedSensor sensor, @Nullable String givenUnit, LogGrid grid, Consumer<String> notices) {
    ReadOptions options = sensor.options().withPrefix(sensor.options().option("solar_"));
    if (givenUnit == null && isPvPower(sensor)) {
      throw sensor.refusal(
          "seems to have a PV system's power in %s, which is no irradiance. Give it as %s, or set %s if it is one."
              .formatted(sensor.name(), sensor.options().option("pv"), options.option("unit")));
    }
    ValueColumn sun = read(sensor, grid, options.withUnit(givenUnit));
    double peak = Arrays.stream(sun.values()).filter(Double::isFinite).max().orElse(0);
    if (peak <= 0) {
      throw sensor.refusal(
          "has no sunshine in %s. Set %s to another column, or leave it out."
              .formatted(sensor.name(), sensor.options().option("solar")));
    }
    if (!sun.stated() && peak <= BRIGHTEST_KW) {
      notices.accept(
          sensor.notice(
              "does not give the unit of %s. It peaks at %s, so it is read as kW/m². If that is wrong, set %s."
                  .formatted(sensor.name(), HeaderText.number(peak), options.option("unit"))));
      sun = read(sensor, grid, options.withUnit("kW/m2"));
    } else if (givenUnit == null && peak < DULLEST_PEAK_WATTS) {
      throw sensor.refusal(
          "has a peak of %s W/m² in %s, which is darker than any day. Set %s to its unit: %s."
              .formatted(
                  HeaderText.number(peak),
                  sensor.name(),
                  options.option("unit"),
                  Dimension.POWER_PER_AREA.choices()));
    }
    sun.notices().forEach(notices);
    return grid.means(sensor.course(sun.values()));
  }

  private static boolean isPvPower(LoggedSensor sensor) {
    return PV.test(sensor.table().name(sensor.column()))
        && sensor.unit(Dimension.POWER_PER_AREA).isEmpty()
        && Arrays.stream(sensor.numbers().values()).anyMatch(value -> value > 1000 * BRIGHTEST_KW);
  }

  private static ValueColumn read(LoggedSensor sensor, LogGrid grid, ReadOptions options) {
    return ValueColumn.read(
        sensor.table(), sensor.column(), Quantity.IRRADIANCE, grid.stepHours(), options);
  }
}
