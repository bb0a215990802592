package org.thermohedge.building;

import java.util.Map;
import org.thermohedge.time.WeekSpan;
import org.thermohedge.time.Window;

/**
 * Heat that enters a network within a window of the clock, as people bring it.
 *
 * @param inUtc whether the window is in UTC, and not on the local clock
 * @hidden
 */
public record ScheduledGain(Window window, boolean inUtc, Map<String, Double> kwByNode) {
  double shareOf(WeekSpan step) {
    return window.shareOf(inUtc ? step.utcHour() : step.localHour(), step.hours());
  }
}
