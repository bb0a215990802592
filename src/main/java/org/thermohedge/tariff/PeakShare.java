package org.thermohedge.tariff;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the load of a step counts towards one of the windows over which peaks are measured.
 *
 * @param month counts calendar months, on the scenario's clock
 * @param day counts days on that clock
 * @param window the epoch second at which the window starts
 * @param part the share of the window that the step covers
 * @param weight the window's price over the month's highest
 * @param price the month's highest, per kW
 */
public record PeakShare(
    int month, long day, long window, double part, double weight, double price) {
  /** The window of several steps that are planned as one, which is shared with no other. */
  public static final long OWN_WINDOW = Long.MAX_VALUE;

  /** Those of a constant load through some steps: one for each day, at its highest weight. */
  static List<PeakShare> ofBlock(List<Rates> steps) {
    Map<Long, PeakShare> days = new TreeMap<>();
    for (Rates step : steps) {
      for (PeakShare share : step.peakShares()) {
        if (share.price > 0) {
          days.merge(
              share.day,
              new PeakShare(share.month, share.day, OWN_WINDOW, 1, share.weight, share.price),
              (one, other) -> one.weight >= other.weight ? one : other);
        }
      }
    }
    return List.copyOf(days.values());
  }
}
