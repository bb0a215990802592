package org.thermohedge.plant.boptest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;
import org.thermohedge.cli.Main;
import org.thermohedge.control.Band;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** BOPTEST's protocol, against a server of our own. */
class BoptestPlantTest {
  private static final String ONE_ROOM =
      """
      floor_area: 100
      nodes: [{name: home, capacity: 5}]
      links: [{between: [home, outdoor], conductance: 0.2}]
      zones: [home]
      inputs: [{name: heat, heats: home, max: 8}%s]
      """;

  @TempDir Path folder;
  private FakeBoptest server;
  private Path file;

  @BeforeEach
  void start() throws IOException {
    server = new FakeBoptest();
    Files.writeString(folder.resolve("model.yaml"), ONE_ROOM.formatted(""));
    file =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            building: model.yaml
            plant: {boptest: "%s", case: bestest_hydronic_heat_pump, time_period: peak_heat_day}
            period: {days: 0.5}
            comfort: {penalty: 1}
            controllers: [{name: mpc, type: nominal, horizon: 4}]
            """
                .formatted(server.address()));
  }

  @AfterEach
  void noTestIsLeftRunning() {
    server.close();
    assertThat(server.runningTest()).isNull();
  }

  private List<ControllerRun> run(String... changes) {
    ScenarioFile changed = ScenarioFile.open(file);
    for (String change : changes) {
      changed = changed.set(change);
    }
    Scenario scenario = changed.load();
    return Simulation.run(scenario.setup(), scenario.contenders(), 2, Simulation.Observer.NONE);
  }

  @Test
  void weatherPricesLimitsAndIndicatorsComeFromTheCase() {
    ControllerRun run = run("plant.electricity_price=dynamic").get(0);

    List<Step> steps = run.steps();
    assertThat(steps.get(0).time()).isEqualTo("2018-01-17T00:00:00Z");
    assertThat(steps.get(8).outdoor()).isCloseTo(2, within(1e-9));
    assertThat(steps.subList(5, 8)).extracting(Step::pricePerKwh).containsExactly(0.2, 0.2, 0.3);
    assertThat(steps.subList(5, 7))
        .extracting(step -> step.comfort().get(0))
        .containsExactly(new Band(15, 24), new Band(21, 24));
    assertThat(steps.get(0).zones()[0]).isCloseTo(20.5, within(1e-9));
    // Three meters, each with samples of 30, 60 ... 3600 W.
    assertThat(steps.get(0).powerKw()).isCloseTo(3 * 1.815, within(1e-9));
    assertThat(run.plantIndicators())
        .containsOnly(Map.entry("tdis_tot", 1.5), Map.entry("cost_tot", 0.25));
    JsonNode sent = server.bodies("advance").get(6);
    assertThat(sent.path("oveHeaPumY_u").asDouble())
        .isPositive()
        .isEqualTo(steps.get(6).inputs()[0] / 8);
    assertThat(sent.path("oveHeaPumY_activate").asInt()).isEqualTo(1);
  }

  @Test
  void limitsAndPricesCountBetweenTheEndsOfSteps() {
    List<Step> steps = run("plant.electricity_price=dynamic").get(0).steps();

    // The limit drops at 11:00, so the room has to be warm until then. The price drops at 10:15.
    assertThat(steps.subList(10, 12))
        .extracting(step -> step.comfort().get(0).min())
        .containsExactly(21.0, 15.0);
    assertThat(steps.get(10).pricePerKwh()).isCloseTo(0.225, within(1e-12));
  }

  @Test
  void underItsOwnControlTheCaseIsSentNothing() {
    ControllerRun run = run("controllers=[{type: plant}]", "period.days=0.125").get(0);

    assertThat(server.bodies("advance")).hasSize(3).allMatch(JsonNode::isEmpty);
    assertThat(server.bodies("results").get(0).path("point_names").toString())
        .contains("oveHeaPumY_u");
    assertThat(run.steps().get(0).powerKw()).isCloseTo(3 * 1.815, within(1e-9));
  }

  @Test
  void forecastErrorsAreBoptestsOwnButNotForPerfect() {
    List<ControllerRun> runs =
        run(
            "forecast={error: medium, seed: 3}",
            "controllers=[{type: nominal, horizon: 60}, {type: perfect}]",
            "period.days=0.125");

    assertThat(runs).extracting(ControllerRun::failure).containsOnlyNulls();
    assertThat(runs.get(0).steps().get(2).forecast()).isCloseTo(0.5 + 3, within(1e-9));
    assertThat(runs.get(1).steps().get(2).forecast()).isCloseTo(0.5, within(1e-9));
    assertThat(server.bodies("scenario").get(1).toString())
        .isEqualTo(
            "{'electricity_price':'constant','time_period':'peak_heat_day','temperature_uncertainty':'medium','seed':3}"
                .replace('\'', '"'));
  }

  @Test
  void aTimePeriodLastsFourteenDaysAndAnyOtherPeriodIsInitialised() {
    assertThat(ScenarioFile.open(file).set("period=").load().setup().period().count())
        .isEqualTo(336);

    run(
        "plant.time_period=",
        "timezone=Europe/Brussels",
        "period={start: 2025-07-01T02:00, days: 0.05}",
        "plant.parameters={oveFan_u: 1}");
    JsonNode last = server.bodies("initialize").get(2);
    assertThat(last.path("start_time").asLong()).isEqualTo(181 * FakeBoptest.DAY + 3600);
    assertThat(last.path("warmup_period").asLong()).isEqualTo(7 * FakeBoptest.DAY);
    assertThat(server.bodies("advance").get(0).path("oveFan_activate").asInt()).isEqualTo(1);
  }

  @Test
  void theFanCoilGetsSetPointsOfWhichTheIdleOneStaysAtItsLimit() throws IOException {
    Files.writeString(
        folder.resolve("model.yaml"), ONE_ROOM.formatted(", {name: chill, cools: home, max: 5}"));
    Step step = run("plant.case=bestest_air").get(0).steps().get(8);

    JsonNode sent = server.bodies("advance").get(8);
    assertThat(sent.path("con_oveTSetHea_u").asDouble())
        .isCloseTo(step.expectedZones()[0] + 273.15, within(1e-9));
    assertThat(sent.path("con_oveTSetCoo_u").asDouble()).isCloseTo(297.15, within(1e-9));
    assertThat(step.inputs()).containsExactly(new double[] {0.9 * 1.815, 3 * 1.815}, within(1e-9));
  }

  @Test
  void eachZoneFindsItsLimitsByItsSensorsName() {
    ControllerRun run =
        run(
                "building=",
                "controllers=[{type: thermostat}]",
                "plant.case=office",
                "plant.zones={south: structure_reaTZonSz_y, north: structure_reaTZonNz_y}",
                "plant.inputs={s: {setpoint: bms_oveTZonSetMinSz_u, zone: south, max: 9}}")
            .get(0);
    assertThat(run.steps().get(8).comfort()).containsExactly(new Band(22, 24), new Band(21, 24));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drop   | gave no answer to advance (
          hang   | gave no answer to advance in time
          fail   | status 500: Failed to advance simulation: the solver gave up.
          end    | has reached the end of its time period
          skip   | were due
          forget | after 900 s without a request
          """)
  void aFailedAdvanceIsNotRepeatedAndTheStepsBeforeItAreKept(String mishap, String message) {
    server.mishap = mishap;
    server.mishapSeconds = 16 * FakeBoptest.DAY + 2 * 3600;
    ControllerRun run = run("plant.timeout_seconds=" + (mishap.equals("hang") ? 3 : 60)).get(0);

    assertThat(run.failure()).contains(server.address(), message);
    assertThat(run.steps()).hasSize(2);
    assertThat(server.bodies("advance")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plant.case=bestest_ari            | Did you mean "bestest_air"?
          plant.time_period=peak_day        | should be one of ['peak_heat_day']
          plant.boptest=localhost           | must be the address of a BOPTEST service
          plant.zones={home: reaTZone_y}    | Did you mean "reaTZon_y"?
          plant.case=office                 | plant.zones.home is missing
          period.days=15                    | from 0 to 14
          period.start=2018-02-01           | is not the start of peak_heat_day
          forecast={error: low, seed: 0}    | from 1 up
          weather.file=w.csv                | has its own weather
          """)
  void badInputIsRefusedWithTheWayOut(String change, String message) {
    Cli.run("run", file, "--set", change, "--out", folder.resolve("out")).refused(message);
  }

  @Test
  void aServiceThatIsDownIsNamed() {
    server.close();
    Cli.run("run", file, "--out", folder.resolve("out"))
        .refused(server.address(), "Check the address");
  }

  @Test
  void aSignalStopsTheTestAndTheStepsDoneAreWritten() throws Exception {
    server.mishap = "hang";
    server.mishapSeconds = 16 * FakeBoptest.DAY + 2 * 3600;
    Path log = folder.resolve("log");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--set",
                "controllers=[{type: thermostat}]",
                "--out",
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    while (run.isAlive() && server.bodies("advance").size() < 3) {
      Thread.sleep(20);
    }
    run.destroy();
    run.waitFor();

    assertThat(Files.readString(log)).contains("interrupted").doesNotContain("\tat ");
    assertThat(Files.readAllLines(folder.resolve("out/thermostat.csv"))).hasSize(3);
  }

  @Test
  void ourServerAnswersTheRecordedRequestsAsBoptestDid() throws IOException {
    ObjectMapper json = new ObjectMapper();
    BoptestService service =
        new BoptestService(URI.create(server.address() + "/"), 1, Duration.ofMinutes(1));
    for (String line : Files.readAllLines(Fixtures.realData("boptest/replies.jsonl"))) {
      JsonNode recorded = json.readTree(line);
      String path = recorded.path("path").asText().replaceFirst("[-0-9a-f]{36}", "test-1");
      Map<String, Object> body = new HashMap<>();
      recorded.path("body").properties().forEach(key -> body.put(key.getKey(), key.getValue()));
      BoptestService.Reply reply =
          service.await(
              service.send(recorded.path("method").asText(), path, body, service.timeLimit()),
              path);

      String text = recorded.path("reply").asText();
      JsonNode real = text.matches("[{\\[\"].*") ? json.readTree(text) : json.valueToTree(text);
      assertThat(reply.status()).as(path).isEqualTo(recorded.path("status").asInt());
      assertThat(shape(reply.body())).as(path).isEqualTo(shape(real));
    }
  }

  private static List<Object> shape(JsonNode reply) {
    return List.of(
        reply.getNodeType(),
        reply.properties().stream().map(Map.Entry::getKey).sorted().toList(),
        reply.path("payload").getNodeType(),
        reply.path("payload").path("time").getNodeType());
  }
}
