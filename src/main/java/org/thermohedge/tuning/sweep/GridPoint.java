package org.thermohedge.tuning.sweep;

import java.util.List;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Trial;

/**
 * How a point of a grid did, as the mean over its seeds.
 *
 * @param values one for each of the grid's keys
 * @param solveMs the mean wall time of a step
 */
public record GridPoint(
    List<String> values,
    int horizon,
    Score choosing,
    Score reporting,
    double solveMs,
    List<String> warnings) {
  static GridPoint of(PointRuns runs, Seeds seeds) {
    List<Trial> whole = runs.trials(PeriodPart.WHOLE);
    return new GridPoint(
        runs.values(),
        runs.horizon(),
        seeds.mean(runs.trials(PeriodPart.CHOOSE)),
        seeds.mean(runs.trials(PeriodPart.REPORT)),
        whole.stream()
            .mapToDouble(trial -> trial.indicators().solveMsMean())
            .average()
            .orElseThrow(),
        Trial.warningsOf(whole));
  }
}
