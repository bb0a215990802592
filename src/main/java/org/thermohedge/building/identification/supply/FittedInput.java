package org.thermohedge.building.identification.supply;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.identification.Coefficient;
import org.thermohedge.building.identification.Forcing;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.NetworkPart;
import org.thermohedge.building.identification.Trace;

/**
 * An input of the fitted model.
 *
 * @param law for its heat in kW; null where the log tells nothing of its power
 * @param powerLogged whether the law comes from the log, which may then show a least load too
 */
public record FittedInput(
    LoggedInput logged, double kwPerUnit, @Nullable PowerLaw law, boolean powerLogged) {
  /** A jump of the heat at the start counts from this share of full heat on. */
  private static final double LEAST_JUMP_SHARE = 0.1;

  /** How far the true heat may be above the model's, which is in proportion to the input. */
  private static final double HEAT_TOLERANCE = 0.05;

  /** For an input with a fixed draw that showed no least load. */
  private static final double NOMINAL_LEAST_SHARE = 0.05;

  /** The water is at least so much warmer than what it heats, whatever the fit makes of that. */
  private static final double LEAST_EMITTER_KELVIN = 1;

  private static final double SOON_HOURS = 0.6;

  /** Its heat in a row; negative for cooling. */
  public double heatKw(int row) {
    return (logged.cools() ? -1 : 1) * kwPerUnit * logged.values()[row];
  }

  /** The power that it buys in a row, by its law. */
  public double boughtKw(int row, double outdoorCelsius) {
    double[] flow = logged.flow();
    double cop = law == null ? 1 : law.cop(outdoorCelsius, flow == null ? Double.NaN : flow[row]);
    return logged.isOn(row) ? runningKw() + Math.abs(heatKw(row)) / cop : 0 * heatKw(row);
  }

  /** What its heat lacks of full power in a row in which it is on. */
  public double shortOfFullKw(int row) {
    double heat = heatKw(row);
    return logged.isOn(row) ? Math.copySign(kwPerUnit * logged.max(), heat) - heat : 0 * heat;
  }

  /** Whether the log tells anything of its power. */
  public boolean correctsPower() {
    return law != null && IntStream.range(0, logged.values().length).anyMatch(logged::isOn);
  }

  public double runningKw() {
    return law == null ? 0 : law.runningKw();
  }

  /**
   * The least value while it runs; 0 for none. A model's heat is in proportion to the input. So one
   * whose heat jumps as it starts is held near full power, where that is true.
   *
   * @param jumpShare the share of its full heat that it gives as soon as it is on
   */
  public double minWhenOn(double jumpShare) {
    double least = powerLogged ? logged.leastLoad() : 0;
    if (jumpShare > LEAST_JUMP_SHARE) {
      return Math.max(least, logged.max() * jumpShare / (jumpShare + HEAT_TOLERANCE));
    }
    return least == 0 && runningKw() > 0 ? NOMINAL_LEAST_SHARE * logged.max() : least;
  }

  /** The fitted share of full heat that it gives as soon as it is on; 0 if that was not fitted. */
  public double jumpShare(Identification found) {
    return found.network().inflows(Forcing.OtherColumn.class).stream()
        .filter(
            one ->
                one.part() instanceof NetworkPart.Inflow inflow
                    && inflow.forcing() instanceof Forcing.OtherColumn column
                    && column.name().equals(jumpName()))
        .mapToDouble(Coefficient::value)
        .sum();
  }

  /** What the results call {@link #jumpShare}. */
  public String jumpName() {
    return logged.name() + " as it starts";
  }

  /**
   * The kW/K from the water to the nodes that it heats: all the heat, over the sum of the flow's
   * excess over those nodes.
   *
   * @param hours of each row
   * @param nodes the share of its heat that each gets
   */
  public double emitterKwPerK(double[] hours, Trace trace, Map<String, Double> nodes) {
    double kw = 0;
    double kelvin = 0;
    int running = 0;
    for (Trace.Point point : trace.points()) {
      int row = Arrays.binarySearch(hours, point.row().hours());
      double excess = workingFlow(hours, row);
      for (Map.Entry<String, Double> node : nodes.entrySet()) {
        excess -= node.getValue() * trace.simulated(point, node.getKey());
      }
      if (Double.isFinite(excess + heatKw(row))) {
        kw += Math.abs(heatKw(row));
        kelvin += logged.cools() ? -excess : excess;
        running++;
      }
    }
    return kw / Math.max(kelvin, LEAST_EMITTER_KELVIN * Math.max(1, running));
  }

  /**
   * The flow in a row in which it serves the rooms; else NaN. A coarse meter shows nothing in many
   * rows of a run, so a row counts if it is on shortly before and after.
   *
   * @param hours of each row
   */
  public double workingFlow(double[] hours, int row) {
    double[] flow = logged.flow();
    boolean works =
        isOnSoon(hours, row, -1) && isOnSoon(hours, row, 1) && !logged.hotWater().test(row);
    return flow != null && works ? flow[row] : Double.NaN;
  }

  private boolean isOnSoon(double[] hours, int row, int direction) {
    return IntStream.iterate(
            row,
            k -> k >= 0 && k < hours.length && Math.abs(hours[k] - hours[row]) < SOON_HOURS,
            k -> k + direction)
        .anyMatch(logged::isOn);
  }
}
