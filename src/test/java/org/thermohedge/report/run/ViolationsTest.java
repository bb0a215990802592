package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermohedge.report.run.MadeRun.cell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.results.RunRecord;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

class ViolationsTest {
  private final MadeRun run = new MadeRun();

  private DisplayTable worst() {
    Comparison comparison = run.compared();
    return Violations.worst(comparison.run(), comparison.tracks());
  }

  @Test
  void aViolationWithinAMarginBelowZeroWasAllowedByTheTarget() {
    MadeRun.Made mpc = run.add("mpc", "nominal", 10, 6);
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("cheaper to pay the penalty");

    mpc.change = (step, day) -> step.details.put("margin:room_min", -0.25);
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("allowed by discomfort_target");
    mpc.type = "thermostat";
    mpc.status = null;
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("allowed by discomfort_target");
  }

  @Test
  void aCapacityThatIsUsedUpIsNotLag() {
    MadeRun.Made today = run.add("today", "thermostat", 10, 6);
    today.status = null;
    today.change = (step, day) -> step.details.put("load:heater", 0.5);
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("feedback lags");

    today.change = (step, day) -> step.details.put("load:heater", 1.0);
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("heater at its limit");
    run.machine = "pump";
    today.change = (step, day) -> step.details.put("machine_load:pump", 1.0);
    assertThat(cell(worst(), 0, "Cause")).isEqualTo("shared machine pump at its limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  building=src/test/resources/faults/three-rooms.json | shared machine pump at its limit
  available={heating: 0.1}                            | heater at its limit
  """)
  void aRunRecordsTheLimitThatHeldItsThermostatBack(String assignment, String cause) {
    Scenario scenario =
        Runs.open(
                Path.of("scenarios/house.yaml"),
                assignment,
                "period.days=2",
                "controllers=[{type: thermostat}]")
            .load();
    List<ControllerRun> runs =
        Simulation.run(scenario.setup(), scenario.contenders(), 1, Simulation.Observer.NONE);
    Comparison comparison =
        new Comparison(
            RunRecord.of(scenario, List.of(), runs, List.of()), List.of(runs.get(0).steps()), null);

    assertThat(cell(Violations.worst(comparison.run(), comparison.tracks()), 0, "Cause"))
        .isEqualTo(cause);
  }

  @Test
  void eachSpellIsListedOnceByItsWorstStep() {
    Map<Integer, Double> colder = Map.of(2, 1.0, 3, 3.0, 4, 2.0, 9, 0.5);
    run.add("mpc", "nominal", 10, 0).change =
        (step, day) -> step.zones[0] -= colder.getOrDefault(day, 0.0);

    assertThat(worst().rows().stream().map(row -> row.get(1) + " " + row.get(3)))
        .containsExactly("1970-01-05 00:00 3.00", "1970-01-11 00:00 0.50");
  }
}
