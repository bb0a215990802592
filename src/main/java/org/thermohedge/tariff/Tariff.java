package org.thermohedge.tariff;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;
import org.thermohedge.time.Signal;

/**
 * The rates through a run, in the terms of {@link Rates}.
 *
 * @param spot the price before fees and VAT
 * @param exportFee what is added to the export price
 * @param pvKw the part of PV's power that is given as a series
 * @param pvPeakKw the part that follows the sunshine: its power at 1000 W/m²
 * @param co2KgPerKwh null where the scenario has no CO₂ factor
 */
public record Tariff(
    Signal spot,
    Signal fee,
    Signal vat,
    Signal exportPrice,
    Signal exportFee,
    Signal baseLoadKw,
    Signal pvKw,
    double pvPeakKw,
    PeakTariff peak,
    @Nullable Signal co2KgPerKwh,
    Signal co2Price,
    @Nullable Signal importLimitKw,
    @Nullable Signal exportLimitKw,
    Map<String, Signal> scheduled) {
  private static final double PEAK_IRRADIANCE = 1000;

  /** The rates of a step, as expected by someone who knows files up to {@code knownUntil}. */
  public Rates expectedAt(int step, int knownUntil, double irradiance) {
    List<PeakShare> shares = peak.sharesAt(step);
    PeakShare first = shares.get(0);
    Map<String, Double> values = scheduled.isEmpty() ? Map.of() : new TreeMap<>();
    scheduled.forEach((key, signal) -> values.put(key, signal.at(step)));
    return new Rates(
        (spot.expectedAt(step, knownUntil) + fee.expectedAt(step, knownUntil)) * (1 + vat.at(step)),
        fee.expectedAt(step, knownUntil),
        vat.at(step),
        exportPrice.expectedAt(step, knownUntil) + exportFee.expectedAt(step, knownUntil),
        baseLoadKw.expectedAt(step, knownUntil),
        pvKw.expectedAt(step, knownUntil) + pvPeakKw * Math.max(0, irradiance) / PEAK_IRRADIANCE,
        first.weight() * first.price(),
        first.month(),
        co2KgPerKwh == null ? Double.NaN : co2KgPerKwh.expectedAt(step, knownUntil),
        co2Price.at(step),
        importLimitKw == null ? Rates.NO_LIMIT : importLimitKw.at(step),
        exportLimitKw == null ? Rates.NO_LIMIT : exportLimitKw.at(step),
        values,
        shares);
  }

  /** The rates of a step with this sunshine. */
  public Rates at(int step, double irradiance) {
    return expectedAt(step, Integer.MAX_VALUE, irradiance);
  }

  /** The mean rates of the first steps, in the dark. */
  public Rates meanOver(int steps) {
    return Rates.mean(IntStream.range(0, steps).mapToObj(step -> at(step, 0)).toList());
  }

  /** Whether {@link Rates#heldBack} can be true of an input. */
  public boolean mayHoldBack(Input input) {
    return importLimitKw != null || scheduled.containsKey(Rates.keyOf(input, "available"));
  }

  boolean hasPv() {
    return pvPeakKw > 0 || !pvKw.isZero();
  }
}
