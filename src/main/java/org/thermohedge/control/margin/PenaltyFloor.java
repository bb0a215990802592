package org.thermohedge.control.margin;

import java.util.List;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Outlook;
import org.thermohedge.tariff.Rates;

/**
 * No margin helps a plan that would rather pay the penalty than heat. So under a target the penalty
 * is at least a few times what a kelvin-hour costs, from the dearest input at the dearest hour.
 */
final class PenaltyFloor {
  private static final double TIMES_BREAK_EVEN = 3;

  /** Heat that arrives later than this does little for the limit that it is bought for. */
  private static final int LONGEST_PAYBACK_MINUTES = 12 * 60;

  private final List<Input> inputs;

  /** What is paid once, for a start or a higher peak, has to pay off within these. */
  private final double runHours;

  /**
   * What one unit of each input, for one step, does to the rooms that it serves, summed over steps.
   */
  private final double[] effectKelvin;

  PenaltyFloor(ThermalModel model, int planSteps) {
    inputs = model.inputs();
    effectKelvin = new double[inputs.size()];

    int steps = Math.min(planSteps, Math.max(2, LONGEST_PAYBACK_MINUTES / model.stepMinutes()));
    runHours = steps * model.stepMinutes() / 60.0 / 2;
    for (int input = 0; input < inputs.size(); input++) {
      double[] state = new double[model.states().size()];
      double[] move = new double[inputs.size()];
      for (int step = 0; step < steps; step++) {
        move[input] = step == 0 ? 1 : 0;
        state = model.respond(state, move);
        double[] zones = model.zoneTemperatures(state);
        for (int zone = 0; zone < zones.length; zone++) {
          effectKelvin[input] +=
              !model.isTank(zone) && model.serves(input, zone) ? Math.abs(zones[zone]) : 0;
        }
      }
    }
  }

  /** Per kelvin-hour. */
  double at(Outlook outlook) {
    double breakEven = 0;
    for (int i = 0; i < effectKelvin.length; i++) {
      Input input = inputs.get(i);

      double startCost =
          input.max() == 0 ? 0 : input.datasheet().startCost() / input.max() / runHours;
      for (int step = 0; effectKelvin[i] > 0 && step < outlook.horizon(); step++) {
        Rates rates = outlook.terms().rates().get(step);
        double outdoor = outlook.forecast().get(step).outdoor();
        double peakCost =
            input.datasheet().fuel() == null
                ? rates.peakPrice() / runHours * input.boughtKwPerUnit(outdoor)
                : 0;
        double cost = Math.abs(rates.hourlyCostPerUnit(input, outdoor)) + peakCost + startCost;
        breakEven = Math.max(breakEven, cost / effectKelvin[i]);
      }
    }
    return TIMES_BREAK_EVEN * breakEven;
  }
}
