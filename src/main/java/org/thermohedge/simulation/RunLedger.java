package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.Plan;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.simulation.diagnostics.RunWarnings;

/** Gathers a {@link ControllerRun} as its steps come. */
final class RunLedger {
  private final Setup setup;
  private final Contender contender;
  private final List<Step> steps = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<Bounds> hardestHistory = List.of();
  private int hardestStep;
  private Fallbacks fallbacks = Fallbacks.NONE;
  private Map<String, Double> plantIndicators = Map.of();
  private @Nullable String failure;

  RunLedger(Setup setup, Contender contender) {
    this.setup = setup;
    this.contender = contender;
  }

  /** Adds a step with the plan behind it, and returns the step. */
  Step add(Plan plan, Step step) {
    Solution solution = plan.solution();
    if (solution != null && solution.history().size() > hardestHistory.size()) {
      hardestHistory = solution.history();
      hardestStep = steps.size();
    }
    fallbacks = fallbacks.after(plan);
    steps.add(step);
    return step;
  }

  void finished(List<String> controllersWarnings) {
    warnings.addAll(controllersWarnings);
    warnings.addAll(RunWarnings.of(setup, contender, steps));
  }

  void indicatedBy(Map<String, Double> plantsOwn) {
    plantIndicators = plantsOwn;
  }

  void failed(RuntimeException cause) {
    if (steps.size() < setup.period().count()) {
      failure =
          "at "
              + setup.local(setup.period().at(steps.size()))
              + ", after "
              + steps.size()
              + " steps: "
              + cause.getMessage();
    } else if (cause instanceof PlantFailure) {
      warnings.add(
          "The plant failed after the last step, so its own indicators are missing: "
              + cause.getMessage());
    } else {
      warnings.add("The controller failed after the last step: " + cause.getMessage());
    }
  }

  ControllerRun result() {
    return new ControllerRun(
        contender,
        List.copyOf(steps),
        hardestStep,
        hardestHistory,
        List.copyOf(warnings),
        failure,
        plantIndicators,
        fallbacks);
  }
}
