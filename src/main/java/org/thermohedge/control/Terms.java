package org.thermohedge.control;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.tariff.Rates;

/**
 * What an {@link Outlook} holds for the built-in controllers alone.
 *
 * @param rates for each step of the horizon
 * @param runMinutes how long each input has been running, and 0 if it is off; empty if all are off
 * @param monthPeakKw the largest load so far in this month
 * @param beyond null where nothing is known past the horizon
 * @param valuePerKelvin what each state's heat is worth at the end of the run; empty except for the
 *     optimum
 * @hidden
 */
public record Terms(
    List<Rates> rates,
    double[] runMinutes,
    double monthPeakKw,
    @Nullable Beyond beyond,
    double[] valuePerKelvin) {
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
        new double[0],
        0,
        null,
        new double[0]);
  }

  /** How long an input has been running; 0 if it is off. */
  public double runMinutesOf(int input) {
    return runMinutes.length == 0 ? 0 : runMinutes[input];
  }
}
