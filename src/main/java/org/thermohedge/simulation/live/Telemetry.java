package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.memory.Memory;

/**
 * What the caller tells of the building. A number that is not told is NaN.
 *
 * @param time when it was read
 * @param zones their temperatures now; null if the caller does not go by measurements
 * @param state the whole state, as far as the caller knows it
 * @param applied the inputs since the last call
 * @param outdoorCelsius the mean since the last call
 * @param powerKw the inputs' mean electric power since the last call
 */
public record Telemetry(
    Instant time,
    double @Nullable [] zones,
    @Nullable Estimate state,
    double[] applied,
    double outdoorCelsius,
    double powerKw) {
  private static final String ZONES = "live.told.zones";
  private static final String APPLIED = "live.told.applied";
  private static final String OTHERS = "live.told.time_outdoor_power";

  /** A call this soon after another is a second try, and may correct it. */
  private static final long RETRY_SECONDS = 180;

  /**
   * This, as a repetition of the call that left a memory. Each fills in what the other lacks. Later
   * than a retry the first call wins, since its readings are those of the step's start.
   */
  Telemetry repeating(Memory memory) {
    double[] others = memory.get(OTHERS).orElseThrow();
    boolean retry = time.getEpochSecond() - others[0] <= RETRY_SECONDS;
    double[] both = merged(new double[] {others[0], outdoorCelsius, powerKw}, others, retry);
    Optional<double[]> earlier = memory.get(ZONES);
    return new Telemetry(
        Instant.ofEpochSecond((long) others[0]),
        zones == null || earlier.isEmpty() ? zones : merged(zones, earlier.get(), retry),
        state,
        merged(applied, memory.get(APPLIED).orElseThrow(), retry),
        both[1],
        both[2]);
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

  void save(Memory memory) {
    if (zones != null) {
      memory.put(ZONES, zones);
    }
    memory.put(APPLIED, applied);
    memory.put(OTHERS, (double) time.getEpochSecond(), outdoorCelsius, powerKw);
  }
}
