package org.thermohedge.tariff;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thermohedge.time.Signal;

/**
 * The rates through a run, in the terms of {@link Rates}.
 *
 * @param spot the price before fees and VAT
 * @param pvKw the part of PV's power that is given as a series
 * @param pvPeakKw the part that follows the sunshine: its power at 1000 W/m²
 * @param co2KgPerKwh null where the scenario has no CO₂ factor
 * @param months each step's calendar month
 */
public record Tariff(
    Signal spot,
    Signal fee,
    double vat,
    Signal exportPrice,
    Signal baseLoadKw,
    Signal pvKw,
    double pvPeakKw,
    double peakPrice,
    int[] months,
    @Nullable Signal co2KgPerKwh,
    double co2Price) {
  private static final double PEAK_IRRADIANCE = 1000;

  /** The rates of a step, as expected by someone who knows files up to {@code knownUntil}. */
  public Rates expectedAt(int step, int knownUntil, double irradiance) {
    return new Rates(
        (spot.expectedAt(step, knownUntil) + fee.expectedAt(step, knownUntil)) * (1 + vat),
        fee.expectedAt(step, knownUntil),
        vat,
        exportPrice.expectedAt(step, knownUntil),
        baseLoadKw.expectedAt(step, knownUntil),
        pvKw.expectedAt(step, knownUntil) + pvPeakKw * Math.max(0, irradiance) / PEAK_IRRADIANCE,
        peakPrice,
        months[step],
        co2KgPerKwh == null ? Double.NaN : co2KgPerKwh.expectedAt(step, knownUntil),
        co2Price);
  }

  /** The rates of a step with this sunshine. */
  public Rates at(int step, double irradiance) {
    return expectedAt(step, Integer.MAX_VALUE, irradiance);
  }

  boolean hasFees() {
    return !isZero(fee);
  }

  boolean hasPv() {
    return pvPeakKw > 0 || !isZero(pvKw);
  }

  boolean hasBaseLoad() {
    return !isZero(baseLoadKw);
  }

  private static boolean isZero(Signal signal) {
    return Arrays.stream(signal.values()).allMatch(value -> value == 0);
  }
}
