package org.thermohedge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.columns.Detail;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Simulation;

/** The controllers here are shell scripts, which start quickly. */
@EnabledOnOs(OS.LINUX)
class ExternalControllerTest {
  private static final Path HOUSE = Path.of("python/house.yaml");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String STEADY = "echo '{\"move\": {\"heating\": 2.5}}'";

  @TempDir private Path folder;

  /** An override for a controller that logs each event, and does this at each step. */
  private String script(String atEachStep, String keys) throws IOException {
    Files.writeString(
        folder.resolve("own.sh"),
        """
        steady() { %s; }
        n=0
        while read -r line; do
          printf '%%s\\n' "$line" >>events.log
          case $line in '{"event":"step"'*) n=$((n + 1)); %s ;; esac
        done
        """
            .formatted(STEADY, atEachStep));
    return "controllers=[{type: external, command: [sh, own.sh], folder: '"
        + folder
        + "', "
        + keys
        + "}, {type: thermostat}]";
  }

  private static ScenarioFile house(String... assignments) {
    ScenarioFile file = ScenarioFile.open(HOUSE).set("period.days=0.25").allowingCommands();
    for (String assignment : assignments) {
      file = file.set(assignment);
    }
    return file;
  }

  private static List<ControllerRun> run(ScenarioFile file) {
    Scenario scenario = file.load();
    return Simulation.run(scenario.setup(), scenario.contenders(), 1, Simulation.Observer.NONE);
  }

  private List<JsonNode> events() throws IOException {
    return parsed(Files.readString(folder.resolve("events.log")));
  }

  private static List<JsonNode> parsed(String lines) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
  }

  private static List<String> fields(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  @Test
  void theEventsHaveThePromisedFields() throws IOException {
    ControllerRun run =
        run(house(
                "timezone=Europe/Berlin",
                "comfort={otherwise: {min: 20}, penalty: 0.7}",
                script(
                    "steady",
                    "horizon: 3, margin: 0.25, tail: true, parameters: {a: 1, b: [x, 0.5, true]}")))
            .get(0);
    List<JsonNode> events = events();
    JsonNode start = events.get(0);
    JsonNode step = events.get(2);
    JsonNode ahead = step.at("/steps/0");

    assertThat(events)
        .map(event -> event.get("event").asText())
        .containsExactly("start", "step", "step", "step", "step", "step", "step", "end");
    assertThat(fields(start))
        .contains(
            "protocol",
            "step_minutes",
            "horizon",
            "timezone",
            "floor_area",
            "states",
            "zones",
            "tanks",
            "inputs",
            "controls",
            "equipment",
            "phi",
            "gamma_u",
            "disturbances",
            "gamma_w",
            "gamma_v",
            "gamma_draws",
            "constant");
    assertThat(fields(start.at("/inputs/0")))
        .contains(
            "name",
            "min",
            "max",
            "kw_per_unit",
            "cop",
            "capacity",
            "min_when_on",
            "start_cost",
            "min_run_minutes",
            "machine",
            "fuel",
            "serves");
    assertThat(fields(step))
        .contains(
            "time",
            "zones",
            "state",
            "offsets",
            "equipment",
            "month_peak_kw",
            "penalty",
            "steps",
            "subsets",
            "samples",
            "weights",
            "tail",
            "last",
            "memory");
    assertThat(fields(ahead))
        .contains(
            "time",
            "outdoor",
            "ground",
            "solar",
            "gains",
            "draws_kw",
            "forcing",
            "price",
            "fee",
            "vat",
            "export_price",
            "base_load_kw",
            "pv_kw",
            "peak_price",
            "month",
            "co2_kg_per_kwh",
            "co2_price",
            "min",
            "max",
            "inputs");
    assertThat(fields(ahead.at("/inputs/heating")))
        .contains("least", "most", "must_run", "bought_kw");
    assertThat(fields(step.at("/subsets/0"))).contains("min", "max", "tube", "probability");
    assertThat(start.get("parameters")).hasToString("{\"a\":1,\"b\":[\"x\",0.5,true]}");
    assertThat(step.get("time").asText()).isEqualTo("2025-01-13T01:00:00+01:00");
    assertThat(step.get("steps")).hasSize(3);
    assertThat(step.get("samples")).hasSize(20);
    assertThat(step.at("/tail/0/count").asInt()).isEqualTo(2);
    assertThat(step.at("/zones/room").asDouble()).isEqualTo(run.steps().get(0).zones()[0]);
    assertThat(step.at("/equipment/heating/run_minutes").asDouble()).isEqualTo(60);
    assertThat(step.at("/last/outdoor").asDouble()).isEqualTo(run.steps().get(0).outdoor());
    assertThat(ahead.get("outdoor").asDouble())
        .isEqualTo(run.steps().get(1).forecast())
        .isNotEqualTo(run.steps().get(1).outdoor());
    assertThat(ahead.at("/min/room").asDouble()).isEqualTo(20.25);
    assertThat(ahead.at("/max/room").isNull()).isTrue();
    assertThat(run.steps()).allMatch(each -> each.inputs()[0] == 2.5);
  }

  @Test
  void aBatteryAHeatPumpAndAPeakTariffReachItAndItSetsTheBattery() throws IOException {
    ControllerRun run =
        run(house(
                "building=scenarios/heavy-house.yaml",
                "battery={capacity_kwh: 10, charge_kw: 3, discharge_kw: 4, efficiency: 0.9}",
                "grid.import_kw=8",
                "pv={peak_kw: 5, curtail: true}",
                "peak_price={price: 5, minutes: 60, count: 3}",
                script("echo '{\"move\": {\"heating\": 0, \"battery\": 1}}'", "")))
            .get(0);
    JsonNode start = events().get(0);
    JsonNode step = events().get(3);

    assertThat(start.at("/controls/battery")).hasToString("[-4.0,3.0]");
    assertThat(fields(start.at("/equipment/battery")))
        .contains(
            "capacity_kwh", "charge_kw", "discharge_kw", "efficiency", "min_kwh", "wear_price");
    assertThat(start.at("/equipment/grid/curtails").asBoolean()).isTrue();
    assertThat(fields(start.at("/inputs/0/emitter")))
        .contains("kw_per_kelvin", "node", "limit_celsius", "cop");
    assertThat(fields(start.at("/inputs/0/emitter/cop"))).contains("flows_celsius", "curves");
    assertThat(step.at("/equipment/battery/kwh").asDouble()).isCloseTo(1.8, within(1e-9));
    assertThat(step.at("/steps/0/import_limit_kw").asDouble()).isEqualTo(8);
    assertThat(fields(step.at("/steps/0"))).contains("export_limit_kw", "scheduled", "peak_shares");
    assertThat(fields(step.get("peaks"))).contains("earlier_kw", "window_kw");
    assertThat(step.at("/peaks/count").asInt()).isEqualTo(3);
    assertThat(step.at("/peaks/peak_kw").asDouble()).isEqualTo(1);
    assertThat(run.steps())
        .hasSize(6)
        .allMatch(each -> each.details().get(Detail.named("battery:kw")) == 1);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exit 3 | ended with exit code 3
          wait | gave no answer in 1.5 s
          echo hello | answered 'hello'. That is no JSON
          echo '[1]' | An answer needs a move
          cat /dev/zero | a line of more than 1 MB
          echo '{"move": {"heating": NaN}}' | heating is not a finite number
          echo '{"move": {"heating": 1e999}}' | heating is not a finite number
          echo '{"move": {"heating": "2"}}' | heating is not a finite number
          echo '{"move": {"heatin": 2}}' | Did you mean "heating"?
          echo '{"move": {}}' | lacks heating
          """)
  void aFaultEndsItsOwnRunAndLeavesNoProcess(String fault, String message) throws Exception {
    String atThirdStep =
        "if [ $n -lt 3 ]; then steady; else sleep 100 & echo $! >child; echo last words >&2; "
            + fault
            + "; fi";

    List<ControllerRun> runs =
        run(house(script(atThirdStep, fault.equals("wait") ? "timeout_seconds: 1.5" : "")));

    assertThat(runs.get(0).failure())
        .contains("2025-01-13T02:00", "sh own.sh", message, "last words");
    assertThat(runs.get(0).steps()).hasSize(2);
    assertThat(runs.get(1).steps()).hasSize(6);
    assertThat(hasEnded(Files.readString(folder.resolve("child")).strip())).isTrue();
  }

  /** A killed process that nobody has collected yet is still listed, but has no command. */
  private static boolean hasEnded(String pid) throws InterruptedException {
    for (int tries = 0; tries < 100; tries++) {
      if (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isEmpty()) {
        return true;
      }
      Thread.sleep(50);
    }
    return false;
  }

  @Test
  void aSecondAnswerToOneStepIsNotTakenForTheNext() throws IOException {
    ControllerRun run =
        run(house(script("printf '%s\\n%s\\n' \"$(steady)\" \"$(steady)\"", ""))).get(0);

    assertThat(run.failure()).contains("after 1 step", "unasked");
  }

  @Test
  void aProgramThatIsNotThereIsNamed() {
    assertThat(
            run(house("controllers=[{type: external, command: [no-such-program]}]"))
                .get(0)
                .failure())
        .contains("no-such-program");
  }

  @Test
  void nothingIsStartedUnasked() throws IOException {
    String own = script("steady", "");

    Cli.run("run", HOUSE, "--set", own, "--out", folder.resolve("out"))
        .refused("sh own.sh", "--allow-commands");
    Cli.run("tune", HOUSE, "--set", own, "--controller", "external", "--out", folder.resolve("out"))
        .refused("sh own.sh", "--allow-commands");
    assertThatThrownBy(() -> ScenarioFile.open(HOUSE).load())
        .hasMessageContaining("python3 rule.py");
    assertThat(ScenarioFile.open(HOUSE).only(List.of("nominal")).load().contenders()).hasSize(1);
    assertThat(folder.resolve("events.log")).doesNotExist();
  }

  @Test
  void aSavedRunDependsOnTheScriptAndOnWhatItMayImport() throws IOException {
    String own = script("steady", "");
    String before = house(own).contentHash();
    Path saved = Files.writeString(folder.resolve("saved.yaml"), house(own).yaml());

    assertThat(ScenarioFile.open(saved).contentHash()).isEqualTo(before);
    script("steady; :", "");
    String edited = house(own).contentHash();
    Files.writeString(folder.resolve("helpers.sh"), ":");
    assertThat(List.of(before, edited, house(own).contentHash())).doesNotHaveDuplicates();
  }

  @Test
  void aGridReachesItsParametersAndRoundsOnlyWhatIsWhole() throws IOException {
    ScenarioFile file = house(script("steady", "parameters: {gain: 1}"));

    assertThat(file.vary("external", "gain", "2").vary("external", "parameters.count", "3").yaml())
        .contains("parameters: {gain: 2, count: 3}");
    assertThat(
            List.of(
                "horizon",
                "controllers.my.own.iteration_limit",
                "uncertainty.learn.samples",
                "gains.actual.people"))
        .allMatch(ScenarioFile::isWhole);
    assertThat(
            List.of(
                "gain", "parameters.count", "margin", "period.days", "uncertainty.subsets.0.min"))
        .noneMatch(ScenarioFile::isWhole);
  }

  @Test
  void aBundleHoldsTheScriptWhereItsCommandFindsIt() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("net")).resolve("weights.txt"), "1");
    String own =
        script("steady", "files: '" + folder.resolve("net/weights.txt") + "'")
            .replace("[sh, own.sh]", "[/bin/sh, '" + folder.resolve("own.sh") + "']");
    Cli.run(
            "run",
            HOUSE,
            "--set",
            own,
            "--set",
            "period.days=0.1",
            "--controller",
            "external",
            "--allow-commands",
            "--out",
            folder.resolve("out"))
        .succeeded();
    Files.delete(folder.resolve("events.log"));

    Cli.run("report", folder.resolve("out"), "--bundle", folder.resolve("b.zip")).succeeded();

    assertThat(folder.resolve("events.log")).doesNotExist();
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("b.zip"))) {
      assertThat(Files.readString(zip.getPath("scenario.yaml")))
          .contains("[sh, ./own.sh]", "folder: code/1", "code/1/net/weights.txt")
          .doesNotContain(folder.toString());
      assertThat(List.of("code/1/own.sh", "code/1/net/weights.txt"))
          .allMatch(name -> Files.exists(zip.getPath(name)));
    }
  }

  @Test
  void aControllerInJavaIsToldTheSame() throws IOException {
    List<Object> told = new ArrayList<>();
    Contender own =
        Contender.of(
            "java",
            24,
            model ->
                (estimate, outlook) -> {
                  Briefing briefing = new Briefing(model, ZoneOffset.UTC);
                  told.add(briefing.step(estimate, outlook));
                  return briefing.plan(Map.of("heating", 2.5), outlook);
                });

    run(house(script("steady", "")).add(own));

    ObjectNode sent = (ObjectNode) events().get(6);
    assertThat(JSON.readTree(JSON.writeValueAsString(told.get(5))))
        .isEqualTo(sent.without(List.of("last", "memory")));
  }

  @Test
  void aLivePlanHandsBackWhatTheControllerKept() throws IOException {
    String own =
        script(
            "echo '{\"move\": {\"heating\": 2.5}, \"memory\": {\"sum\": [1.5]}}'",
            "discomfort_target: 1");

    for (String at : List.of("2025-01-13T06:00", "2025-01-13T07:00")) {
      Cli plan =
          Cli.run(
                  "plan",
                  HOUSE,
                  "--set",
                  own,
                  "--controller",
                  "external",
                  "--allow-commands",
                  "--at",
                  at,
                  "--measured",
                  "room=20.6",
                  "--memory",
                  folder.resolve("memory.json"),
                  "--json")
              .succeeded();
      assertThat(JSON.readTree(plan.out()).at("/first_move/heating").asDouble()).isEqualTo(2.5);
    }

    assertThat(events().get(1).get("memory").isNull()).isTrue();
    assertThat(events().get(4).get("memory")).hasToString("{\"sum\":[1.5]}");
  }

  @Test
  void planAndExplainRefuseWithTheTimeOfAFault() throws IOException {
    String own = script("echo last words >&2; exit 1", "");
    String at = "2025-01-13T06:00";

    Cli.run(
            "plan",
            HOUSE,
            "--set",
            own,
            "--controller",
            "external",
            "--allow-commands",
            "--at",
            at,
            "--measured",
            "room=20.6")
        .refused("external failed at " + at, "last words");
    Cli.run(
            "explain",
            HOUSE,
            "--set",
            own,
            "--controller",
            "external",
            "--allow-commands",
            "--at",
            at,
            "--out",
            folder.resolve("out"))
        .refused("external failed at 2025-01-13T00:00", "last words");
  }

  @Test
  void anEpisodesRewardsSumToMinusTheRunsTotal() throws IOException {
    double total = run(house(script("steady", ""))).get(0).indicators().netTotal(0.7);
    String move = "{\"move\": {\"heating\": 2.5}}\n";
    String requests = "{\"reset\": 2}\n" + move + "{\"reset\": 1}\n" + move.repeat(6);
    ScenarioFile file = house().only(List.of()).add(Episodes.caller(24));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new Episodes(new BufferedReader(new StringReader(requests)), out)
        .serve(seed -> file.withSeedsMoved(seed - 1).load().setup(), 1, 24);

    List<JsonNode> events = parsed(out.toString(StandardCharsets.UTF_8));
    assertThat(events).hasSize(10);
    assertThat(events.get(1).at("/steps/0/outdoor"))
        .isNotEqualTo(events.get(3).at("/steps/0/outdoor"));
    assertThat(events.get(9).get("event").asText()).isEqualTo("end");
    assertThat(events.stream().skip(3).mapToDouble(event -> event.get("reward").asDouble()).sum())
        .isCloseTo(-total, within(1e-9));
  }

  /** With sunshine, gains, PV, two prices, a COP that follows the weather, and a filter. */
  @Test
  void theMpcOnScipyHasTheObjectiveOfNominalAtEveryStep() throws Exception {
    assumeTrue(
        Files.exists(Path.of("/usr/lib/python3/dist-packages/scipy")),
        "needs Debian's python3-scipy");
    Path model =
        Files.writeString(
            folder.resolve("model.yaml"),
            Files.readString(Path.of("scenarios/plain-cop-house.yaml"))
                    .replace("cop: 3", "cop: {-7: 2.7, 7: 4.4}")
                + "solar: {room: 2}\ngains: room\n");
    ScenarioFile file =
        house(
            "period.days=0.5",
            "building=" + model,
            "gains=3",
            "pv={peak_kw: 6}",
            "base_load=0.3",
            "export_price=0.01",
            "estimator={noise: 0.05}",
            "controllers=[{type: external, command: [/usr/bin/python3, -B, mpc.py], horizon: 12}, {type: nominal, horizon: 12, gap: 1e-9}]");

    List<ControllerRun> runs = run(file);

    assertThat(runs.get(0).steps()).as(runs.get(0).failure()).hasSize(12);
    for (int step = 0; step < 12; step++) {
      assertThat(runs.get(0).steps().get(step).details().get(Detail.named("value:objective")))
          .isCloseTo(runs.get(1).steps().get(step).solve().bounds().upper(), within(1e-6));
    }
  }
}
