package org.thermohedge.building.identification.supply;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A PV system as a sensor of sunshine: its power is its peak power times the irradiance in kW/m².
 */
public final class PvSunshine {
  private static final double LATITUDE = Math.toRadians(50);
  private static final double EARTH_TILT = Math.toRadians(23.44);
  private static final double UNDATED_NOON_KW_PER_M2 = 0.5;

  /** It has daylight above this share of its highest power. */
  private static final double DAYLIGHT_SHARE = 0.002;

  private PvSunshine() {}

  /**
   * The peak power at which the brightest hour is a clear noon at 50° of latitude, in the sunniest
   * of the log's days. The length of the days tells the hemisphere.
   *
   * @param epochSeconds of each row; empty for a log with no dates
   */
  public static double guessedPeakKw(double[] pvKw, long[] epochSeconds, double stepHours) {
    double brightestKw = MeteredHeat.peak(pvKw, stepHours);
    if (epochSeconds.length == 0) {
      return brightestKw / UNDATED_NOON_KW_PER_M2;
    }
    double[] north = Arrays.stream(epochSeconds).mapToDouble(PvSunshine::declination).toArray();
    double agreement =
        IntStream.range(0, pvKw.length)
            .filter(k -> Double.isFinite(pvKw[k]))
            .mapToDouble(k -> north[k] * (pvKw[k] > DAYLIGHT_SHARE * brightestKw ? 1 : -1))
            .sum();
    double highest = Arrays.stream(north).map(d -> agreement < 0 ? -d : d).max().orElseThrow();
    // Haurwitz's clear sky.
    double sine = Math.cos(LATITUDE - highest);
    return brightestKw / (1.098 * sine * Math.exp(-0.057 / sine));
  }

  private static double declination(long epochSecond) {
    int day = Instant.ofEpochSecond(epochSecond).atOffset(ZoneOffset.UTC).getDayOfYear();
    return -EARTH_TILT * Math.cos(2 * Math.PI * (day + 10) / 365);
  }
}
