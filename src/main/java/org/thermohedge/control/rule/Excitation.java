package org.thermohedge.control.rule;

import java.util.List;
import java.util.Map;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Band;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.forecast.Dice;
import org.thermohedge.memory.Memory;

/**
 * Varies each input at random while feedback keeps the zones near their band, to make a log that a
 * model can be fitted to. Of the model it trusts only which way each input pulls, and on what.
 *
 * <p>As shares of an input's range, u = centre + swing · (r + x) / 2. The random r is a sum of
 * two-level signals that hold for a step, for hours and for half a day, so that fast and slow modes
 * both show. x is 1 at the limit and −1 at the far side of the span that the zone may use.
 */
final class Excitation implements Controller, Adaptive {
  /** None divides a day, so that the heat is not mistaken for the sun. */
  private static final long[] HOLD_MINUTES = {50, 170, 670};

  private static final double[] WEIGHTS = {0.3, 0.35, 0.35};
  private static final double NARROWEST_SPAN_KELVIN = 1.5;
  private static final double WIDEST_SPAN_KELVIN = 4;
  private static final double WIDEST_TANK_SPAN_KELVIN = 15;

  private final ThermalModel model;
  private final double marginKelvin;
  private final ExcitationSettings settings;
  private final List<Actuator> actuators;
  private final List<Swing> swings;

  /** It starts gently, since it does not know yet how strong the inputs are. */
  Excitation(ThermalModel model, double marginKelvin, ExcitationSettings settings) {
    this.model = model;
    this.marginKelvin = marginKelvin;
    this.settings = settings;
    actuators = Actuator.allOf(model);
    swings =
        actuators.stream()
            .map(each -> new Swing(each.index(), model.stepMinutes() / 60.0))
            .toList();
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Situation now = Situation.of(model, estimate, outlook, marginKelvin);
    double[] shares = actuators.stream().mapToDouble(each -> share(each, now)).toArray();
    for (int[] pair : model.opposedInputs()) {
      shares[shares[pair[0]] > shares[pair[1]] ? pair[1] : pair[0]] = 0;
    }
    double[] move = new double[shares.length];
    for (int i = 0; i < move.length; i++) {
      Input input = model.inputs().get(i);
      move[i] = input.min() + shares[i] * (input.max() - input.min());
    }
    return Plan.of(move);
  }

  private double share(Actuator actuator, Situation now) {
    int i = actuator.index();
    int steps = settings.horizon() - 1;
    int zone = now.neediest(actuator, steps);
    Band band = now.strictest(steps, zone);
    double lackKelvin = actuator.lackKelvin(band, now.zones()[zone]);
    if (Double.isInfinite(lackKelvin)) {
      return 0;
    }
    double widest = actuator.tank() ? WIDEST_TANK_SPAN_KELVIN : WIDEST_SPAN_KELVIN;
    double spanKelvin = Math.max(NARROWEST_SPAN_KELVIN, Math.min(widest, band.max() - band.min()));
    return swings.get(i).share(random(i, now) + 1 + 2 * lackKelvin / spanKelvin, spanKelvin);
  }

  /** From −1 to 1. It depends on the seed, the input and the time alone. */
  private double random(int input, Situation now) {
    double sum = 0;
    for (int scale = 0; scale < HOLD_MINUTES.length; scale++) {
      long block = Math.floorDiv(now.epochSecond(), 60 * HOLD_MINUTES[scale]);
      long occasion = (block * HOLD_MINUTES.length + scale) * actuators.size() + input;
      sum +=
          WEIGHTS[scale] * (Dice.EXCITATION.on(settings.seed(), occasion).nextBoolean() ? 1 : -1);
    }
    return sum;
  }

  @Override
  public Map<Detail, Double> observe(Feedback step) {
    for (Actuator actuator : actuators) {
      Input input = actuator.input();
      double range = input.max() - input.min();
      double share = range == 0 ? 0 : (step.move()[actuator.index()] - input.min()) / range;
      swings.get(actuator.index()).observe(share, step.zones()[actuator.zone()]);
    }
    return Map.of();
  }

  @Override
  public void save(Memory memory) {
    swings.forEach(swing -> swing.save(memory));
  }

  @Override
  public void restore(Memory memory) {
    swings.forEach(swing -> swing.restore(memory));
  }
}
