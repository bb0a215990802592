package org.thermohedge.series.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.series.log.LogColumns.LogExtra;

/**
 * A log's values at common times, NaN where missing. The zones' temperatures are those at the time,
 * and the others hold from it until the next.
 *
 * @param zones in °C, as are {@code outdoor} and the flow
 * @param extras those that were asked for: sunshine in W/m², and powers in kW
 */
public record LoggedValues(
    LogClock clock,
    List<double[]> zones,
    double[] outdoor,
    List<double[]> heatsKw,
    Map<LogExtra, double[]> extras) {
  /** Of all sources together. */
  public double[] heatKw() {
    return IntStream.range(0, outdoor.length)
        .mapToDouble(row -> heatsKw.stream().mapToDouble(kw -> kw[row]).sum())
        .toArray();
  }

  public Optional<double[]> extra(LogExtra which) {
    return Optional.ofNullable(extras.get(which));
  }
}
