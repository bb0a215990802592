package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * What one seed's run gave over a stretch of the period.
 *
 * @param warnings those of the whole run
 */
public record Trial(int seed, Indicators indicators, Score days, List<String> warnings) {
  /** Of at least one step. */
  public static Trial of(int seed, List<Step> steps, double penalty, List<String> warnings) {
    return new Trial(seed, Indicators.of(steps), Score.overDays(steps, penalty), warnings);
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
