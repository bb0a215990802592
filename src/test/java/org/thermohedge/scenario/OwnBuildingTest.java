package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** Zones, cooling, heat pumps and mismatch in the closed loop. */
class OwnBuildingTest {
  private static final Instant START = Instant.parse("2025-01-13T00:00:00Z");
  private static final String HEDGING = "search: mincut, gap: 1e-7, ";

  @TempDir Path folder;

  /** Every type of controller; those that search may use only the min-cut. */
  static Stream<String> everyType() {
    return Stream.of(
        "type: thermostat",
        "type: perfect, horizon: 6",
        "type: nominal, horizon: 6",
        HEDGING + "type: robust, horizon: 6",
        HEDGING + "type: kl, horizon: 6, rho: 0.01",
        HEDGING + "type: wasserstein, horizon: 6, epsilon: 0.05",
        HEDGING + "type: wasserstein-envelope, horizon: 6, epsilon: 0.05");
  }

  private static List<Step> run(Path file, String controller, String... changes) {
    ScenarioFile changed =
        ScenarioFile.open(file).set("controllers=[{name: it, " + controller + "}]");
    for (String change : changes) {
      changed = changed.set(change);
    }
    Scenario scenario = changed.load();
    List<Step> steps =
        Simulation.run(scenario.setup(), scenario.contenders().get(0), Simulation.Observer.NONE)
            .steps();
    assertThat(steps).noneMatch(Step::unsolved);
    return steps;
  }

  private static Path example(String name) {
    return Path.of("scenarios", name + ".yaml");
  }

  private static double meanViolation(List<Step> steps) {
    return steps.stream()
        .flatMapToDouble(
            step -> IntStream.range(0, step.zones().length).mapToDouble(step::violation))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat-pump", "summer-office", "mismatch"})
  void anExampleRunsAsItIsWritten(String name) {
    Scenario scenario = ScenarioFile.open(example(name)).set("period.days=0.5").load();
    assertThat(scenario.notices()).noneMatch(notice -> notice.contains("warning"));
    assertThat(Simulation.run(scenario.setup(), scenario.contenders(), 2, Simulation.Observer.NONE))
        .hasSize(6)
        .allSatisfy(run -> assertThat(run.indicators().unsolvedSteps()).as(run.name()).isZero())
        .allSatisfy(run -> assertThat(run.indicators().energyKwh()).as(run.name()).isPositive());
  }

  @ParameterizedTest
  @MethodSource("everyType")
  void everyTypeRemovesMostDiscomfortInEachExampleOnTheMinCutPath(String controller) {
    for (String name : List.of("heat-pump", "summer-office", "mismatch")) {
      List<Step> steps =
          run(example(name), controller, "period.days=1", "uncertainty.samples.count=3");
      List<Step> switchedOff =
          run(example(name), "type: nominal, horizon: 1", "period.days=1", "comfort.penalty=1e-9");
      assertThat(meanViolation(steps)).as(name).isLessThan(meanViolation(switchedOff) / 4);
    }
  }

  @Test
  void theSummerOfficeIsCooledAndNeverHeated() {
    List<Step> steps = run(example("summer-office"), "type: perfect, horizon: 12");
    assertThat(meanViolation(steps)).isLessThan(1e-6);
    assertThat(steps).allMatch(step -> step.inputs()[0] < 1e-9 && step.powerKw() >= 0);
    for (int cooler = 1; cooler <= 3; cooler++) {
      int input = cooler;
      assertThat(steps).anyMatch(step -> step.inputs()[input] > 1);
    }
  }

  /** A day of the model given, with a daily wave outdoors and one in the price. */
  private Path scenario(String model, String comfort) throws IOException {
    Files.writeString(folder.resolve("model.yaml"), "floor_area: 100\n" + model);
    series("weather.csv", "temperature (°C)", hour -> 3 - 5 * Math.cos(hour * Math.PI / 12));
    series("prices.csv", "price (per kWh)", hour -> 0.25 + 0.1 * Math.sin(hour * 0.7));
    return Files.writeString(
        folder.resolve("scenario.yaml"),
        """
        building: model.yaml
        period: {start: 2025-01-13T00:00, days: 1}
        weather: {file: weather.csv, ground: 10}
        forecast: {error: medium}
        price: {file: prices.csv}
        uncertainty:
          subsets: [{min: -2, max: 0, probability: 0.5}, {min: 0, max: 2, probability: 0.5}]
          samples: {count: 3}
        comfort:
        """
            + comfort.indent(2));
  }

  private void series(String file, String column, IntToDoubleFunction byHour) throws IOException {
    Files.writeString(
        folder.resolve(file),
        IntStream.range(0, 48)
            .mapToObj(
                h ->
                    String.format(
                        Locale.ROOT,
                        "%s,%.4f\n",
                        START.plusSeconds(3600L * h),
                        byHour.applyAsDouble(h)))
            .collect(Collectors.joining("", "time," + column + "\n", "")));
  }

  /**
   * A hedge over both zones has one error path, and a worst case of its own for each zone would be
   * another problem. With lower limits alone, the worst error for both is the coldest.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: thermostat",
        "type: perfect, horizon: 6",
        "type: nominal, horizon: 6",
        HEDGING + "type: robust, horizon: 6"
      })
  void twoUnconnectedZonesEqualTwoSeparateRuns(String controller) throws IOException {
    String[] nodes = {"{name: a, capacity: 2}", "{name: b, capacity: 5}"};
    String[] links = {
      "{between: [a, outdoor], conductance: 0.2}", "{between: [b, outdoor], conductance: 0.1}"
    };
    String[] inputs = {"{name: in_a, heats: a, max: 9}", "{name: in_b, heats: b, max: 6, cop: 3}"};
    String[] limits = {
      "{occupied: {from: '07:00', to: '18:00', min: 21}, otherwise: {min: 16}, penalty: 3}",
      "{occupied: {from: '22:00', to: '06:00', min: 19}, otherwise: {min: 17}, penalty: 3}"
    };
    String model = "nodes: [%s]\nlinks: [%s]\ninputs: [%s]\nzones: [%s]";
    String zones =
        "penalty: 3\nzones: {a: %s, b: %s}"
            .formatted(limits[0], limits[1])
            .replace(", penalty: 3", "");
    List<Step> both =
        run(
            scenario(
                model.formatted(
                    String.join(",", nodes),
                    String.join(",", links),
                    String.join(",", inputs),
                    "a, b"),
                zones),
            controller);

    double[] powerKw = new double[both.size()];
    for (int z = 0; z < 2; z++) {
      List<Step> alone =
          run(
              scenario(model.formatted(nodes[z], links[z], inputs[z], "ab".charAt(z)), limits[z]),
              controller);
      for (int t = 0; t < both.size(); t++) {
        assertThat(both.get(t).zones()[z]).isCloseTo(alone.get(t).zones()[0], within(1e-6));
        assertThat(both.get(t).inputs()[z]).isCloseTo(alone.get(t).inputs()[0], within(1e-6));
        powerKw[t] += alone.get(t).powerKw();
      }
    }
    assertThat(both.stream().mapToDouble(Step::powerKw).toArray())
        .containsExactly(powerKw, within(1e-6));
  }

  @Test
  void thePlanUsesTheForecastCopAndTheBillTheActualOne() throws IOException {
    Path file =
        scenario(
            """
            nodes: [{name: room, capacity: 2}]
            links: [{between: [room, outdoor], conductance: 0.2}]
            zones: [room]
            inputs: [{name: pump, heats: room, max: 20, cop: {-20: 1, 20: 5}}]
            """,
            "{otherwise: {min: 20}, penalty: 100}");

    List<Step> steps = run(file, "type: nominal, horizon: 1", "forecast.error=high");

    assertThat(steps).anyMatch(step -> Math.abs(step.outdoor() - step.forecast()) > 2);
    for (Step step : steps) {
      double heatKw = step.inputs()[0];
      assertThat(heatKw).isGreaterThan(1);
      assertThat(step.solve().bounds().upper())
          .isCloseTo(step.pricePerKwh() * heatKw / (3 + step.forecast() / 10), within(1e-8));
      assertThat(step.powerKw()).isCloseTo(heatKw / (3 + step.outdoor() / 10), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("everyType")
  void atNegativePricesNoZoneIsHeatedAndCooledAtOnce(String controller) throws IOException {
    Path file =
        scenario(
            """
            nodes: [{name: room, capacity: 2}, {name: floor, capacity: 4}]
            links:
              - {between: [room, outdoor], conductance: 0.2}
              - {between: [room, floor], conductance: 1}
            zones: [room]
            inputs:
              - {name: radiator, heats: room, max: 6}
              - {name: floor_heating, heats: floor, max: 4, cop: 3}
              - {name: cooling, cools: room, max: 8, cop: 2}
            """,
            "{otherwise: {min: 20, max: 22}, penalty: 3}");
    series("prices.csv", "price (per kWh)", hour -> hour % 6 < 4 ? -0.2 : hour % 6 == 4 ? 0 : 0.2);

    List<Step> steps = run(file, controller, "period.days=0.5");

    assertThat(steps).anyMatch(step -> step.pricePerKwh() < 0 && step.powerKw() > 1);
    assertThat(steps)
        .noneMatch(step -> Math.min(step.inputs()[0] + step.inputs()[1], step.inputs()[2]) > 1e-6);
  }

  @Test
  void aMismatchedPlantLeavesNoLastingError() throws IOException {
    assertThat(lastingError("type: thermostat", true)).isCloseTo(0, within(0.005));
    assertThat(lastingError("type: nominal, horizon: 24", true)).isCloseTo(0, within(0.005));
    assertThat(lastingError("type: nominal, horizon: 24", false)).isLessThan(-0.02);
  }

  /** The room's mean distance from its lower limit on the last 5 of 20 days of constant weather. */
  private double lastingError(String controller, boolean offset) throws IOException {
    Path weather =
        Files.writeString(
            folder.resolve("constant.csv"),
            IntStream.range(0, 24 * 22)
                .mapToObj(hour -> START.plusSeconds(3600L * hour) + ",0\n")
                .collect(Collectors.joining("", "time,temperature (°C)\n", "")));
    return run(
            example("mismatch"),
            controller,
            "period={start: 2025-01-13T00:00, days: 20}",
            "weather.file=" + weather,
            "forecast.error=none",
            "estimator.noise=0",
            "estimator.offset=" + offset)
        .stream()
        .skip(24 * 15)
        .mapToDouble(step -> step.zones()[0] - 20.5)
        .average()
        .orElseThrow();
  }

  @Test
  void sensorNoiseFollowsItsSeed() {
    List<List<Double>> runs =
        Stream.of(1, 1, 2)
            .map(
                seed ->
                    run(
                        example("mismatch"),
                        "type: thermostat",
                        "period.days=1",
                        "estimator.seed=" + seed))
            .map(steps -> steps.stream().map(Step::powerKw).toList())
            .toList();
    assertThat(runs.get(0)).isEqualTo(runs.get(1)).isNotEqualTo(runs.get(2));
  }
}
