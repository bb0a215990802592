package org.thermohedge.building.identification.supply;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The heat behind a heat pump's electricity meter. */
public final class MeteredHeat {
  /** Under this share of its high power, a pump is on standby. */
  private static final double STANDBY_SHARE = 0.04;

  private static final double ROOM_CELSIUS = 21;

  private MeteredHeat() {}

  /** In kW, for each row. */
  public static double[] of(double[] electricKw, PowerLaw pump, double[] outdoor, double[] flow) {
    double standbyKw = STANDBY_SHARE * HotWater.quantile(electricKw, 95);
    return IntStream.range(0, electricKw.length)
        .mapToDouble(
            k ->
                electricKw[k] <= standbyKw
                    ? 0
                    : Math.max(0, electricKw[k] - pump.runningKw())
                        * Math.max(1, pump.cop(outdoor[k], flow[k])))
        .toArray();
  }

  /**
   * For a log with no flow: above the room in step with the power, and 35 °C at its usual level.
   */
  public static double[] guessedFlow(double[] electricKw, double stepHours) {
    double[] kw = hourly(electricKw, stepHours);
    double[] known = Arrays.stream(kw).filter(Double::isFinite).toArray();
    double usualKw = Arrays.stream(known).map(one -> one * one).sum() / Arrays.stream(known).sum();
    // The COP falls as the flow rises, so the heat grows more slowly than the power.
    return Arrays.stream(kw)
        .map(
            one ->
                ROOM_CELSIUS
                    + (PowerLaw.RATED_FLOW - ROOM_CELSIUS)
                        * Math.pow(Math.max(0, one) / usualKw, 0.7))
        .toArray();
  }

  /** The most over an hour, since a meter's coarse steps make single rows too high. */
  public static double peak(double[] kw, double stepHours) {
    return Arrays.stream(hourly(kw, stepHours)).filter(Double::isFinite).max().orElse(0);
  }

  private static double[] hourly(double[] kw, double stepHours) {
    return HotWater.smoothed(kw, (int) (0.5 / stepHours - 1e-6));
  }
}
