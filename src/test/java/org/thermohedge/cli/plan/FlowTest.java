package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;

/** Radiators of 0.25 kW/K give the 4 kW that the room needs at 20 °C with a flow of 36 °C. */
class FlowTest {
  private Home home;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
    home.write(
        "room.yaml",
        Home.ROOM.replace(
            "max: 9",
            "max: 9, cop_by_flow: typical, emitter: 0.25, heating_curve: {-10: 45, 10: 31}"));
  }

  @Test
  void aPlanGivesItsFlowAndTheOffsetFromTheHeatingCurve() {
    Cli plan = home.plan(0, "--measured=20");

    assertThat(Home.number(plan, "/first_flow/heat")).isCloseTo(36, within(1e-4));
    assertThat(Home.number(plan, "/steps/1/flows/heat")).isCloseTo(36, within(1e-4));
    assertThat(Home.number(plan, "/first_offset/heat")).isCloseTo(36 - 38, within(1e-4));
    assertThat(Cli.run("plan", home.scenario(), "--at=" + Home.at(0), "--measured=20").out())
        .contains("flow:heat", "offset:heat", "36.0", "-2.0");
  }

  @ParameterizedTest
  @CsvSource({
    "heat=36C, 4",
    "flow:heat=28, 2",
    "44°C, 6",
    "heat=15C, 0",
    "flow:heat=unavailable, 4",
    "heat=97C, 4"
  })
  void anAppliedFlowGivesTheHeat(String applied, double kw) {
    home.plan(0, "--measured=20");

    Cli plan = home.plan(1, "--measured=room=", "--applied=" + applied);

    assertThat(Home.number(plan, "/state/room"))
        .isCloseTo(SensorFaultsTest.after(20, kw, 0.2), within(1e-5));
    assertThat(plan.err().contains("a flow of")).isEqualTo(applied.contains("97"));
  }

  @Test
  void withoutAnEmitterThereIsNoFlow() {
    home.write("room.yaml", Home.ROOM);

    assertThat(Home.json(home.plan(0, "--measured=20")).has("first_flow")).isFalse();
    home.plan(1, "--measured=20", "--applied=heat=36C").refused("flow for heat", "emitter");
  }
}
