package org.thermohedge.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.building.Buildings.cooler;
import static org.thermohedge.building.Buildings.heater;
import static org.thermohedge.building.Buildings.nodes;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ThermalModelTest {
  private static final Conditions FREEZING = new Conditions(0, 10, 0, 0);

  /** A heated room, and a store room that lies between it and outdoors. */
  private static RcNetwork twoRooms() {
    return new RcNetwork(nodes("store", 2.0, "room", 3.0), 100)
        .link("room", "store", 0.3)
        .link("store", OUTDOOR, 0.1)
        .input(heater(), Map.of("room", 1.0));
  }

  private static ThermalModel oneState(double phi, double outdoor) {
    Dynamics dynamics =
        new Dynamics(
            60,
            new double[][] {{phi}},
            new double[][] {{0.5}},
            List.of(Disturbance.OUTDOOR),
            new double[][] {{outdoor}},
            new double[] {outdoor});
    return new ThermalModel(
        dynamics, 100, List.of("room"), List.of("room"), List.of(heater()), Map.of());
  }

  @Test
  void theResponsesPredictWhatSteppingGives() {
    ThermalModel model =
        twoRooms().input(cooler(), Map.of("store", -1.0)).discretise(30, List.of("room", "store"));
    int horizon = 5;
    double[] moves = new Random(1).doubles(2 * horizon).toArray();
    double[] errors = new Random(2).doubles(horizon).toArray();
    double[] state = new double[2];
    for (int t = 0; t < horizon; t++) {
      double[] move = {moves[2 * t], moves[2 * t + 1]};
      state = model.advance(state, move, new Conditions(errors[t], 0, 0, 0));
      for (int z = 0; z < 2; z++) {
        double predicted =
            dot(model.inputResponse(horizon)[2 * t + z], moves)
                + dot(model.errorResponse(horizon)[2 * t + z], errors);
        assertThat(predicted).isCloseTo(state[1 - z], within(1e-12));
        assertThat(model.zoneTemperatures(state)[z]).isEqualTo(state[1 - z]);
      }
    }
  }

  private static double dot(double[] row, double[] column) {
    double sum = 0;
    for (int j = 0; j < column.length; j++) {
      sum += row[j] * column[j];
    }
    return sum;
  }

  @Test
  void theSteadyStateBalancesTheHeatFlows() {
    double envelope = 0.8 * 20 / 0.95;
    double floor = 20 + 0.07 * 20 + 0.15 * envelope;
    assertThat(Buildings.heavyHouse(15).steadyState(new double[] {20}, FREEZING))
        .containsExactly(new double[] {20, floor, envelope}, within(1e-8));
  }

  @Test
  void theSteadyStateDoesNotHeatAgainstCooling() {
    ThermalModel model =
        Buildings.heavyHouse()
            .input(cooler(), Map.of("room", -1.0))
            .discretise(60, List.of("room"));
    assertThat(model.steadyState(new double[] {20}, FREEZING))
        .containsExactly(
            Buildings.heavyHouse(60).steadyState(new double[] {20}, FREEZING), within(1e-8));
    assertThat(model.steadyState(new double[] {24}, new Conditions(35, 24, 0, 0)))
        .containsExactly(new double[] {24, 24, (0.8 * 24 + 0.15 * 35) / 0.95}, within(1e-8));
  }

  @Test
  void aZoneWithNoInputOrNoTargetFloats() {
    ThermalModel model = twoRooms().discretise(60, List.of("room", "store"));
    assertThat(model.steadyState(new double[] {20, 5}, FREEZING))
        .containsExactly(new double[] {15, 20}, within(1e-8));
    assertThat(model.steadyState(new double[] {Double.NaN, Double.NaN}, new Conditions(7, 0, 0, 0)))
        .containsExactly(new double[] {7, 7}, within(1e-8));
  }

  @Test
  void aZoneThatItsHeaterCannotCoolStillStartsAtItsTarget() {
    double[] state =
        Buildings.heavyHouse(60).steadyState(new double[] {20}, new Conditions(35, 20, 0, 0));
    assertThat(state[0]).isCloseTo(20, within(1e-9));
    assertThat(state[1]).isCloseTo(20, within(0.5));
  }

  @Test
  void theSteadyGainIsTheResistanceToOutdoors() {
    double[][] gain =
        twoRooms()
            .input(cooler(), Map.of("store", -1.0))
            .discretise(20, List.of("room", "store"))
            .steadyGain();
    assertThat(gain[0]).containsExactly(new double[] {10 + 1 / 0.3, -10}, within(1e-9));
    assertThat(gain[1]).containsExactly(new double[] {10, -10}, within(1e-9));
  }

  @Test
  void aModelWithNoSteadyStateWarnsAndStillHasAStartAndAHeater() {
    assertThat(oneState(1.02, 0.1).warnings())
        .singleElement()
        .asString()
        .contains("unstable", "1.020000");
    assertThat(oneState(1, 0).warnings()).singleElement().asString().contains("never loses heat");
    for (ThermalModel model : List.of(oneState(1.02, 0.1), oneState(1, 0))) {
      assertThat(model.steadyState(new double[] {21}, FREEZING)).containsExactly(21);
      assertThat(model.steadyGain()[0][0]).isPositive().isFinite();
    }
  }

  @Test
  void onlyThePrintedOfficeMakesHeatFromNothing() {
    assertThat(Office.corrected().warnings()).isEmpty();
    assertThat(Office.asPrinted().warnings())
        .singleElement()
        .asString()
        .contains("room ends at 12.8 °C");
  }

  @Test
  void aCopIsInterpolatedBetweenItsPointsAndLevelBeyondThem() {
    Input pump =
        new Input(
            "pump", 0, 10, 2, OutdoorCurve.following(Map.of(-10.0, 2.0, 0.0, 3.0, 10.0, 5.0)));
    assertThat(pump.electricKw(6, -30)).isEqualTo(6);
    assertThat(pump.electricKw(6, -0.0)).isEqualTo(4);
    assertThat(pump.electricKw(6, 5)).isEqualTo(3);
    assertThat(pump.electricKw(6, 30)).isEqualTo(2.4);
  }
}
