package org.thermohedge.simulation.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Band;
import org.thermohedge.control.Plan;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Step;

/**
 * Holds a plan to its word. It promised some discomfort over its horizon. The realised discomfort
 * is what its moves would have given with no replanning, in the plant and the weather as they were.
 * Both are sums over the zones.
 */
public final class PlanPromise {
  private static final Detail.Group PLAN = new Detail.Group("plan");
  public static final Detail PROMISED_KH = PLAN.of("promised_kh");
  public static final Detail REALISED_KH = PLAN.of("realised_kh");

  private PlanPromise() {}

  /**
   * None for a plan that made no promise. A plant from elsewhere cannot be run ahead and put back,
   * so it realises none.
   *
   * @param state the plant's, at the start of the step
   */
  public static Map<Detail, Double> columns(Setup setup, int step, double[] state, Plan plan) {
    Map<Detail, Double> columns = new LinkedHashMap<>();
    if (plan.promisedKh().isPresent()) {
      columns.put(PROMISED_KH, plan.promisedKh().getAsDouble());
      if (setup.outsidePlant() == null) {
        columns.put(REALISED_KH, realisedKh(setup, step, state, plan.moves()));
      }
    }
    return columns;
  }

  private static double realisedKh(Setup setup, int first, double[] start, List<double[]> moves) {
    double[] state = start;
    double kelvin = 0;
    for (int step = first; step < first + moves.size(); step++) {
      state =
          setup
              .plant()
              .advance(state, moves.get(step - first), setup.surroundings().conditionsAt(step));
      double[] zones = setup.plant().zoneTemperatures(state);
      List<Band> limits = setup.surroundings().comfort().get(step);
      for (int zone = 0; zone < zones.length; zone++) {
        kelvin += limits.get(zone).violation(zones[zone]);
      }
    }
    return kelvin * setup.period().stepHours();
  }

  /** Over the steps that have the column; NaN if none has. */
  public static double mean(List<Step> steps, Detail column) {
    return steps.stream()
        .mapToDouble(step -> step.details().get(column))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
