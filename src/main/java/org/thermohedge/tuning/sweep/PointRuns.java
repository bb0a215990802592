package org.thermohedge.tuning.sweep;

import java.util.List;
import org.thermohedge.tuning.Trial;

/**
 * One point of a controller's grid with its run for each seed; none if it failed.
 *
 * @param values one for each of the grid's keys
 */
public record PointRuns(
    List<String> values, int horizon, List<Split.Trials> bySeed, String failure) {
  /** What each seed gave in one part of the period. */
  public List<Trial> trials(PeriodPart part) {
    return bySeed.stream().map(run -> run.in(part)).toList();
  }
}
