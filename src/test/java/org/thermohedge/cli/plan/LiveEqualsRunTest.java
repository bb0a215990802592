package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class LiveEqualsRunTest {
  private static final String HOUSE =
      """
      floor_area: 100
      nodes: [{name: room, capacity: 2}, {name: %s, capacity: 6}, {name: tank, capacity: 0.35}]
      links:
        - {between: [room, outdoor], conductance: %s}
        - {between: [room, %1$s], conductance: 0.8}
        - {between: [tank, room], conductance: 0.002}
      zones: [room]
      tanks: [tank]
      inputs:
        - {name: heat, heats: room, max: 9, cop: {-7: 2.7, 7: 4.4}, machine: pump,
           min_when_on: 4, min_run_minutes: 120, start_cost: 0.03}
        - {name: water, heats: tank, max: 6, cop: 2.5, machine: pump}
      solar: {room: 2}
      gains: room
      """;

  /** Across a month's end, on a plant that loses more than the model and has another state. */
  private static final String SCENARIO =
      """
      building: model.yaml
      plant: plant.yaml
      period: {start: 2025-01-31T10:00, days: 1}
      weather: {file: weather.csv}
      forecast: {error: medium}
      gains: {periods: [{from: "17:00", to: "22:00", value: 6}], otherwise: 1}
      price: {file: prices.csv}
      peak_price: {price: 0.4, minutes: 120}
      battery: {capacity_kwh: 4, charge_kw: 1, discharge_kw: 1, initial_kwh: 2}
      pv: {peak_kw: 3}
      base_load: {periods: [{from: "17:00", to: "20:00", value: 0.8}], otherwise: 0.3}
      tanks: {tank: {min: 45, max: 60, draws: {periods: [{from: "19:00", to: "21:00", value: 1.5}], otherwise: 0.1}}}
      comfort:
        occupied: {from: "07:00", to: "22:00", min: 20.5, max: 23}
        otherwise: {min: 18}
        penalty: 2
      uncertainty: {learn: {sources: [model], samples: 3}}
      controllers: [{name: c, %s}]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: wasserstein, horizon: 3, epsilon: 0, gap: 1e-9, discomfort_target: 1",
        "type: thermostat, heating_curve: true, optimal_start: true, discomfort_target: 1",
        "type: excite"
      })
  void fedARunsMeasurementsTheCallsMakeItsMoves(String controller, @TempDir Path folder) {
    Home home = new Home(folder);
    home.write("model.yaml", HOUSE.formatted("walls", 0.15));
    home.write("plant.yaml", HOUSE.formatted("bricks", 0.2));
    home.hourly(
        "weather.csv",
        "temperature (°C),solar (W/m²)",
        72,
        hour -> 4 * Math.sin(hour / 4.0) + "," + Math.max(0, 300 - 70 * Math.abs(hour % 24 - 12)));
    home.hourly("prices.csv", "price (per kWh)", 72, hour -> 0.25 + 0.1 * Math.sin(hour));
    home.write("home.yaml", SCENARIO.formatted(controller));
    List<Step> steps = Runs.one(home.scenario(), "c").steps();
    assertThat(steps)
        .anyMatch(step -> step.inputs()[0] == 0)
        .anyMatch(step -> step.inputs()[0] > 4);

    double[] zones = {20.5, 45};
    for (int i = 0; i < steps.size(); i++) {
      // Some calls come late in their step, and some twice.
      Cli plan = null;
      for (int call = 0; call <= (i % 6 == 0 ? 1 : 0); call++) {
        plan =
            home.plan(10 + i + i % 3 * 0.01, "--measured=room=" + zones[0] + ",tank=" + zones[1]);
      }
      double[] move = {
        Home.number(plan, "/first_move/heat"), Home.number(plan, "/first_move/water")
      };
      assertThat(move)
          .as("step %d, of which the run made %s", i, Arrays.toString(steps.get(i).inputs()))
          .containsExactly(steps.get(i).inputs(), within(1e-5));
      zones = steps.get(i).zones();
    }
  }
}
