package org.thermohedge.control.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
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
 * both show. x is 1 at the limit and −1 at the far side of the span that the zone may use. The
 * centre follows the mean of what was applied, and the swing shrinks when a zone jumps.
 */
public final class Excitation implements Controller, Adaptive {
  private static final String CENTRES = "excitation.centres";
  private static final String SWINGS = "excitation.swings";
  private static final String ZONES = "excitation.zones";

  /** None divides a day, so that the heat is not mistaken for the sun. */
  private static final long[] HOLD_MINUTES = {50, 170, 670};

  private static final double[] WEIGHTS = {0.3, 0.35, 0.35};
  private static final double NARROWEST_SPAN_KELVIN = 1.5;
  private static final double WIDEST_SPAN_KELVIN = 4;
  private static final double WIDEST_TANK_SPAN_KELVIN = 15;
  private static final double CENTRE_HOURS = 12;
  private static final double SWING_KEPT_AFTER_A_JUMP = 0.7;
  private static final double SWING_DOUBLES_HOURS = 12;
  private static final double LEAST_SWING = 0.01;

  private final ThermalModel model;
  private final double marginKelvin;
  private final Rules rules;
  private final List<Actuator> actuators;
  private double[] centres;
  private double[] swings;
  private double[] lastZones = new double[0];

  /** It starts gently, since it does not know yet how strong the inputs are. */
  public Excitation(ThermalModel model, double marginKelvin, Rules rules) {
    this.model = model;
    this.marginKelvin = marginKelvin;
    this.rules = rules;
    actuators = Actuator.allOf(model);
    centres = new double[actuators.size()];
    swings = new double[actuators.size()];
    Arrays.fill(centres, 0.15);
    Arrays.fill(swings, 0.5);
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Situation now = Situation.of(model, estimate, outlook, marginKelvin);
    double[] shares = actuators.stream().mapToDouble(each -> share(each, now)).toArray();
    for (int[] pair : model.opposedInputs()) {
      shares[shares[pair[0]] > shares[pair[1]] ? pair[1] : pair[0]] = 0;
    }
    lastZones = now.zones();
    double[] move = new double[shares.length];
    for (int i = 0; i < move.length; i++) {
      Input input = model.inputs().get(i);
      move[i] = input.min() + shares[i] * (input.max() - input.min());
    }
    return Plan.of(move);
  }

  private double share(Actuator actuator, Situation now) {
    int i = actuator.index();
    int steps = rules.preheatSteps(model.stepMinutes());
    int zone = now.neediest(actuator, steps);
    Band band = now.strictest(steps, zone);
    double lackKelvin = actuator.lackKelvin(band, now.zones()[zone]);
    if (Double.isInfinite(lackKelvin)) {
      return 0;
    }
    double widest = actuator.tank() ? WIDEST_TANK_SPAN_KELVIN : WIDEST_SPAN_KELVIN;
    double spanKelvin = Math.max(NARROWEST_SPAN_KELVIN, Math.min(widest, band.max() - band.min()));
    boolean jumped =
        lastZones.length > 0 && Math.abs(now.zones()[zone] - lastZones[zone]) > spanKelvin / 2;
    double factor =
        jumped ? SWING_KEPT_AFTER_A_JUMP : Math.pow(2, stepHours() / SWING_DOUBLES_HOURS);
    swings[i] = Math.max(LEAST_SWING, Math.min(1, swings[i] * factor));
    double x = 1 + 2 * lackKelvin / spanKelvin;
    return Math.max(0, Math.min(1, centres[i] + swings[i] * (random(i, now) + x) / 2));
  }

  /** From −1 to 1. It depends on the seed, the input and the time alone. */
  private double random(int input, Situation now) {
    double sum = 0;
    for (int scale = 0; scale < HOLD_MINUTES.length; scale++) {
      long block = Math.floorDiv(now.epochSecond(), 60 * HOLD_MINUTES[scale]);
      long occasion = (block * HOLD_MINUTES.length + scale) * actuators.size() + input;
      sum += WEIGHTS[scale] * (Dice.SENSORS.on(rules.seed(), occasion).nextBoolean() ? 1 : -1);
    }
    return sum;
  }

  @Override
  public Map<String, Double> observe(Feedback step) {
    for (int i = 0; i < centres.length; i++) {
      Input input = model.inputs().get(i);
      double range = input.max() - input.min();
      double share = range == 0 ? 0 : (step.move()[i] - input.min()) / range;
      centres[i] -= Math.expm1(-stepHours() / CENTRE_HOURS) * (share - centres[i]);
    }
    return Map.of();
  }

  private double stepHours() {
    return model.stepMinutes() / 60.0;
  }

  @Override
  public void save(Memory memory) {
    memory.put(CENTRES, centres);
    memory.put(SWINGS, swings);
    memory.put(ZONES, lastZones);
  }

  @Override
  public void restore(Memory memory) {
    centres = memory.get(CENTRES).orElse(centres);
    swings = memory.get(SWINGS).orElse(swings);
    lastZones = memory.get(ZONES).orElse(lastZones);
  }
}
