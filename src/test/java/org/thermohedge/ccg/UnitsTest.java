package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.ProblemFile;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** An answer must not depend on the units. {@code -Dunits.seeds=N} tries more problems. */
class UnitsTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults/units");
  private static final Path BLOCK = FAULTS.resolve("heater-in-watts");

  /** W, MW and Btu/h. */
  private static final double[] KW_PER_UNIT = {1e-3, 1e3, 2.9307107e-4};

  @TempDir private Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("units.seeds", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomProblemInAnyUnitsHasTheBruteForceOptimum(long seed) {
    RandomProblems draw = seed % 3 == 0 ? RandomProblems.band(seed) : RandomProblems.general(seed);
    assertBruteForceOptima(draw);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soHasOneWhosePenaltiesDwarfItsOtherCosts(long seed) {
    assertBruteForceOptima(RandomProblems.steep(seed));
  }

  private static void assertBruteForceOptima(RandomProblems draw) {
    for (Objective objective : draw.objectives()) {
      double truth = BruteForce.optimum(draw, objective);
      Solution solution = solveInOtherUnits(draw.under(objective), draw.random);
      assertThat(solution.status())
          .as(solution.explanation())
          .isEqualTo(Double.isFinite(truth) ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(solution.bounds().upper())
          .isCloseTo(truth, within(2e-6 * Math.max(1, Math.min(1e9, Math.abs(truth)))));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReferenceProblemInAnyUnitsKeepsItsAnswer(long seed) throws IOException {
    JsonNode answers =
        new ObjectMapper().readTree(Fixtures.reference("problems-expected.json").toFile());
    var named = List.copyOf(answers.properties()).get((int) (seed * 7 % answers.size()));
    Path file = Fixtures.reference("problems/" + named.getKey() + ".json");
    Solution solution = solveInOtherUnits(ProblemFile.read(file).problem(), new Random(seed));
    assertThat(solution.status().label())
        .as("%s %s", file, solution.explanation())
        .isEqualTo(named.getValue().get("status").asText());
    if (named.getValue().has("objective")) {
      assertThat(solution.bounds().upper())
          .isCloseTo(named.getValue().get("objective").asDouble(), withinPercentage(1e-4));
    }
  }

  /** Case 2 with its limit of 800 on a capacity, which does not bind, raised until it is huge. */
  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e9})
  void looseBoundsAndBigMsDoNotSetTheUnits(double huge) {
    TwoStageProblem given = ProblemFile.read(Path.of("scenarios/case2-robust.yaml")).problem();
    FirstStage first = given.firstStage();
    for (int site = 0; site < 3; site++) {
      first.a()[site][site] = -huge;
      first.upper()[3 + site] = huge;
    }
    Arrays.fill(given.recourse().linear().upper(), huge);
    Solution solution = Ccg.solve(given, new SolveOptions(1e-8, Search.AUTO, Solver.AUTO, 60, 100));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bounds().upper()).isCloseTo(36632, within(1e-3));
  }

  /** At the default gap, which is absolute below a cost of 1, the first x would pass. */
  @Test
  void aCostInMillionsIsStillSolvedToTheRelativeGap() {
    TwoStageProblem given = ProblemFile.read(Path.of("scenarios/case2-kl.yaml")).problem();
    for (double[] costs : List.of(given.firstStage().c(), given.recourse().linear().b())) {
      Arrays.setAll(costs, j -> 1e-9 * costs[j]);
    }
    Bounds bounds = Ccg.solve(given, SolveOptions.DEFAULT).bounds();
    assertThat(new double[] {bounds.lower(), bounds.upper()})
        .containsExactly(new double[] {35487.697e-9, 35487.697e-9}, within(3.6e-9));
  }

  /** The status, and the bounds in the given problem's own currency. */
  private static Solution solveInOtherUnits(TwoStageProblem problem, Random random) {
    OtherUnits other = new OtherUnits(problem, random);
    Solver solver = Solver.values()[random.nextInt(3)];
    Search search = random.nextBoolean() ? Search.AUTO : Search.MONOLITHIC;
    Solution found = Ccg.solve(other.problem, new SolveOptions(1e-7, search, solver, 60, 1000));
    assertThat(found.worstCases()).allMatch(other.problem.uncertainty()::contains);
    Bounds bounds =
        new Bounds(found.bounds().lower() / other.cost, found.bounds().upper() / other.cost);
    return new Solution(
        found.status(), bounds, null, List.of(), new double[0], List.of(), found.explanation());
  }

  /** The same plan in kW and whole coins, on another solver, is the yardstick. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aBuildingsPlanCostsTheSameInAnyUnitsOfPowerAndMoney(long seed) throws IOException {
    Random random = new Random(new Random(seed).nextLong());
    String type =
        List.of("nominal", "robust", "kl", "wasserstein", "wasserstein-envelope")
            .get((int) seed % 5);
    int horizon = 4 + random.nextInt(type.startsWith("wasserstein") ? 2 : 12);
    String controller =
        "controllers=[{name: c, gap: 1e-5, type: "
            + type
            + ", horizon: "
            + horizon
            + (type.equals("nominal") || random.nextBoolean() ? "" : ", committed: 2")
            + (type.equals("kl") ? ", rho: 0.1" : "")
            + (type.startsWith("wasserstein") ? ", epsilon: 0.1" : "");
    double penalty = Math.pow(10, 7 - 6 * Math.pow(random.nextDouble(), 2));
    String[] shared = {
      "step_minutes=" + (random.nextBoolean() ? 15 : 60),
      "initial_state=[" + (20.3 + random.nextDouble()) + ", 24.4, 17.7]",
      "period={start: 2025-01-13T00:00, days: 1}",
      "uncertainty={subsets: [{min: -3, max: 0, probability: 0.3}, {min: 0, max: 3, probability: 0.7}], samples: {count: 3}}",
      "forecast={error: medium, seed: " + seed + "}"
    };
    double kw = KW_PER_UNIT[random.nextInt(KW_PER_UNIT.length)];
    double coins = new double[] {1e-6, 1e-3, 100, 1100, 1e6}[random.nextInt(5)];

    double expected = firstObjective(1, 1, penalty, controller + ", solver: ortools}]", shared);
    assertThat(firstObjective(kw, coins, penalty, controller + "}]", shared) / coins)
        .isCloseTo(expected, within(2e-5 * Math.max(0.1, expected)));
  }

  private double firstObjective(
      double kwPerUnit, double coins, double penalty, String controller, String[] shared)
      throws IOException {
    Path model = Files.createTempFile(folder, "block", ".yaml");
    Files.writeString(
        model,
        Files.readString(BLOCK.resolve("block-kw.yaml"))
            .replace("max: 900", "max: " + 900 / kwPerUnit + ", kw_per_unit: " + kwPerUnit));
    Stream<String> own =
        Stream.of(
            "building=" + model,
            "price={periods: [{from: '01:00', to: '03:00', value: "
                + 0.12 * coins
                + "}], otherwise: "
                + 0.005 * coins
                + "}",
            "comfort.penalty=" + penalty * coins,
            controller);
    Scenario scenario =
        Runs.open(
                BLOCK.resolve("s.yaml"),
                Stream.concat(own, Stream.of(shared)).toArray(String[]::new))
            .load();
    Solution solution =
        Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 0).plan().solution();
    assertThat(solution.status())
        .as("%s %s", controller, solution.explanation())
        .isEqualTo(Status.OPTIMAL);
    return solution.bounds().upper();
  }

  /** The figures are those of HiGHS. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "ojalgo", "ortools"})
  void aHeaterInWattsGetsThePlanThatItGetsInKilowatts(String solver) {
    Cli plan =
        Cli.run(
            "plan",
            BLOCK.resolve("s.yaml"),
            "--controller",
            "c",
            "--at",
            "2025-01-13T00:00",
            "--state",
            "21.1,24.4,17.7",
            "--set",
            "controllers.c.solver=" + solver);
    assertThat(plan.succeeded().out()).contains("optimal", "0.26897", "6455");
  }

  /** Plans within the gap are ties, so the cost is known to the sum of the steps' gaps. */
  @Test
  void aDayOfWassersteinInWattsEndsAtTheCostInKilowatts() {
    ControllerRun run =
        Runs.one(
            Path.of("src/test/resources/plain-cop-house.yaml"),
            "wasserstein",
            "building=" + BLOCK.resolve("block-w.yaml").toAbsolutePath(),
            "comfort.penalty=70",
            "controllers.wasserstein.tail=false",
            "period.days=1");
    assertThat(run.steps())
        .extracting(Step::solve)
        .allMatch(solve -> solve.status() == Status.OPTIMAL);
    double gaps = 1e-4 * run.steps().stream().mapToDouble(s -> s.solve().bounds().upper()).sum();
    assertThat(run.indicators().cost()).isCloseTo(791.79, within(gaps));
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void capacitiesInMillionthsAreNotTakenForInfeasible(Solver solver) {
    Solution solution =
        Ccg.solve(
            ProblemFile.read(FAULTS.resolve("location-in-other-units.json")).problem(),
            new SolveOptions(1e-8, Search.AUTO, solver, 60, 100));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bounds().upper()).isCloseTo(3492597.78, within(0.05));
  }
}
