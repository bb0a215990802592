package org.thermohedge.control.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * What the model says of the present weather. Like an installer's curve it reads damped sensors and
 * a time switch for the internal gains, and no forecast.
 */
final class HeatingCurve implements Remembering {
  private record Sensed(double outdoorCelsius, double solar) {}

  private static final Slot<Sensed> SENSED =
      new Slot<>("thermostat.sensors", Sensed.class, Lifetime.HOURS);
  private static final double DAMPING_HOURS = 1;

  private final ThermalModel model;
  private final double[][] steadyGain;
  private double outdoorCelsius = Double.NaN;
  private double solar;

  HeatingCurve(ThermalModel model) {
    this.model = model;
    steadyGain = model.steadyGain();
  }

  /** Takes in the weather of a finished step. */
  void observe(Conditions weather) {
    if (Double.isNaN(outdoorCelsius)) {
      outdoorCelsius = weather.outdoor();
      solar = weather.solar();
    }
    double weight = -Math.expm1(-model.stepMinutes() / 60.0 / DAMPING_HOURS);
    outdoorCelsius += weight * (weather.outdoor() - outdoorCelsius);
    solar += weight * (weather.solar() - solar);
  }

  /** Before the sensors' first reading, the forecast has to do. */
  private Conditions sensed(Situation now, int ahead) {
    Conditions expected = now.outlook().forecast().get(ahead);
    return Double.isNaN(outdoorCelsius)
        ? expected
        : new Conditions(outdoorCelsius, expected.ground(), solar, expected.gains())
            .during(expected.when());
  }

  /** The share of full power, of all that pulls like an input, that holds a zone at a set point. */
  double share(Actuator actuator, int zone, double setPoint, Situation now) {
    double[] noTargets = new double[model.zones().size()];
    Arrays.fill(noTargets, Double.NaN);
    double floating = model.zoneTemperatures(model.steadyState(noTargets, sensed(now, 0)))[zone];
    double[] full = fullPower(actuator);
    double reachKelvin = 0;
    for (int i = 0; i < full.length; i++) {
      reachKelvin += steadyGain[zone][i] * full[i];
    }
    return reachKelvin == 0 ? 0 : (setPoint - floating) / reachKelvin;
  }

  /** The zones after each step, if this one is without power and the later ones at full power. */
  List<double[]> afterALateStart(Actuator actuator, int steps, Situation now) {
    double[] full = fullPower(actuator);
    double[] state = now.estimate().state();
    List<double[]> reached = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      state = model.advance(state, step == 0 ? new double[full.length] : full, sensed(now, step));
      double[] zones = model.zoneTemperatures(state);
      Arrays.setAll(zones, zone -> zones[zone] + now.estimate().zoneOffsets()[zone]);
      reached.add(zones);
    }
    return reached;
  }

  /** Of the inputs that move an input's zone the same way, without those that heat tanks. */
  private double[] fullPower(Actuator actuator) {

    double[] full = new double[model.inputs().size()];
    for (int i = 0; i < full.length; i++) {
      boolean alike = steadyGain[actuator.zone()][i] * actuator.response() > 0;
      for (int zone = 0; alike && zone < steadyGain.length; zone++) {
        full[i] =
            !model.isTank(zone) && model.serves(i, zone) ? model.inputs().get(i).max() : full[i];
      }
    }
    return full;
  }

  @Override
  public void save(Memory memory) {
    memory.put(SENSED, new Sensed(outdoorCelsius, solar));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(SENSED)
        .ifPresent(
            saved -> {
              outdoorCelsius = saved.outdoorCelsius();
              solar = saved.solar();
            });
  }
}
