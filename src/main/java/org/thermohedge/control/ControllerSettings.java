package org.thermohedge.control;

import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.program.Tail;

/**
 * A built-in controller's keys.
 *
 * @param horizon the steps that it looks ahead
 * @param committed the moves that are fixed before the error is known
 * @param epsilonPerStep the Wasserstein radius in K, divided by the horizon
 * @param tail whether the plan goes on past the horizon
 * @param integerSteps the first steps, in which on and off are decided; later, they are relaxed
 * @hidden
 */
public record ControllerSettings(
    ControllerType type,
    int horizon,
    int committed,
    double marginKelvin,
    double preheatHours,
    double rho,
    int branching,
    double epsilonPerStep,
    boolean tail,
    int integerSteps,
    SolveOptions options) {

  /** A fresh controller for one run. */
  public Controller create(ThermalModel model) {
    if (type == ControllerType.OPTIMUM) {
      return new Optimum(model, this);
    }
    Thermostat thermostat = new Thermostat(model, marginKelvin, preheatHours);
    if (type == ControllerType.THERMOSTAT) {
      return thermostat;
    }

    return new PredictiveController(
        new StepProblems(model, this), Ccg.receding(options), thermostat);
  }

  /** Refuses settings that the engine would refuse at a step with this outlook. */
  public void check(ThermalModel model, Outlook outlook) {
    if (type.predicts()) {
      Estimate any =
          new Estimate(new double[model.states().size()], new double[model.zones().size()]);
      Ccg.check(new StepProblems(model, this).at(any, outlook), options);
    }
  }

  /** How many steps past the horizon its plans reach. */
  public int tailSteps(ThermalModel model) {
    return tail ? Tail.steps(model) : 0;
  }
}
