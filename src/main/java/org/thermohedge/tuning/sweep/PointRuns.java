package org.thermohedge.tuning.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.tuning.Trial;

/**
 * One point of a controller's grid with its run for each seed; none if it failed.
 *
 * @param values one for each of the grid's keys
 * @param assignments the same, as {@code --set} takes them
 * @param trace of the first seed; null if the point failed
 */
public record PointRuns(
    List<String> values,
    List<String> assignments,
    int horizon,
    List<Split.Trials> bySeed,
    @Nullable RunTrace trace,
    String failure) {
  /** What each seed gave in one part of the period. */
  public List<Trial> trials(PeriodPart part) {
    return bySeed.stream().map(run -> run.in(part)).toList();
  }
}
