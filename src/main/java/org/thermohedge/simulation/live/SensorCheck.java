package org.thermohedge.simulation.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/** Keeps a sensor's error code from the filter, and tells of zones that go unmeasured. */
final class SensorCheck implements Remembering {
  /** Each zone's last reading that was believed, and its value if the one since was refused. */
  private record LastRead(double[] epochSeconds, double @Nullable [] refused) {}

  private static final Slot<LastRead> LAST_READ =
      new Slot<>("live.last_read", LastRead.class, Lifetime.HOURS);

  /** A room is never this far from its limits, but its temperature in °F or K is. */
  private static final double ABSURD_KELVIN = 25;

  private static final double ABSURD_FOR_A_TANK_KELVIN = 60;
  private static final double BOILING_CELSIUS = 100;

  /** A room that was read lately is never this far from where the model has it. */
  private static final double JUMP_KELVIN = 10;

  private final ThermalModel model;
  private final Instant now;
  private final Duration lately;
  private final Consumer<String> notices;
  private double[] lastReadEpochSeconds;
  private double[] refused;

  SensorCheck(ThermalModel model, Instant now, Duration lately, Consumer<String> notices) {
    this.model = model;
    this.now = now;
    this.lately = lately;
    this.notices = notices;
    lastReadEpochSeconds = new double[model.zones().size()];
    Arrays.fill(lastReadEpochSeconds, Double.NaN);
    refused = lastReadEpochSeconds.clone();
  }

  /**
   * The readings, with NaN for those that cannot be.
   *
   * @param predicted NaN where the model has no opinion
   * @param hottest the same with every heater at full power and nothing drawn
   */
  double[] believed(double[] readings, List<Band> comfort, double[] predicted, double[] hottest) {
    double[] believed = readings.clone();
    for (int zone = 0; zone < believed.length; zone++) {
      String name = model.zones().get(zone);
      double unreadSeconds = now.getEpochSecond() - lastReadEpochSeconds[zone];
      boolean tank = model.isTank(zone);
      // A draw may cool a tank by any amount, and its layers may carry a sensor up to its limit.
      boolean unexplained =
          tank
              ? readings[zone] > hottest[zone] + JUMP_KELVIN
                  && !isInside(readings[zone], comfort.get(zone))
              : Math.abs(readings[zone] - predicted[zone]) > JUMP_KELVIN;
      boolean jumps =
          (unexplained && unreadSeconds <= lately.toSeconds())
              || (readings[zone] == refused[zone]
                  && Math.abs(readings[zone] - predicted[zone]) > JUMP_KELVIN);
      boolean boils =
          tank
              && readings[zone] > BOILING_CELSIUS
              && distance(readings[zone], comfort.get(zone)) > JUMP_KELVIN;
      if (jumps
          || boils
          || distance(readings[zone], comfort.get(zone))
              > (tank ? ABSURD_FOR_A_TANK_KELVIN : ABSURD_KELVIN)) {
        believed[zone] = Double.NaN;
        refused[zone] = readings[zone];
        notices.accept(
            "warning: "
                + name
                + " cannot be at "
                + Digits.fixed(readings[zone], 1)
                + (jumps ? " °C, a jump that no heat explains," : " °C,")
                + " so that reading is not used. Check the sensor, and that it gives °C.");
      }
      if (!Double.isNaN(believed[zone])) {
        lastReadEpochSeconds[zone] = (double) now.getEpochSecond();
        refused[zone] = Double.NaN;
      } else {
        notices.accept(
            "warning: "
                + name
                + (Double.isNaN(unreadSeconds)
                    ? " is not measured"
                    : " has not been measured for "
                        + Digits.significant(unreadSeconds / 3600, 3)
                        + " h")
                + (Double.isNaN(predicted[zone])
                    ? ", so it is taken to be at its lower limit."
                    : ", so the plan goes by the model's prediction."));
      }
    }
    return believed;
  }

  /**
   * Whether a room reads near its limits while the estimate is far off, as after a wrong first
   * reading.
   */
  boolean refute(double[] readings, List<Band> comfort, double[] estimated) {
    for (int zone = 0; zone < readings.length; zone++) {
      String name = model.zones().get(zone);
      if (!model.isTank(zone)
          && Math.abs(readings[zone] - estimated[zone]) > JUMP_KELVIN
          && distance(readings[zone], comfort.get(zone)) < JUMP_KELVIN / 2
          && distance(estimated[zone], comfort.get(zone)) > JUMP_KELVIN / 2) {
        notices.accept(
            "warning: "
                + name
                + " reads "
                + Digits.fixed(readings[zone], 1)
                + " °C, where the last call had "
                + Digits.fixed(estimated[zone], 1)
                + " °C. The estimate starts again from this reading.");
        return true;
      }
    }
    return false;
  }

  private static boolean isInside(double celsius, Band band) {
    return Double.isFinite(band.max()) && celsius <= band.max();
  }

  /** From the limits, of which one may stand for both. With none, from an ordinary room. */
  private static double distance(double celsius, Band band) {
    double min = Double.isFinite(band.min()) ? band.min() : Math.min(band.max(), 20);
    double max = Double.isFinite(band.max()) ? band.max() : Math.max(min, 20);
    return new Band(min, max).violation(celsius);
  }

  @Override
  public void save(Memory memory) {
    memory.put(LAST_READ, new LastRead(lastReadEpochSeconds.clone(), refused.clone()));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(LAST_READ)
        .ifPresent(
            saved -> {
              lastReadEpochSeconds = saved.epochSeconds().clone();
              refused = Objects.requireNonNullElse(saved.refused(), refused).clone();
            });
  }
}
