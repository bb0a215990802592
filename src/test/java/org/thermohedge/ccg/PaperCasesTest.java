package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.scenario.ProblemFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

class PaperCasesTest {
  @Test
  void inCaseOneRobustKeepsComfortAndNominalDoesNot() {
    assertThat(worstViolation("robust")).isLessThan(1e-6);
    assertThat(worstViolation("nominal")).isGreaterThan(0.1);
  }

  /** The optima are those of twostage.py and case3.py in src/test/oracle. */
  @ParameterizedTest
  @CsvSource({
    "case2-robust, 36632",
    "case2-box, 36632",
    "case2-kl, 35487.69733",
    "case2-wasserstein, 34925.97778",
    "case2-wasserstein-envelope, 34929.2",
    "case3-robust, -446.6618208",
    "case3-kl, -1042.538521"
  })
  void casesTwoAndThreeHaveTheOptimaOfTheirExtensiveForms(String name, double optimum) {
    Solution solution =
        Ccg.solve(
            ProblemFile.read(Path.of("scenarios", name + ".yaml")).problem(), SolveOptions.DEFAULT);
    double rounding = 1e-8 * Math.abs(optimum);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum)
        .isBetween(solution.bounds().lower() - rounding, solution.bounds().upper() + rounding);
  }

  private static double worstViolation(String controller) {
    ControllerRun run = Runs.one(Path.of("scenarios/case1.yaml"), controller, "period.days=2");
    return run.steps().stream().mapToDouble(step -> step.violation(0)).max().orElseThrow();
  }
}
