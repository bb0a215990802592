package org.thermohedge.cli.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.building.Buildings;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.building.identification.SyntheticLog;
import org.thermohedge.building.identification.SyntheticLog.LoggedHour;
import org.thermohedge.cli.Cli;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

class IdentifyCommandTest {
  private static final List<LoggedHour> ROWS =
      SyntheticLog.of(SyntheticLog.twoNodes(), 60, 8, 0.05, 1);

  @TempDir Path folder;

  private Path log(String header, List<LoggedHour> rows, Function<LoggedHour, String> line)
      throws IOException {
    return Files.writeString(
        folder.resolve("log.csv"),
        rows.stream().map(line).collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Path plainLog(List<LoggedHour> rows) throws IOException {
    return log("time,Ti,Ta,Ph (kW),sun", rows, r -> line(date(r), r, 1) + "," + r.solar());
  }

  private static Instant date(LoggedHour row) {
    return Instant.parse("2025-01-01T00:00:00Z").plusSeconds(Math.round(3600 * row.hours()));
  }

  private static String line(Object time, LoggedHour row, double unitsPerKw) {
    return String.format(
        Locale.ROOT,
        "%s,%.3f,%.3f,%.1f",
        time,
        row.indoor(),
        row.outdoor(),
        unitsPerKw * row.heatKw());
  }

  private Cli identify(Path log, String out, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "identify",
            log,
            "--indoor",
            "Ti",
            "--outdoor",
            "Ta",
            "--heat",
            "Ph",
            "--out",
            folder.resolve(out));
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private static JsonNode json(Cli run) throws IOException {
    return new ObjectMapper().readTree(run.succeeded().out());
  }

  private static double heatLoss(Cli run) throws IOException {
    return json(run).get("heat_loss_kw_per_k").doubleValue();
  }

  @Test
  void aRealBuildingIsPredictedForFiveDaysToAQuarterOfAKelvin() throws IOException {
    JsonNode found =
        json(
            identify(
                Fixtures.realData("buildings/darkgreybox_demo.csv"),
                "m.yaml",
                "--test-hours",
                120,
                "--json"));

    assertThat(found.get("order").intValue()).isEqualTo(2);
    assertThat(found.get("rmse_test").doubleValue()).isPositive().isLessThanOrEqualTo(0.27);
    assertThat(found.get("heat_loss_kw_per_k").doubleValue()).isCloseTo(1.58, withinPercentage(10));
    assertThat(found.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.yaml", "new/folder/model.json"})
  void theModelFileIsTheFittedModelAndRuns(String name) throws IOException {
    List<LoggedHour> rows =
        SyntheticLog.of(SyntheticLog.twoNodes().sunshine("room", 6), 60, 8, 0.02, 1);
    double heatLoss = heatLoss(identify(plainLog(rows), name, "--solar", "sun", "--json"));

    String building = "building=" + folder.resolve(name);
    Scenario scenario =
        ScenarioFile.open(Path.of("src/test/resources/plain-cop-house.yaml"))
            .set(building)
            .set("period.days=1")
            .only(List.of("nominal"))
            .load();
    ThermalModel model = scenario.setup().model();
    assertThat(1 / model.steadyGain()[0][0]).isCloseTo(heatLoss, withinPercentage(0.001));
    assertThat(model.inputs().get(0).max()).isEqualTo(7);
    double[] state = {20, 15};
    Conditions sunny = new Conditions(0, 0, 500, 0);
    ThermalModel truth =
        SyntheticLog.twoNodes().sunshine("room", 6).discretise(60, List.of("room"));
    assertThat(model.advance(state, new double[] {3}, sunny))
        .containsExactly(truth.advance(state, new double[] {3}, sunny), within(0.03));
    assertThat(
            Simulation.run(scenario.setup(), scenario.contenders().get(0), Simulation.Observer.NONE)
                .steps())
        .hasSize(24)
        .noneMatch(Step::unsolved);
  }

  @Test
  void wattsAndElapsedSecondsGiveTheSameModelAsKilowattsAndDates() throws IOException {
    double expected = heatLoss(identify(plainLog(ROWS), "m.yaml", "--json"));
    assertThat(expected).isCloseTo(0.2, withinPercentage(1));

    Cli stated =
        identify(
            log("Time,Ti,Ta,Ph [W]", ROWS, r -> line(r.hours() * 3600, r, 1000)),
            "m.yaml",
            "--json");
    assertThat(heatLoss(stated)).isCloseTo(expected, within(1e-7));
    assertThat(stated.err()).doesNotContain("--heat-unit");

    Path bare =
        log(",t,Ti,Ta,Ph", ROWS, r -> (int) r.hours() + "," + line(r.hours() * 3600, r, 1000));
    Cli judged = identify(bare, "m.yaml", "--time", "t", "--json");
    assertThat(heatLoss(judged)).isCloseTo(expected, within(1e-7));
    assertThat(judged.err()).contains("read as W", "--heat-unit kW");
    assertThat(heatLoss(identify(bare, "m.yaml", "--time", "t", "--heat-unit", "kW", "--json")))
        .isCloseTo(1000 * expected, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "home-assistant, --indoor inside --outdoor outside --heat heat_kw, plot",
    "sensor-code, --indoor inside --outdoor outside --heat heat, -63.5",
    "run-time, --indoor Current --outdoor Outdoor --heat Stage --heater-kw 6, until the next",
    "meter, --indoor inside --outdoor outside --heat heat, running total",
    "sun-in-kw, --indoor inside --outdoor outside --heat heat --solar sun, kW/m²"
  })
  void aHomesOwnLogGivesTheBuildingThatMadeIt(String name, String options, String notice)
      throws IOException {
    Stream<Object> start =
        Stream.of(
            "identify",
            "src/test/resources/faults/logs/" + name + ".csv",
            "--json",
            "--out",
            folder.resolve("m.yaml"));
    Cli run = Cli.run(Stream.concat(start, Stream.of(options.split(" "))).toArray());

    assertThat(
            json(run).get("parameters").findValues("value").stream()
                .mapToDouble(JsonNode::doubleValue)
                .toArray())
        .containsExactly(
            options.contains("--solar") ? new double[] {5, 0.2, 8} : new double[] {5, 0.2},
            within(0.01));
    assertThat(heatLoss(run)).isCloseTo(0.2, within(0.0005));
    assertThat(run.err()).contains(notice).doesNotContain("Warning");
  }

  @Test
  void theNextStepAsPrintedHeatsAHeavyBuilding() throws IOException {
    RcNetwork heavy =
        new RcNetwork(Buildings.nodes("room", 60.0), 100)
            .link("room", RcNetwork.OUTDOOR, 0.2)
            .input(Buildings.heater(), Map.of("room", 1.0));
    String err =
        identify(plainLog(SyntheticLog.of(heavy, 60, 8, 0.01, 1)), "my house.yaml")
            .succeeded()
            .err();
    List<Object> run =
        new ArrayList<>(
            List.of(
                "run",
                "src/test/resources/plain-cop-house.yaml",
                "--set",
                "period.days=3",
                "--out",
                folder.resolve("run")));
    Pattern.compile("--set (?:'(.*?)'|(\\S+))")
        .matcher(err)
        .results()
        .forEach(set -> run.addAll(List.of("--set", set.group(set.group(1) == null ? 2 : 1))));
    Cli.run(run.toArray()).succeeded();

    List<String> rows = Files.readAllLines(folder.resolve("run/mpc.csv"));
    int room = List.of(rows.get(0).split(",", -1)).indexOf("room");
    assertThat(rows.stream().skip(1).map(row -> Double.parseDouble(row.split(",", -1)[room])))
        .hasSize(72)
        .allMatch(celsius -> celsius > 19.8);
  }

  @Test
  void gapsAreReportedAndSurvived() throws IOException {
    List<LoggedHour> rows = ROWS.stream().filter(r -> r.hours() < 60 || r.hours() >= 80).toList();
    Cli run =
        identify(
            log(
                "time,Ti,Ta,Ph (kW)",
                rows,
                r -> r.hours() == 30 ? date(r) + ",,," : line(date(r), r, 1)),
            "m.yaml",
            "--json");
    assertThat(heatLoss(run)).isCloseTo(0.2, withinPercentage(3));
    assertThat(run.err()).contains("before them: 1.", "starts anew: 1.");
  }

  @Test
  void theTextAndThePageGiveParametersWithUnitsAndIntervals() throws IOException {
    Cli run = identify(plainLog(ROWS), "house.yaml").succeeded();
    assertThat(run.out())
        .contains("order", "heat_loss_kw_per_k", "rmse_train", "rmse_test")
        .containsPattern("capacity room +[\\d.]+ kWh/K \\(95 %: ");
    assertThat(folder.resolve("house-report/report.html"))
        .content()
        .contains("capacity room", "<figure", "kWh/K", "room-mass, room-outdoor");
  }

  @Test
  void anUninformativeLogWarnsOnTheTerminalAndInTheModelFile() throws IOException {
    Cli run =
        identify(
            log("time,Ti,Ta,Ph (kW)", ROWS, r -> date(r) + ",20,0,4"),
            "m.yaml",
            "--test-hours",
            0,
            "--json");
    assertThat(run.err()).contains("cannot determine");
    assertThat(json(run).get("rmse_test").isNull()).isTrue();
    assertThat(folder.resolve("m.yaml")).content().contains("# Warning: The log cannot determine");
  }

  @Test
  void badOptionsAreRefusedAndWriteNothing() throws IOException {
    Path log = plainLog(ROWS);
    String before = Files.readString(log);

    identify(log, "m.yaml", "--test-hours", 1000).refused("log.csv", "lower --test-hours");
    identify(log, "m.yaml", "--test-hours", 0.5).refused("Raise --test-hours");
    identify(log, "m.yaml", "--test-hours", -1).refused("--test-hours must be 0 or more");
    identify(log, "m.yaml", "--solar", "sunn").refused("sunn", "sun");
    identify(log, "m.yaml", "--heat-unit", "horses").refused("--heat-unit is \"horses\"");
    identify(log, "m.yaml", "--heater-kw", 0).refused("--heater-kw must be");
    Cli.run("identify", log, "--out", folder.resolve("m.yaml")).refused("--indoor", "\"Ph (kW)\"");
    identify(log, "log.csv").refused("--out", "the log itself");
    identify(log, "m.html").refused("--out", ".yaml");
    identify(log, "").refused("is a folder");
    identify(log, "log.csv/m.yaml").refused("cannot be written");
    identify(folder.resolve("none.csv"), "m.yaml").refused("none.csv", "does not exist");

    assertThat(log).hasContent(before);
    assertThat(folder.toFile().list()).containsExactly("log.csv");
  }
}
