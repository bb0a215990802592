package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.ScenarioFile;

class ClosedLoopTest {
  private static final Path REFERENCE = Fixtures.reference("closed-loop/office.yaml");
  private static final Instant START = Instant.parse("2025-01-13T00:00:00Z");
  private static final String EVERY_TYPE =
      "controllers=[{type: perfect, horizon: 6}, {type: thermostat}, {type: nominal, horizon: 6},"
          + " {type: robust, horizon: 6}, {type: kl, horizon: 6, rho: 0.01},"
          + " {type: wasserstein, horizon: 6, epsilon: 0.1}, {type: wasserstein-envelope, horizon: 6, epsilon: 0.1}]";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"coldest", "warmest", "alternating", "inside"})
  void robustKeepsComfortForEveryErrorInTheUnionAndNominalDoesNot(String kind) throws IOException {
    Random random = new Random(5);
    IntToDoubleFunction error =
        switch (kind) {
          case "coldest" -> hour -> -2;
          case "warmest" -> hour -> 2;
          case "alternating" -> hour -> hour % 2 == 0 ? 2 : -2;
          default -> hour -> 4 * random.nextDouble() - 2;
        };
    // A price that pays for heating at night drives the room to its upper limit as well.
    String[] settings = {
      "forecast={file: " + archiveWith(error) + "}",
      "price={periods: [{from: 20:00, to: 04:00, value: -0.1}], otherwise: 0.3}",
      "comfort={otherwise: {min: 19, max: 22}, penalty: 1000}",
      "controllers.robust.horizon=4"
    };

    assertThat(Runs.one(REFERENCE, "robust", settings).indicators().maxViolationK())
        .isLessThan(1e-6);
    assertThat(Runs.one(REFERENCE, "nominal", settings).indicators().maxViolationK())
        .isGreaterThan(0.3);
  }

  private Path archiveWith(IntToDoubleFunction error) throws IOException {
    List<String> weather = Files.readAllLines(Fixtures.reference("closed-loop/weather.csv"));
    List<String> archive = new ArrayList<>(List.of("issued,valid,temperature"));
    for (int hour = 0; hour < 72; hour++) {
      String[] cells = weather.get(hour + 1).split(",");
      archive.add(
          "2025-01-13T00:00Z,"
              + cells[0]
              + ","
              + (Double.parseDouble(cells[1]) - error.applyAsDouble(hour)));
    }
    return Files.write(folder.resolve("archive.csv"), archive);
  }

  @Test
  void laterWeatherAndForecastsChangeNoEarlierDecisionButPerfects() throws IOException {
    int t = 20;
    String now = START.plusSeconds(3600L * t).toString().substring(0, 16) + "Z";
    Path weather =
        warmed("weather.csv", row -> row.substring(0, now.length()).compareTo(now) >= 0, 6);
    Path forecasts =
        warmed("forecasts.csv", row -> row.substring(0, now.length()).compareTo(now) > 0, -5);

    List<ControllerRun> before = Runs.all(Runs.open(REFERENCE, EVERY_TYPE), 2);
    List<ControllerRun> after =
        Runs.all(
            Runs.open(
                REFERENCE, EVERY_TYPE, "weather.file=" + weather, "forecast.file=" + forecasts),
            2);

    for (int i = 0; i < before.size(); i++) {
      double[] original = Runs.moves(before.get(i));
      double[] changed = Runs.moves(after.get(i));
      if (before.get(i).name().equals("perfect")) {
        // It sees the change coming, but this office gives it no reason to act before it comes.
        assertThat(Arrays.copyOf(changed, t - 5)).isEqualTo(Arrays.copyOf(original, t - 5));
        assertThat(Arrays.copyOf(changed, t))
            .containsExactly(Arrays.copyOf(original, t), within(1e-11));
        assertThat(changed[t]).isNotCloseTo(original[t], within(0.1));
      } else {
        assertThat(Arrays.mismatch(original, changed))
            .as("the first move of %s that differs", before.get(i).name())
            .isEqualTo(t + 1);
      }
    }
  }

  private Path warmed(String name, Predicate<String> rows, double kelvin) throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(Fixtures.reference("closed-loop/" + name)));
    for (int i = 1; i < lines.size(); i++) {
      String row = lines.get(i);
      int comma = row.lastIndexOf(',') + 1;
      if (rows.test(row)) {
        lines.set(i, row.substring(0, comma) + (Double.parseDouble(row.substring(comma)) + kelvin));
      }
    }
    return Files.write(folder.resolve(name), lines);
  }

  @Test
  void aSeedGivesTheSameResultsOnOneThreadOrTwo() {
    ScenarioFile file = Runs.open(Runs.OFFICE, EVERY_TYPE, "period.days=1");

    List<ControllerRun> alone = Runs.all(file, 1);

    assertThat(Runs.all(file, 2).stream().map(ControllerRun::steps).toList())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*solveMs")
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(alone.stream().map(ControllerRun::steps).toList());
    assertThat(Runs.moves(Runs.all(file.set("forecast.seed=2"), 2).get(2)))
        .isNotEqualTo(Runs.moves(alone.get(2)));
  }

  @Test
  void aControllersResultsDoNotDependOnWhichOthersRun() {
    ScenarioFile file =
        Runs.open(
            Runs.OFFICE, EVERY_TYPE, "period.days=1", "controllers.wasserstein-envelope.horizon=8");

    assertThat(Runs.moves(Runs.all(file.only(List.of("wasserstein")), 1).get(0)))
        .isEqualTo(Runs.moves(Runs.all(file, 2).get(5)));
  }

  @Test
  void withNoErrorNominalIsPerfect() {
    String[] exact = {"forecast.error=none", "period.days=1"};

    assertThat(Runs.moves(Runs.one(Runs.OFFICE, "nominal", exact)))
        .containsExactly(Runs.moves(Runs.one(Runs.OFFICE, "perfect", exact)), within(1e-9));
  }

  @Test
  void aControllerOfYourOwnIsBilledForWhatThePlantCanDeliver() {
    ScenarioFile file =
        Runs.open(Runs.OFFICE, "period.days=1", "co2=0.4")
            .only(List.of())
            .add(Contender.of("flat out", 1, model -> (state, outlook) -> Plan.of(1000)));

    Indicators found = Runs.all(file, 1).get(0).indicators();

    // 150 W/m² on 100 m² for 24 h, at 0.30 and 0.4 kg per kWh.
    assertThat(found.peakKw()).isCloseTo(15, within(1e-9));
    assertThat(found.energyKwh()).isCloseTo(360, within(1e-9));
    assertThat(found.cost()).isCloseTo(108, within(1e-9));
    assertThat(found.co2Kg()).isCloseTo(144, within(1e-9));
    assertThat(found.unsolvedSteps()).isZero();
  }

  @Test
  void aMoveThatIsNoNumberStopsTheRun() {
    ScenarioFile file =
        Runs.open(Runs.OFFICE)
            .only(List.of())
            .add(Contender.of("broken", 1, model -> (state, outlook) -> Plan.of(Double.NaN)));

    assertThatThrownBy(() -> Runs.all(file, 2))
        .hasMessageContaining("broken must give a finite value");
  }

  @Test
  void stepsCutShortAreCountedAndStillHeat() {
    ControllerRun run =
        Runs.one(
            REFERENCE, "wasserstein", "period.days=1", "controllers.wasserstein.iteration_limit=1");

    assertThat(run.indicators().unsolvedSteps()).isEqualTo(24);
    assertThat(run.steps()).allMatch(step -> step.solve().source() == Plan.Source.CONTROLLER);
    assertThat(run.indicators().maxViolationK()).isLessThan(1);
  }
}
