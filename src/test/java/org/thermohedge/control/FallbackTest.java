package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.building.Estimate;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.Status;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Runs;

class FallbackTest {
  @Test
  void aFailingSolverGivesTheBestPlanThenTheRestOfItThenTheThermostat() {
    Scenario scenario = Runs.open(Runs.OFFICE, "controllers=[{type: robust, horizon: 3}]").load();
    Contender robust = scenario.contenders().get(0);
    Iterator<Solution> script =
        List.of(
                ended(Status.SOLVER_ERROR, null),
                ended(Status.TIME_LIMIT, new double[] {10, 20, 30}),
                ended(Status.SOLVER_ERROR, null),
                ended(Status.TIME_LIMIT, null),
                ended(Status.SOLVER_ERROR, null),
                ended(Status.OPTIMAL, new double[] {40, 50, 60}))
            .iterator();
    Controller controller =
        new PredictiveController(
            new StepProblems(scenario.setup().model(), (PredictiveSettings) robust.settings(), 0),
            problem -> script.next(),
            (state, outlook) -> Plan.of(77));
    Estimate state = new Estimate(scenario.setup().initialState(), new double[1]);

    List<String> applied = new ArrayList<>();
    for (int step = 0; step < 6; step++) {
      Plan plan = controller.plan(state, scenario.setup().outlookAt(step, robust));
      applied.add(plan.firstMove()[0] + " " + plan.source() + " " + plan.solution().status());
    }

    assertThat(applied)
        .containsExactly(
            "77.0 THERMOSTAT SOLVER_ERROR",
            "10.0 CONTROLLER TIME_LIMIT",
            "20.0 PREVIOUS_PLAN SOLVER_ERROR",
            "30.0 PREVIOUS_PLAN TIME_LIMIT",
            "77.0 THERMOSTAT SOLVER_ERROR",
            "40.0 CONTROLLER OPTIMAL");
  }

  private static Solution ended(Status status, double[] x) {
    return new Solution(status, new Bounds(0, 1), x, List.of(), new double[0], List.of(), "");
  }
}
