package org.thermohedge.series.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.time.Course;
import org.thermohedge.time.Readings;
import org.thermohedge.time.RunningTotal;

/** One heat or electric power in kW, from a power, an energy, a meter, a run time or a switch. */
final class HeatColumn {
  /** As kW, a peak or a heat loss above these would be a campus's; as W, it is a house's. */
  private static final double LARGEST_LIKELY_KW = 500;

  private static final double LARGEST_LIKELY_KW_PER_KELVIN = 20;

  /** From here on, a header's kW is doubted: as W/K, it is a well-insulated house. */
  private static final double LARGEST_STATED_KW_PER_KELVIN = 50;

  /** Clocks and meters are not read at the very same moment. */
  private static final double FULLEST_SHARE = 1.1;

  private static final Pattern ON = Pattern.compile("on|true|yes");
  private static final Pattern STATE =
      Pattern.compile(
          "on|true|yes|off|false|no|heating|cooling|idle|fan|drying|preheating|defrosting");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("°? ?[cfk]|m?a|v|hz|rpm|bar|kg|therms?|ccf|(m3|l|gal|ft3)(/\\w+)?");
  private static final Pattern VOLUME_AT_END = Pattern.compile("(?i)[ _](m[3³]|ft3|ccf|therms?)$");
  private static final Predicate<String> RUNNING =
      HeaderText.anyOf("run ?times?|on ?time|laufzeit|stage|duty|modulation|valve");

  private static final Predicate<String> TEMPERATURE =
      HeaderText.anyOf("\\w*temp(eratu\\w*)?|set ?point|celsius|fahrenheit");
  private static final Predicate<String> WATER =
      HeaderText.anyOf(
          "t|t ?(i|in|sup|ret|flow|vl|rl)\\w*|flow|supply|return|water|lwt|room|indoor|inside|(vor|ruck|rueck)lauf\\w*|aanvoer\\w*|fremlob\\w*");

  /** In °C, and in °F. */
  private static final double COLDEST_WATER = 10;

  private static final double HOTTEST_WATER = 200;

  private final LoggedSensor sensor;
  private final LogGrid grid;
  private final double meanKelvin;
  private final Queue<Double> heaterKw;
  private final Consumer<String> notices;

  /**
   * Prepares to read a sensor.
   *
   * @param meanKelvin the usual difference between indoors and outdoors
   * @param heaterKw the next of these is taken if the sensor needs one
   */
  HeatColumn(
      LoggedSensor sensor,
      LogGrid grid,
      double meanKelvin,
      Queue<Double> heaterKw,
      Consumer<String> notices) {
    this.sensor = sensor;
    this.grid = grid;
    this.meanKelvin = meanKelvin;
    this.heaterKw = heaterKw;
    this.notices = notices;
  }

  /** The mean over each step, in the unit that the user gives, or else the file. */
  double[] kw(@Nullable String givenUnit) {
    Optional<HeatUnit> given = Optional.ofNullable(givenUnit).map(this::chosenUnit);
    if (isHeat()
        && sensor.cells().map(HeaderText::fold).anyMatch(STATE.asMatchPredicate())
        && !sensor.table().mostly(sensor.column(), Numbers::isNumber)) {
      return switched();
    }
    Course course = StrayValues.outOfHeat(sensor, sensor.numbers().values(), notices);
    Optional<HeatUnit> stated = given.or(this::statedUnit);
    if (stated.isEmpty()) {
      refuseTemperature(course);
    } else if (!isHeat() && stated.get().needsHeaterPower()) {
      throw sensor.refusal(
          "gives %s in %s, which is no power or energy. Set %s to another column."
              .formatted(
                  sensor.name(), stated.get().name(), sensor.options().option(sensor.key())));
    }
    Optional<Readings> meter =
        given.isPresent() && !given.get().isAmount()
            ? Optional.empty()
            : RunningTotal.of(course).map(total -> total.perHour(sensor.options().maxGapHours()));
    double[] written = meter.isPresent() ? grid.means(meter.get()) : fromRowOn(grid.means(course));
    HeatUnit unit = stated.orElseGet(() -> judgedUnit(course, written, meter.isPresent()));
    if (meter.isPresent() && !unit.isAmount()) {
      throw sensor.refusal(
          "gives %s in %s, but it only rises, as a meter does. Set %s to the meter's unit, such as kWh, or to %s if the header is right."
              .formatted(sensor.name(), unit.name(), unitOption(), unit.name()));
    }
    boolean perRow = unit.isAmount() && meter.isEmpty();
    double[] values = times(written, unit.size() / (perRow ? grid.stepHours() : 1));
    if (unit.needsHeaterPower()) {
      values =
          times(
              checkedShares(values, unit),
              fullKw(unit.isAmount() ? "is a run time" : "is a share"));
    } else if (given.isEmpty() && stated.isPresent() && unit.size() == 1) {
      refuseThousandfold(values, unit);
    }
    if (unit.isAmount()) {
      notices.accept(
          sensor.notice(
              perRow
                  ? "has an amount in %s, not a power. Each is taken to be for the time %s."
                      .formatted(
                          sensor.name(),
                          sensor.times().marksEnd()
                              ? "up to its row"
                              : "from its row until the next")
                  : "has a meter's running total in %s, so the %s is read from its rise between rows."
                      .formatted(sensor.name(), isHeat() ? "heat" : "power")));
    }
    return values;
  }

  private boolean isHeat() {
    return sensor.key().equals("heat");
  }

  /** A power comes to 0 now and then, but water in a heated building does not. */
  private void refuseTemperature(Course course) {
    double[] sorted = course.present().sorted().toArray();
    String name = sensor.table().name(sensor.column());
    boolean neverCold =
        sorted.length > 0
            && sorted[sorted.length / 50] >= COLDEST_WATER
            && sorted[sorted.length - 1] <= HOTTEST_WATER;
    if (TEMPERATURE.test(name) || (neverCold && WATER.test(name))) {
      throw sensor.refusal(
          "seems to have a temperature in %s, and %s needs a power, an energy or a run time. Give a heat pump's flow temperature as %s, beside its meter as %s. If it is a power after all, set %s."
              .formatted(
                  sensor.name(),
                  sensor.options().option(sensor.key()),
                  sensor.options().option("flow"),
                  sensor.options().option("electricity"),
                  unitOption()));
    }
  }

  /** What a row says of the time before it holds from the row before. */
  private double[] fromRowOn(double[] values) {
    if (!sensor.times().marksEnd() || sensor.onChange()) {
      return values;
    }
    return IntStream.range(0, values.length)
        .mapToDouble(row -> values[Math.min(row + 1, values.length - 1)])
        .toArray();
  }

  private HeatUnit chosenUnit(String text) {
    return HeatUnit.in(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: %s is %s, which is not a unit of heat or of run time. Use %s."
                        .formatted(
                            sensor.table().file(),
                            unitOption(),
                            HeaderText.quote(text),
                            HeatUnit.CHOICES)));
  }

  private Optional<HeatUnit> statedUnit() {
    String header = sensor.table().name(sensor.column());
    List<String> units = new ArrayList<>(HeaderText.bracketed(header));
    VOLUME_AT_END.matcher(header).results().forEach(found -> units.add(found.group(1)));
    for (String unit : units) {
      if (OTHER_UNIT.matcher(HeaderText.fold(unit)).matches()) {
        throw sensor.refusal(
            "gives %s in %s, which is no unit of heat or power. Set %s to another column, convert this one to kW or kWh, or set %s if the header is wrong."
                .formatted(
                    sensor.name(), unit, sensor.options().option(sensor.key()), unitOption()));
      }
    }
    return HeatUnit.in(header).or(() -> sensor.unit(Dimension.POWER_OR_ENERGY).map(HeatUnit::of));
  }

  /** Shares of the time in which a switch or a thermostat was on, times the heater's power. */
  private double[] switched() {
    double fullKw = fullKw("is on or off");
    List<String> cells = sensor.cells().map(HeaderText::fold).toList();
    double[] kw = new double[cells.size()];
    for (int row = 0; row < kw.length; row++) {
      String cell = cells.get(row);
      if (Numbers.isMissing(cell)) {
        kw[row] = Double.NaN;
      } else if (ON.matcher(cell).matches() || cell.equals(fullKw < 0 ? "cooling" : "heating")) {
        kw[row] = fullKw;
      } else if (!STATE.matcher(cell).matches()) {
        throw sensor
            .table()
            .refusal(
                sensor.table().rows().get(row),
                sensor.column(),
                "does not say whether the heater ran. Choose a column with on and off, or heating and idle.");
      }
    }
    return grid.means(sensor.course(kw));
  }

  private double fullKw(String what) {
    Double next = heaterKw.poll();
    if (next == null) {
      throw sensor.refusal(
          "tells how much the heater ran, not its power: %s %s. Set %s to the heat that it gives at full power, in kW."
              .formatted(sensor.name(), what, sensor.options().option("heater_kw")));
    }
    return next;
  }

  private double[] checkedShares(double[] shares, HeatUnit unit) {
    double mean = sizes(shares).getAverage();
    double peak = sizes(shares).getMax();
    // A meter that is read less often than the log has rows bunches its time into a few of them.
    if ((unit.isAmount() ? mean : peak) > FULLEST_SHARE) {
      throw sensor.refusal(
          "would have the heater on for up to %s %% of the time, with %s in %s. Set %s to the right one of %s."
              .formatted(
                  HeaderText.number(100 * peak),
                  sensor.name(),
                  unit.name(),
                  unitOption(),
                  HeatUnit.CHOICES));
    }
    return shares;
  }

  private HeatUnit judgedUnit(Course course, double[] written, boolean meter) {
    boolean named = isHeat() && RUNNING.test(sensor.table().name(sensor.column()));
    Optional<HeatUnit> running = meter || !isHeat() ? Optional.empty() : runningUnit(course, named);
    if (running.isPresent() && !heaterKw.isEmpty()) {
      notices.accept(unitNotice("", sizes(written).getMax(), running.get(), "UNIT"));
      return running.get();
    }
    if (running.isPresent() || named || !heaterKw.isEmpty()) {
      throw sensor.refusal(
          "does not give the unit of %s, which peaks at %s and may tell how much the heater ran. If so, set %s to its heat at full power%s. If it is a power, set %s to W or kW."
              .formatted(
                  sensor.name(),
                  HeaderText.number(sizes(course.values()).getMax()),
                  sensor.options().option("heater_kw"),
                  running.isPresent() ? "" : ", and " + unitOption() + " to s, min, h, % or share",
                  unitOption()));
    }
    DoubleSummaryStatistics sizes = sizes(written);
    boolean watts =
        sizes.getMax() > LARGEST_LIKELY_KW
            || sizes.getAverage() > LARGEST_LIKELY_KW_PER_KELVIN * meanKelvin;
    HeatUnit small = meter ? HeatUnit.WATT_HOUR : HeatUnit.WATT;
    HeatUnit large = meter ? HeatUnit.KILOWATT_HOUR : HeatUnit.KILOWATT;
    notices.accept(
        unitNotice(
            meter ? " an hour" : "",
            sizes.getMax(),
            watts ? small : large,
            (watts ? large : small).name()));
    return watts ? small : large;
  }

  /** The unit in which the column's peak is exactly a heater that ran flat out for a whole row. */
  private Optional<HeatUnit> runningUnit(Course course, boolean named) {
    double peak = sizes(course.values()).getMax();
    boolean whole = course.present().allMatch(value -> value == Math.rint(value));
    boolean expected = named || !heaterKw.isEmpty();
    // A heater of 5 kW that is on or off is likelier than 5 whole minutes or none in every row.
    boolean graded = expected || (whole && course.present().distinct().count() > 2);
    if (expected ? peak <= 1 : whole && peak == 1) {
      return Optional.of(HeatUnit.SHARE);
    }
    if (peak == grid.stepSeconds() && (whole || expected)) {
      return Optional.of(HeatUnit.SECOND);
    }
    if (graded && peak == grid.stepSeconds() / 60.0) {
      return Optional.of(HeatUnit.MINUTE);
    }
    return graded && peak == 100 ? Optional.of(HeatUnit.PERCENT) : Optional.empty();
  }

  private String unitNotice(String per, double peak, HeatUnit unit, String other) {
    return sensor.notice(
        "does not give the unit of %s. It peaks at %s%s, so it is read as %s. If that is wrong, add %s %s."
            .formatted(
                sensor.name(), HeaderText.number(peak), per, unit.name(), unitOption(), other));
  }

  private void refuseThousandfold(double[] kw, HeatUnit unit) {
    double kwPerKelvin = sizes(kw).getAverage() / Math.max(1, meanKelvin);
    if (kwPerKelvin > LARGEST_STATED_KW_PER_KELVIN) {
      throw sensor.refusal(
          "gives %s in %s, which would be about %s kW for each kelvin between indoors and outdoors, hundreds of times a house's. Set %s to %s, or to %s if the building is that large."
              .formatted(
                  sensor.name(),
                  unit.name(),
                  Math.round(kwPerKelvin),
                  unitOption(),
                  unit.name().substring(1),
                  unit.name()));
    }
  }

  private String unitOption() {
    return sensor.options().option(sensor.key() + "_unit");
  }

  private static DoubleSummaryStatistics sizes(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).summaryStatistics();
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
