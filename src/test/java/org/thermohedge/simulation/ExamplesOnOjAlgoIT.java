package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.Status;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.control.OptimumSettings;
import org.thermohedge.control.PredictiveSettings;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.ProblemFile;
import org.thermohedge.scenario.Scenario;

/** Every example has the same objectives on ojAlgo as on the default solvers. */
class ExamplesOnOjAlgoIT {
  private static final int SECONDS = 30;

  static List<Path> scenarios() throws IOException {
    return examplesWith("\ncontrollers:");
  }

  static List<Path> problems() throws IOException {
    return examplesWith("\nfirst_stage:");
  }

  private static List<Path> examplesWith(String key) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
      return files
          .filter(file -> file.toString().endsWith(".yaml") && text(file).contains(key))
          .sorted()
          .toList();
    }
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Plans within the gap of each other differ, so only the first step starts from one state. */
  @ParameterizedTest
  @MethodSource("scenarios")
  void aScenariosControllersAgreeOnTheirFirstStep(Path file) {
    Scenario usual = Runs.open(file, "period.days=1").load();
    List<Contender> optimising =
        usual.contenders().stream()
            .filter(
                each ->
                    each.settings() instanceof PredictiveSettings
                        || each.settings() instanceof OptimumSettings)
            .toList();
    Scenario other =
        Runs.open(
                file,
                Stream.concat(
                        Stream.of("period.days=1"),
                        optimising.stream()
                            .map(each -> "controllers." + each.name() + ".solver=ojalgo"))
                    .toArray(String[]::new))
            .load();
    assertThat(optimising).isNotEmpty();
    for (Contender contender : optimising) {
      Contender twin = other.contenders().get(usual.contenders().indexOf(contender));
      assertAlike(
          contender.name(),
          Simulation.decisionAt(usual.setup(), contender, 0).plan().solution(),
          Simulation.decisionAt(other.setup(), twin, 0).plan().solution());
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aProblemHasTheSameOptimum(Path file) {
    TwoStageProblem problem = ProblemFile.read(file).problem();
    Solution usual = Ccg.solve(problem, SolveOptions.DEFAULT);
    Solution onOjAlgo =
        Ccg.solve(
            problem,
            new SolveOptions(
                SolveOptions.DEFAULT.gap(), Search.AUTO, Solver.OJALGO, SECONDS, 10_000));
    if (onOjAlgo.status() == Status.TIME_LIMIT) {
      // Case 3's trees are slow on a solver that starts anew at each node.
      assertThat(file.getFileName().toString()).startsWith("case3");
      assertThat(usual.bounds().upper()).isGreaterThanOrEqualTo(onOjAlgo.bounds().lower() - 1e-6);
      assertThat(usual.bounds().lower()).isLessThanOrEqualTo(onOjAlgo.bounds().upper() + 1e-6);
    } else {
      assertAlike(file.toString(), usual, onOjAlgo);
    }
  }

  private static void assertAlike(String name, Solution usual, Solution onOjAlgo) {
    double objective = usual.bounds().upper();
    // An optimum that is approximate or relaxed ends at its iteration limit.
    assertThat(onOjAlgo.status())
        .as(name)
        .isEqualTo(usual.status())
        .isIn(Status.OPTIMAL, Status.ITERATION_LIMIT);
    if (Double.isInfinite(objective)) {
      assertThat(onOjAlgo.bounds().upper()).as(name).isEqualTo(objective);
      return;
    }
    assertThat(onOjAlgo.bounds().upper())
        .as(name)
        .isCloseTo(
            objective, within(SolveOptions.DEFAULT.gap() * Math.max(1, Math.abs(objective))));
  }
}
