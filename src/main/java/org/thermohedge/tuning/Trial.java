package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.columns.Detail;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;
import org.thermohedge.tuning.runs.SavedRun;

/**
 * What one seed's run gave over a stretch of the period.
 *
 * @param rooms how many of the zones are not tanks
 * @param further the parts of the bill and the plant's own figures, by their columns
 * @param warnings those of the whole run
 */
public record Trial(
    int seed,
    Indicators indicators,
    int rooms,
    Map<String, Double> further,
    Score days,
    Reliability reliability,
    List<String> warnings) {
  /** Of at least one of a run's steps. A plant's own figures are only known for all of them. */
  public static Trial of(int seed, SavedRun run, List<Step> steps, double penalty) {
    Map<String, Double> further = new LinkedHashMap<>();
    for (Step step : steps) {
      step.details()
          .in(Detail.BILL)
          .forEach(part -> further.merge(part.name(), step.details().get(part), Double::sum));
    }
    if (steps.size() == run.steps().size()) {
      run.plantIndicators().forEach((name, value) -> further.put("plant:" + name, value));
    }
    return new Trial(
        seed,
        Indicators.of(steps),
        steps.get(0).rooms(),
        further,
        Score.overDays(steps, penalty),
        Reliability.overDays(steps),
        run.warnings());
  }

  /**
   * Seeds mostly repeat each other's warnings, so these are those of the seed that has the most.
   */
  public static List<String> warningsOf(List<Trial> seeds) {
    List<Trial> warned = seeds.stream().filter(trial -> !trial.warnings.isEmpty()).toList();
    List<String> warnings = new ArrayList<>();
    warned.stream()
        .max(Comparator.comparingInt(trial -> trial.warnings.size()))
        .ifPresent(
            worst -> {
              String which =
                  " (Seed "
                      + worst.seed
                      + "; "
                      + warned.size()
                      + " of "
                      + seeds.size()
                      + " seeds have warnings.)";
              worst.warnings.forEach(text -> warnings.add(seeds.size() > 1 ? text + which : text));
            });
    int unsolved = seeds.stream().mapToInt(trial -> trial.indicators.unsolvedSteps()).sum();
    if (unsolved > 0) {
      warnings.add("It left " + unsolved + " steps without a proved optimum.");
    }
    return warnings;
  }
}
