package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.memory.Memory;
import org.thermohedge.report.live.Reasons;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.live.LiveStep;
import org.thermohedge.simulation.live.Telemetry;

class LiveExplainTest {
  private Home home;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
  }

  @Test
  void aMemoryAloneGivesItsLastStepAndIsNotTouched() throws IOException {
    home.plan(0, "--measured=20");
    home.plan(1, "--measured=19.5");
    Files.delete(Path.of(home.memory() + ".lock"));
    byte[] stored = Files.readAllBytes(home.memory());
    Path out = home.folder().resolve("why");

    Cli explained =
        Cli.run("explain", home.scenario(), "--memory", home.memory(), "--out", out).succeeded();

    assertThat(explained.err()).contains("heat runs now").doesNotContain("warning", "counts once");
    assertThat(explained.out()).contains("2025-01-31T01:00");
    assertThat(out.resolve("report.html")).content().contains("heat runs now");
    assertThat(out.resolve("plan.svg")).content().contains("Price", "Forecast outdoors");
    assertThat(home.memory()).hasBinaryContent(stored);
    assertThat(Path.of(home.memory() + ".lock")).doesNotExist();
  }

  @Test
  void aMemoryThatIsNotThereIsNotMade() {
    Cli.run("explain", home.scenario(), "--memory", home.memory()).refused("does not exist");
    Cli.run("explain", home.scenario()).refused("--at", "--memory");

    assertThat(home.memory()).doesNotExist();
  }

  /** The room needs 4 kW at 20 °C, and without heat it loses about 0.8 K an hour. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          20 ! price=0.3 ! heat runs now at 4 kW to have room at its limit of 20 °C by 01:00; without it, it would be at 19.2 °C.
          17 ! price=0.3 ! heat runs now at 9 kW because room is below its limit of 20 °C, and this brings it to 18.1 °C.
          22 ! price=0.3 ! heat waits: with everything off, room stays above its limit until 02:00. It is to start at 02:00.
          20 ! price={periods: [{from: '01:00', to: '09:00', value: 0.5}], otherwise: 0.1} ! heat runs now at 9 kW to store heat in room, because a kWh of it costs 0.1 now and 0.5 at 01:00.
          21 ! price={periods: [{from: '01:00', to: '09:00', value: 0.1}], otherwise: 0.5} ! until 01:00. It is to start at 01:00, when a kWh of it costs 0.1 against 0.5 now.
          20 ! comfort.occupied={from: '02:00', to: '09:00', min: 21.9} ! to bring room to its limit of 21.9 °C by 02:00.
          20 ! comfort.penalty=0.01 ! heat waits: room will be at 19.2 °C, past its limit of 20 °C, but that discomfort costs the plan less
          20 ! controllers.mpc.margin=0.5 ! to keep room 0.5 K inside its limit of 20 °C, as a reserve.
          20 ! controllers=[{type: thermostat}] ! by the controller's rule. That takes room to 20.0 °C.
          """)
  void theSentenceGivesTheReasonThatThePlanHas(double room, String change, String sentence) {
    Instant now = Home.at(0);
    Scenario scenario = ScenarioFile.open(home.scenario()).set(change).loadStepAt(now);
    Telemetry told =
        new Telemetry(
            now,
            new double[] {room},
            null,
            new double[] {Double.NaN},
            null,
            Double.NaN,
            Double.NaN,
            null,
            null);
    Decision decision =
        LiveStep.plan(
                scenario.setup(), scenario.contenders().get(0), told, Memory.empty(), notice -> {})
            .decision();

    List<String> reasons = Reasons.of(scenario.setup(), decision);

    assertThat(reasons).singleElement().asString().contains(sentence);
  }
}
