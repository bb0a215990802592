package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One moment in a log; a missing value is NaN. The zones' temperatures are those at the moment, and
 * the other values hold from it until the next row.
 *
 * @param hours since the start of the log
 * @param hourOfWeek since Monday at 00:00 on the building's clock; NaN in a log with no dates
 * @param solar global horizontal irradiance, W/m²
 * @param heatsKw for each heater; negative for cooling
 * @param others whatever else is logged that heats the building, as {@link Forcing.OtherColumn}
 */
public record LogRow(
    double hours,
    double hourOfWeek,
    double[] zones,
    double outdoor,
    double solar,
    double[] heatsKw,
    double[] others) {
  /** Of all heaters together. */
  public double heatKw() {
    double sum = 0;
    for (double kw : heatsKw) {
      sum += kw;
    }
    return sum;
  }

  /** The mean of the zones that are measured; NaN if none is. */
  public double indoor() {
    double sum = 0;
    int count = 0;
    for (double celsius : zones) {
      if (!Double.isNaN(celsius)) {
        sum += celsius;
        count++;
      }
    }
    return sum / count;
  }

  /** Whether any zone's temperature is there. */
  boolean measured() {
    return !Double.isNaN(indoor());
  }

  /** Whether everything that drives the building is there. */
  boolean driven() {
    return !Double.isNaN(outdoor + solar + heatKw() + Arrays.stream(others).sum());
  }

  /** The values that hold until the next row. */
  double[] drives() {
    return DoubleStream.concat(
            DoubleStream.of(outdoor, solar),
            DoubleStream.concat(Arrays.stream(heatsKw), Arrays.stream(others)))
        .toArray();
  }

  LogRow withSolar(double other) {
    return new LogRow(hours, hourOfWeek, zones, outdoor, other, heatsKw, others);
  }

  LogRow withHeats(double[] kw) {
    return new LogRow(hours, hourOfWeek, zones, outdoor, solar, kw, others);
  }

  LogRow withDrives(double[] drives) {
    int firstOther = 2 + heatsKw.length;
    return new LogRow(
        hours,
        hourOfWeek,
        zones,
        drives[0],
        drives[1],
        Arrays.copyOfRange(drives, 2, firstOther),
        Arrays.copyOfRange(drives, firstOther, drives.length));
  }
}
