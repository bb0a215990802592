package org.thermohedge.control;

import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;

/**
 * The zone temperatures that a controller's model expects.
 *
 * @hidden
 */
public final class Prediction {
  private Prediction() {}

  /**
   * Each zone's temperature at the end of each step, at index step · zones + zone.
   *
   * @param moves the first moves; every input is 0 after them
   */
  public static double[] of(
      ThermalModel model, Estimate estimate, List<Conditions> forecast, List<double[]> moves) {
    int zones = model.zones().size();
    double[] off = new double[model.inputs().size()];
    double[] predicted = new double[forecast.size() * zones];
    double[] state = estimate.state();
    for (int step = 0; step < forecast.size(); step++) {
      state = model.advance(state, step < moves.size() ? moves.get(step) : off, forecast.get(step));
      double[] temperatures = model.zoneTemperatures(state);
      for (int zone = 0; zone < zones; zone++) {
        predicted[step * zones + zone] = temperatures[zone] + estimate.zoneOffsets()[zone];
      }
    }
    return predicted;
  }
}
