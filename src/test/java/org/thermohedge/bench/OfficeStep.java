package org.thermohedge.bench;

import java.nio.file.Path;
import java.util.List;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.control.Prediction;
import org.thermohedge.lp.Vectors;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

/** Case 1 at 06:00 on its first day, as a two-stage problem with everything committed. */
public final class OfficeStep {
  private static final int STEP = 6;
  private static final double COST_PER_UNIT = 0.03;

  private OfficeStep() {}

  public static TwoStageProblem robust(int horizon) {
    Scenario scenario =
        Runs.open(Path.of("scenarios/case1.yaml"), "controllers.robust.horizon=24")
            .only(List.of("robust"))
            .load();
    ThermalModel model = scenario.setup().model();
    Decision decision = Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), STEP);
    double[] min =
        decision.outlook().comfort().stream()
            .limit(horizon)
            .mapToDouble(zones -> zones.get(0).min())
            .toArray();
    return new TwoStageProblem(
        new FirstStage(
            Vectors.filled(horizon, COST_PER_UNIT),
            new double[0][],
            new double[0],
            new double[horizon],
            Vectors.filled(horizon, model.inputs().get(0).max()),
            new int[0]),
        new BandRecourse(
            Prediction.of(
                model,
                decision.estimate(),
                decision.outlook().forecast().subList(0, horizon),
                List.of()),
            model.inputResponse(horizon),
            model.errorResponse(horizon),
            min,
            Vectors.filled(horizon, Double.POSITIVE_INFINITY),
            Vectors.filled(horizon, decision.outlook().penaltyPerKelvinHour())),
        decision.outlook().uncertainty().union(horizon),
        new Objective.Robust());
  }
}
