package org.thermohedge.tuning.sweep;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermohedge.tuning.Reliability;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Trial;

/**
 * How a point of a grid did, as the mean over its seeds.
 *
 * @param values one for each of the grid's keys
 * @param solveMs the mean wall time of a step
 * @param further null where an earlier release stored the point
 */
public record GridPoint(
    List<String> values,
    int horizon,
    Score choosing,
    Score reporting,
    double solveMs,
    List<String> warnings,
    @JsonSetter(nulls = Nulls.SET) @Nullable Further further) {
  /**
   * Totals this close, as a share of their size, differ by no more than the solver's gap allows.
   */
  private static final double SAME = 2e-5;

  /** What the figures show of a point, beyond what the choice rests on. */
  public record Further(
      Score whole, Reliability overall, Reliability choosing, Reliability reporting) {}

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
        Trial.warningsOf(whole),
        new Further(
            seeds.mean(whole),
            Reliability.mean(seeds, whole),
            Reliability.mean(seeds, runs.trials(PeriodPart.CHOOSE)),
            Reliability.mean(seeds, runs.trials(PeriodPart.REPORT))));
  }

  /** Its score in a part. That of the whole period needs {@link #further}. */
  public Score in(PeriodPart part) {
    return switch (part) {
      case WHOLE -> Objects.requireNonNull(further).whole;
      case CHOOSE -> choosing;
      case REPORT -> reporting;
    };
  }

  /** Its reliability in a part, which needs {@link #further}. */
  public Reliability reliability(PeriodPart part) {
    Further all = Objects.requireNonNull(further);
    return switch (part) {
      case WHOLE -> all.overall;
      case CHOOSE -> all.choosing;
      case REPORT -> all.reporting;
    };
  }

  /** Whether another point has the same cost and the same discomfort, in both parts. */
  public boolean coincidesWith(GridPoint other) {
    return same(choosing, other.choosing) && same(reporting, other.reporting);
  }

  private static boolean same(Score one, Score other) {
    double near = SAME * Math.abs(one.total().value());
    return Math.abs(one.netCost().value() - other.netCost().value()) <= near
        && Math.abs(one.total().value() - other.total().value()) <= near
        && Math.abs(one.discomfortKh().value() - other.discomfortKh().value()) < 0.005;
  }
}
