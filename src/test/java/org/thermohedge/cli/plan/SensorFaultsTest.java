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

class SensorFaultsTest {
  private static final String TANK =
      """
      floor_area: 100
      nodes: [{name: room, capacity: 5}, {name: tank, capacity: 0.25}]
      links: [{between: [room, outdoor], conductance: 0.2}, {between: [tank, room], conductance: 0.002}]
      zones: [room]
      tanks: [tank]
      inputs: [{name: heat, heats: room, max: 9}, {name: water, heats: tank, max: 3}]
      """;

  private Home home;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
  }

  /** The room of {@link Home} an hour later at 0 °C, if it loses so many kW/K. */
  static double after(double celsius, double heatKw, double lossKwPerK) {
    double steady = heatKw / lossKwPerK;
    return steady + (celsius - steady) * Math.exp(-lossKwPerK / 5);
  }

  /** The first gives a heat that creeps up, and the second full power. */
  @ParameterizedTest
  @CsvSource({"19.6, 22.5", "17, 24.5"})
  void aStuckSensorIsNamedAndThePlanGoesByThePredictionUntilItMoves(double stuck, double most) {
    double room = 20;
    Cli plan = home.plan(0, "--measured=20");
    for (int hour = 1; hour <= 12; hour++) {
      room = after(room, Home.number(plan, "/first_move/heat"), 0.2);
      assertThat(room).isLessThan(most);
      plan = home.plan(hour, "--measured=" + (hour < 2 ? 20.01 : stuck));
    }

    assertThat(plan.err()).contains("room has read", "stuck", "goes by the model's prediction");
    assertThat(Home.number(plan, "/first_move/heat")).isLessThan(4.01);
    assertThat(home.plan(13, "--measured=21.3").succeeded().err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({"0.26, 0.1", "0.26, 0.5", "0.15, 0.5"})
  void aRoomThatHoldsStillIsNoFaultEvenWhereTheModelIsWrong(double loss, double resolution) {
    double room = 20;
    for (int hour = 0; hour < 20; hour++) {
      Cli plan = home.plan(hour, "--measured=" + Math.round(room / resolution) * resolution);

      assertThat(plan.err()).as("hour %d", hour).doesNotContain("warning");
      room = after(room, Home.number(plan, "/first_move/heat"), loss);
    }
  }

  @Test
  void norIsOneUnderAMeteredSteadyHeat() {
    home.plan(0, "--measured=20");
    for (int hour = 1; hour < 10; hour++) {
      assertThat(home.plan(hour, "--measured=20", "--applied=7").err()).doesNotContain("warning");
    }
  }

  private Cli withTank(int hour, double celsius) {
    home.write("room.yaml", TANK);
    return home.plan(
        hour,
        "--measured=room=20,tank=" + celsius,
        "--set=tanks={tank: {min: 45, max: 60, draws: 0.1}}");
  }

  @Test
  void aTanksJumpThatNoHeatExplainsIsRefusedForAsLongAsItStands() {
    withTank(0, 46);
    for (int hour = 1; hour <= 6; hour++) {
      Cli plan = withTank(hour, 85);

      assertThat(plan.err()).contains("tank cannot be at 85.0 °C", "no heat explains");
      assertThat(Home.number(plan, "/state/tank")).isBetween(44.0, 46.0);
    }
  }

  @Test
  void aDrawOrFullPowerMayMoveATankFar() {
    withTank(0, 58);

    assertThat(withTank(1, 25).err()).doesNotContain("warning");
    assertThat(withTank(2, 59).err()).doesNotContain("warning");
  }

  @Test
  void aBoilingTankIsRefusedEvenAtAFirstCall() {
    Cli plan = withTank(0, 104);

    assertThat(plan.err()).contains("tank cannot be at 104.0 °C");
    assertThat(Home.number(plan, "/state/tank")).isCloseTo(45, within(1e-6));
  }

  @Test
  void heatThatADefrostTookOutGoesIntoThePrediction() {
    home.plan(0, "--measured=20");

    Cli plan = home.plan(1, "--measured=room=", "--applied=heat=-0.6", "--power=-0.01");

    assertThat(Home.number(plan, "/state/room")).isCloseTo(after(20, -0.6, 0.2), within(1e-9));
  }

  /** With the room too warm, only a minimum run keeps the heat on. */
  @ParameterizedTest
  @CsvSource({"0.19, 0", "0.21, 4"})
  void underFivePercentOfTheLeastLevelIsStandbyAndStartsNoRun(double applied, double move) {
    home.write(
        "room.yaml", Home.ROOM.replace("max: 9", "max: 9, min_when_on: 4, min_run_minutes: 180"));

    Cli plan = home.plan(0, "--measured=23", "--applied=" + applied);

    assertThat(Home.number(plan, "/first_move/heat")).isCloseTo(move, within(1e-6));
  }
}
