package org.thermohedge.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.tariff.Peaks;
import org.thermohedge.tariff.Rates;

/**
 * What an {@link Outlook} holds for the built-in controllers alone.
 *
 * @param rates for each step of the horizon
 * @param equipment as the controller's model has it, in its present state; null for that of the
 *     model, all off
 * @param peaks those of the month so far
 * @param peakDays for each month, how many of its highest days the peak charge is the mean of
 * @param beyond null where nothing is known past the horizon
 * @hidden
 */
public record Terms(
    List<Rates> rates,
    @Nullable Installation equipment,
    Peaks peaks,
    IntUnaryOperator peakDays,
    @Nullable Beyond beyond) {
  /**
   * What is expected past the horizon.
   *
   * @hidden
   */
  @FunctionalInterface
  public interface Beyond {
    /**
     * The steps from {@code from} to {@code to - 1}, counted from now, as one block. A long block
     * comes in parts, from its cheapest hours to its dearest, which all have the block's limits.
     */
    List<Stretch> over(int from, int to);
  }

  /** A price for each step, and nothing else. */
  static Terms of(double[] pricePerKwh) {
    return new Terms(
        Arrays.stream(pricePerKwh).mapToObj(Rates::of).toList(),
        null,
        Peaks.NONE,
        month -> 1,
        null);
  }

  /** The equipment that a controller with this model plans with. */
  public Installation equipmentOf(ThermalModel model) {
    return equipment == null ? Installation.of(model, List.of()) : equipment;
  }

  /** The largest load so far in this month. */
  public double monthPeakKw() {
    return peaks.month() == rates.get(0).month() ? peaks.meanKw(1) : 0;
  }
}
