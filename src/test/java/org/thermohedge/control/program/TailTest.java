package org.thermohedge.control.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

class TailTest {
  private static final Path HOUSE = Path.of("src/test/resources/plain-cop-house.yaml");
  private static final String HEAVY = "building=src/test/resources/faults/heavy-building.yaml";

  @ParameterizedTest
  @CsvSource({
    "src/test/resources/faults/heavy-building.yaml, 5, 2025-01-13, 0.02",
    "src/test/resources/faults/heavy-building.yaml, 5, 2025-10-13, 0.02",
    "scenarios/plain-cop-house.yaml, 0.7, 2025-04-07, 0.06"
  })
  void twelveHoursAndATailComeCloseToTheOptimum(
      String building, double penalty, String start, double share) {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                HOUSE,
                "building=" + building,
                "comfort.penalty=" + penalty,
                "period={start: " + start + ", days: 21}",
                "controllers=[{type: optimum}, {type: perfect, horizon: 12, tail: true}]"),
            1);

    double least = runs.get(0).indicators().netTotal(penalty);
    assertThat(runs.get(1).indicators().netTotal(penalty)).isBetween(least, least * (1 + share));
    assertThat(runs.get(1).warnings()).isEmpty();
  }

  /** A cold day in these weeks, repeated to the month's end, calls for twice the optimum's peak. */
  @Test
  void withHourlyPricesAndAPeakChargeATailComesCloseToTheOptimum() {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                HOUSE,
                "weather={file: " + Fixtures.realData("weather/chicago_tmy3.epw") + ", ground: 10}",
                "price={file: "
                    + Fixtures.realData("prices/smard_2024.csv")
                    + ", column: Deutschland}",
                "period={start: 2024-11-01, days: 21}",
                "peak_price=10",
                "controllers=[{type: optimum}, {type: perfect, horizon: 24, tail: true}]"),
            1);

    double least = runs.get(0).indicators().netTotal(0.7);
    assertThat(runs.get(1).indicators().netTotal(0.7)).isBetween(least, 1.05 * least);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: nominal",
        "type: robust",
        "type: robust, committed: 2",
        "type: kl, rho: 0.01",
        "type: wasserstein, epsilon: 0.05",
        "type: wasserstein-envelope, epsilon: 0.05"
      })
  void everyTypeHeatsAHeavyBuildingWithATailAndNoneWithout(String keys) {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                HOUSE,
                HEAVY,
                "comfort.penalty=5",
                "period.days=0.25",
                "uncertainty.samples.count=3",
                "controllers=[{name: a, horizon: 4, "
                    + keys
                    + "}, {name: b, horizon: 4, tail: true, "
                    + keys
                    + "}]"),
            1);

    assertThat(runs.get(0).indicators().energyKwh()).isZero();
    assertThat(runs.get(1).indicators().energyKwh()).isGreaterThan(100);
    assertThat(runs.get(1).indicators().unsolvedSteps()).isZero();
  }

  @Test
  void aTailDoesNotDependOnWhereTheRunEndsOrOnPricesPastTheHorizon(@TempDir Path folder)
      throws IOException {
    // The header, December, and January up to the end of the last horizon.
    Path prices =
        Files.write(
            folder.resolve("prices.csv"),
            Files.readAllLines(Path.of("data/synthetic-prices.csv"))
                .subList(0, 1 + 24 * (31 + 13) + 5));
    String controllers = "controllers=[{name: c, type: nominal, horizon: 6, tail: true}]";

    double[] brief =
        Runs.moves(Runs.one(HOUSE, "c", controllers, "period.days=1", "price.file=" + prices));
    double[] longer = Runs.moves(Runs.one(HOUSE, "c", controllers, "period.days=3"));

    assertThat(brief).containsExactly(Arrays.copyOf(longer, 24));
  }

  @Test
  void aWarmSpellThatNothingCanCoolDoesNotCostComfortNow() {
    ControllerRun run =
        Runs.one(
            HOUSE,
            "c",
            "controllers=[{name: c, type: perfect, horizon: 6, tail: true}]",
            "period={start: 2025-07-20, days: 0.25}",
            "initial_state=[18, 18, 18]",
            "gains=60",
            "building=scenarios/heat-pump-house.yaml",
            "comfort={otherwise: {min: 23, max: 24}, penalty: 5}");

    assertThat(run.steps().get(0).inputs()[0]).isPositive();
  }
}
