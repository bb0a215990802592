package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermohedge.Fixtures;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.ProblemFile;

/** The answers are those of src/test/oracle/twostage.py, which lists every vertex. */
class ReferenceProblemsTest {
  static List<Arguments> cases() throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(Fixtures.reference("problems-expected.json").toFile());
    assertThat(expected).hasSize(32);
    List<Arguments> cases = new ArrayList<>();
    for (var problem : expected.properties()) {
      cases.add(Arguments.of(problem.getKey(), Search.AUTO, Solver.AUTO, problem.getValue()));
      for (Search search : List.of(Search.MONOLITHIC, Search.ENUMERATE)) {
        for (Solver solver : List.of(Solver.OJALGO, Solver.ORTOOLS)) {
          cases.add(Arguments.of(problem.getKey(), search, solver, problem.getValue()));
        }
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("cases")
  void everySearchAndSolverGivesTheBruteForceAnswer(
      String name, Search search, Solver solver, JsonNode expected) {
    TwoStageProblem problem =
        ProblemFile.read(Fixtures.reference("problems/" + name + ".json")).problem();
    Solution solution = Ccg.solve(problem, new SolveOptions(1e-8, search, solver, 120, 1000));
    assertThat(solution.status().label())
        .as(solution.explanation())
        .isEqualTo(expected.get("status").asText());
    if (expected.has("objective")) {
      assertThat(solution.bounds().upper())
          .isCloseTo(expected.get("objective").asDouble(), withinPercentage(1e-4));
    }
  }
}
