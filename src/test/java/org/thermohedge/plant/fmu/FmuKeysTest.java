package org.thermohedge.plant.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Setup;

/** All that is settled before any of an FMU's code runs, so none of this needs a compiler. */
class FmuKeysTest {
  @TempDir Path folder;
  private final Map<String, byte[]> members = TestFmu.withoutCode();

  private ScenarioFile scenario() throws IOException {
    TestFmu.zip(folder, members);
    return ScenarioFile.open(TestFmu.scenario(folder));
  }

  private void describe(UnaryOperator<String> change) {
    members.put(
        TestFmu.DESCRIPTION, change.apply(TestFmu.description(2)).getBytes(StandardCharsets.UTF_8));
  }

  private static void assertRefused(ScenarioFile file, String... parts) {
    assertThatThrownBy(file::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plant.zones.room=rom.T                      | Did you mean "room.T"?
          plant.weather={solar: hglohor}              | Did you mean "weather.HGloHor"?
          plant.zones.room=slab.T                     | declares no unit
          plant.zones.room=pump.Q                     | which is in W, where K, degC or degF is needed
          plant.zones={}                              | plant.zones.room is missing
          plant.zones={rom: room.T}                   | is no zone of the building. Did you mean "room"?
          plant.inputs.heating=room.T                 | is no input of the FMU. Use one of: u,
          plant.inputs.heating=TSet                   | write {setpoint: TSet}
          plant.inputs.heating={variable: u, scale: 0} | a number other than 0
          plant.inputs.heating={flow: TSet}           | follows from its emitter
          plant.power=file                            | text or an array
          plant.parameters={los: 1}                   | Did you mean "loss"?
          plant.parameters={loss: -1}                 | of the type Real, at least 0
          plant.parameters={fault: 1.5}               | of the type Integer
          plant.parameters={room.T: 290}              | cannot be set
          plant.parameters={u: 1}                     | gives u a second value
          plant.communication_seconds=700             | does not divide the scenario's step of 3600 s
          plant.boptest=http://127.0.0.1:1            | needs either fmu
          initial_state=[20, 20]                      | starts from a state of its own
          estimator=full-state                        | Use kalman
          controllers=[{type: optimum}]               | needs the plant's own equations
          building=                                   | the controller mpc plans with it
          """)
  void aWrongBindingIsRefusedWithTheWayOut(String change, String message) throws IOException {
    assertRefused(scenario().set(change), message);
  }

  @Test
  void ownControlNeedsAPlantThatHasItAndABill() throws IOException {
    ScenarioFile file = scenario().set("controllers=[{type: plant}]");
    assertRefused(file.set("plant="), "A model has none");
    assertRefused(
        file.set("plant.inputs.heating={setpoint: TSet}").set("plant.power="), "cannot be billed");
    assertThat(file.load().notices())
        .anyMatch(notice -> notice.startsWith("warning: under the type plant, u keeps"));
    Cli.run(
            "plan",
            folder.resolve("s.yaml"),
            "--set",
            "controllers=[{type: plant}]",
            "--at",
            "2025-01-13T01:00",
            "--measured",
            "room=20")
        .refused("has no move to give");
    Cli.run(
            "explain",
            folder.resolve("s.yaml"),
            "--set",
            "controllers=[{type: plant}]",
            "--at",
            "2025-01-13T01:00")
        .refused("has no move to give");
  }

  @Test
  void aScaleThatLeavesTheDeclaredRangeIsAWarning() throws IOException {
    assertThat(scenario().set("plant.inputs.heating=u").load().notices())
        .anyMatch(
            notice -> notice.contains("would send 2, which is outside the declared range of u"));
    assertThat(scenario().set("plant.inputs.heating.scale=fraction").load().notices())
        .noneMatch(notice -> notice.startsWith("warning"));
  }

  @Test
  void withoutABuildingTheBindingsGiveTheInputsAndZones() throws IOException {
    ScenarioFile file = scenario().set("building=").set("controllers=[{type: thermostat}]");
    assertRefused(file, "plant.inputs.heating.max is missing");

    ThermalModel model = file.set("plant.inputs.heating.max=2").load().setup().model();
    assertThat(model.zones()).containsExactly("room");
    assertThat(model.inputs()).extracting(Input::max).containsExactly(2.0);
  }

  @Test
  void theFmusContentCountsInTheHashAndItsPathIsMadeAbsolute() throws IOException {
    ScenarioFile file = scenario().set("plant.parameters={file: a.txt}");
    String before = file.contentHash();
    assertThat(file.yaml())
        .contains("fmu: " + folder.toRealPath().resolve("house.fmu"), "file: a.txt");
    assertThat(file.load().files()).contains(folder.resolve("house.fmu"));

    members.put("resources/loss.txt", new byte[1]);
    assertThat(scenario().set("plant.parameters={file: a.txt}").contentHash()).isNotEqualTo(before);
  }

  @Test
  void timeZeroIsNewYearInStandardTime() throws IOException {
    // 1 July is day 181, and 02:00 summer time is 01:00 standard time.
    assertThat(scenario().set("period.start=2025-07-01T02:00").load().notices())
        .anyMatch(
            notice -> notice.contains("from " + (181 * 86_400 + 3600) + " s on its own clock"));
  }

  @ParameterizedTest
  @CsvSource({"3600, 3600", "900, 900", "40, 240", "0.007, 300"})
  void theCommunicationStepIsAMultipleOfAFixedInternalOne(String internal, int seconds)
      throws IOException {
    describe(
        xml ->
            xml.replace("<CoSimulation", "<CoSimulation fixedInternalStepSize='" + internal + "'"));
    assertThat(scenario().load().notices())
        .anyMatch(notice -> notice.endsWith("in steps of " + seconds + " s"));
  }

  @Test
  void aStepThatAFixedInternalOneDoesNotDivideIsRefused() throws IOException {
    describe(xml -> xml.replace("<CoSimulation", "<CoSimulation fixedInternalStepSize='1800'"));
    assertRefused(
        scenario().set("plant.communication_seconds=600"),
        "no multiple of the FMU's fixed internal step");
    assertRefused(scenario().set("step_minutes=15"), "1800, the FMU's fixed internal step");
  }

  @Test
  void anEnergyPlusModelIsRunAtItsOwnTimestep() throws IOException {
    describe(xml -> xml.replace("modelName", "generationTool='idf-to-fmu-export-prep' modelName"));
    members.put(
        "resources/house.idf",
        "Version,9.6;\n! Timestep,1;\n  Timestep,\n  4; !- per hour\n"
            .getBytes(StandardCharsets.UTF_8));
    assertThat(scenario().set("plant.warmup_days=1").load().notices())
        .anyMatch(notice -> notice.endsWith("in steps of 900 s, after 25 h that are not scored"));
    assertRefused(scenario().set("period.start=2025-04-10T00:00"), "Start at 2025-04-10T01:00");
    assertRefused(scenario().set("plant.communication_seconds=300"), "Timestep", "900 s");
  }

  @Test
  void openModelicasEulerStepIsAWarningUnlessItIsShortOrReplaced() throws IOException {
    describe(
        xml -> xml.replace("modelName", "generationTool='OpenModelica Compiler 1.22' modelName"));
    assertThat(scenario().load().notices()).anyMatch(notice -> notice.contains("Euler"));
    assertThat(scenario().set("plant.communication_seconds=10").load().notices())
        .noneMatch(notice -> notice.contains("Euler"));
    members.put(
        "resources/house_flags.json", "{\"s\": \"cvode\"}".getBytes(StandardCharsets.UTF_8));
    assertThat(scenario().load().notices()).noneMatch(notice -> notice.contains("Euler"));
  }

  @Test
  void aWarmUpNeedsItsWeatherAndStopsAtNewYear() throws IOException {
    ScenarioFile file = scenario().set("plant.warmup_days=20");
    assertThat(file.set("plant.weather=").load().notices())
        .anyMatch(notice -> notice.contains("the warm-up is cut to 289 h"));
    Files.writeString(
        folder.resolve("w.csv"),
        "time,temperature (°C)\n"
            + IntStream.range(0, 24)
                .mapToObj(hour -> "2025-01-13T" + (hour < 10 ? "0" : "") + hour + ":00Z,3\n")
                .collect(Collectors.joining()));
    assertRefused(
        file.set("weather.file=" + folder.resolve("w.csv")), "while it warms up", "w.csv");
  }

  @Test
  void anArchiveWithoutResourcesIsUnpackedWithThatFolder() throws IOException {
    members.remove("resources/loss.txt");
    Fmu.read(TestFmu.zip(folder, members)).unpack(folder.resolve("unpacked"));
    assertThat(folder.resolve("unpacked/resources")).isEmptyDirectory();
  }

  @Test
  void withoutAWeatherFileTheFmusOwnIsTaken() throws IOException {
    StringBuilder mos =
        new StringBuilder("#1\ndouble tab1(8760,30)\n#LOCATION,Here,-,-,-,-,47.5,7.6,1,264\n");
    for (int hour = 0; hour < 8760; hour++) {
      mos.append(hour * 3600).append('\t').append(hour % 24).append("\t0".repeat(28)).append('\n');
    }
    members.put("resources/0/weather.mos", mos.toString().getBytes(StandardCharsets.UTF_8));

    ScenarioFile file = scenario().set("weather=").set("plant.weather=");
    for (String zone : List.of("Europe/Berlin", "America/Chicago")) {
      Setup setup = file.set("timezone=" + zone).load().setup();
      assertThat(setup.surroundings().conditionsAt(2).outdoor()).as(zone).isEqualTo(3);
    }
    assertThat(file.set("period.start=2024-03-01").load().notices())
        .anyMatch(notice -> notice.contains("no 29 February"));
  }

  @Test
  void anFmuThatCannotRunHereIsRefusedWithTheReason() throws IOException {
    describe(xml -> xml.replace("<CoSimulation", "<ModelExchange"));
    assertRefused(scenario(), "model exchange only");

    describe(xml -> xml.replace("fmiVersion=\"2.0\"", "fmiVersion=\"1.0\""));
    assertRefused(scenario(), "is of FMI 1.0");

    describe(xml -> xml.substring(0, 400));
    assertRefused(scenario(), "modelDescription.xml is damaged");

    describe(xml -> xml);
    members.keySet().removeIf(name -> name.startsWith("binaries/"));
    members.put("binaries/win32/house.dll", new byte[1]);
    assertRefused(scenario(), "no library for this platform", "has binaries for win32");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../outside", "resources/../../outside", "..\\outside", "/outside", "C:outside"})
  void aMemberOutsideTheFolderIsRefused(String name) throws IOException {
    members.put(name, new byte[1]);
    assertRefused(scenario(), "outside its folder");
  }

  @Test
  void theDescriptionLoadsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "content of another file");
    describe(
        xml ->
            xml.replace(
                    "<fmiModelDescription",
                    "<!DOCTYPE d [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><fmiModelDescription")
                .replace("<ModelStructure/>", "<ModelStructure>&e;</ModelStructure>"));
    assertRefused(scenario(), "has a DOCTYPE");
  }

  @Test
  void aDamagedArchiveOrDescriptionIsReadOrRefusedButNeverOurFault() throws IOException {
    Random random = new Random(1);
    byte[] xml = members.get(TestFmu.DESCRIPTION);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged = xml.clone();
      damaged[random.nextInt(xml.length)] = (byte) "<>\"-9e. ".charAt(random.nextInt(8));
      members.put(TestFmu.DESCRIPTION, trial % 2 == 0 ? damaged : xml);
      Path fmu = TestFmu.zip(folder, members);
      if (trial % 2 == 1) {
        byte[] zip = Files.readAllBytes(fmu);
        zip[random.nextInt(zip.length)] = (byte) random.nextInt();
        Files.write(fmu, zip);
      }
      try {
        Fmu.read(fmu).obstacle();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("house.fmu");
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 199);
  }

  @Test
  void inspectListsTheVariablesThatAFilterLeaves() throws IOException {
    Path fmu = TestFmu.zip(folder, TestFmu.described(3));
    assertThat(Cli.run("inspect", fmu).succeeded().out())
        .containsPattern("room.T +output +Float64 +K")
        .containsPattern("loss +parameter +Float64 +W/K +150");
    assertThat(Cli.run("inspect", fmu, "--filter", "PUMP").succeeded().out())
        .contains("2 of 19", "pump.P", "pump.Q")
        .doesNotContain("room.T");
  }
}
