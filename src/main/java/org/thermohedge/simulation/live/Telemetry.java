package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;

/**
 * What the caller tells of the building. A number that is not told is NaN.
 *
 * @param time when it was read
 * @param zones their temperatures now; null if the caller does not go by measurements
 * @param state the whole state, as far as the caller knows it
 * @param applied the inputs since the last call
 * @param flows their flow temperatures, for those that are told so; null in a memory without any
 * @param outdoorCelsius the mean since the last call
 * @param powerKw the inputs' mean electric power since the last call
 * @param batteryKwh the battery's charge now; null if it is not told
 * @param peaks null if they are not told
 */
public record Telemetry(
    Instant time,
    double @Nullable [] zones,
    @Nullable Estimate state,
    double[] applied,
    double @Nullable [] flows,
    double outdoorCelsius,
    double powerKw,
    @Nullable Double batteryKwh,
    @Nullable MeteredPeaks peaks) {
  /** The peaks of this month's highest days, and today's if that is told. */
  public record MeteredPeaks(List<Double> earlierKw, @Nullable Double todayKw) {}

  /** A measured input may pass its rating, but not by this factor. */
  public static final double LARGEST_OVERLOAD = 2;

  /** A call this soon after another is a second try, and may correct it. */
  private static final long RETRY_SECONDS = 180;

  /**
   * This, as a repetition of an earlier call for the same step. Each fills in what the other lacks.
   * Later than a retry the first call wins, since its readings are those of the step's start.
   */
  Telemetry repeating(Telemetry earlier) {
    boolean retry = time.getEpochSecond() - earlier.time.getEpochSecond() <= RETRY_SECONDS;
    double[] both =
        merged(
            new double[] {outdoorCelsius, powerKw},
            new double[] {earlier.outdoorCelsius, earlier.powerKw},
            retry);
    boolean silent = zones == null && state == null;
    double[] read =
        zones == null || earlier.zones == null ? zones : merged(zones, earlier.zones, retry);
    return new Telemetry(
        earlier.time,
        silent ? earlier.zones : read,
        silent ? earlier.state : state,
        merged(applied, earlier.applied, retry),
        flows == null || earlier.flows == null ? flows : merged(flows, earlier.flows, retry),
        both[0],
        both[1],
        earlier.batteryKwh == null || (retry && batteryKwh != null)
            ? batteryKwh
            : earlier.batteryKwh,
        peaks == null ? earlier.peaks : peaks);
  }

  /** Whether every input is told of, in one way or the other. */
  boolean metersAll() {
    return Arrays.stream(flows == null ? applied : filled(applied, flows)).noneMatch(Double::isNaN);
  }

  private static double[] merged(double[] now, double[] earlier, boolean nowWins) {
    return nowWins ? filled(now, earlier) : filled(earlier, now);
  }

  /** The values, with those of the fallback for any that are NaN. */
  static double[] filled(double[] values, double[] fallback) {
    double[] filled = new double[values.length];
    Arrays.setAll(filled, i -> Double.isNaN(values[i]) ? fallback[i] : values[i]);
    return filled;
  }
}
