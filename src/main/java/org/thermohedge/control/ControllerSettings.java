package org.thermohedge.control;

import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.margin.ComfortTarget;
import org.thermohedge.control.program.Tail;
import org.thermohedge.control.rule.Excitation;
import org.thermohedge.control.rule.Rules;
import org.thermohedge.control.rule.Thermostat;

/**
 * A built-in controller's keys.
 *
 * @param horizon the steps that it looks ahead
 * @param committed the moves that are fixed before the error is known
 * @param discomfortTarget in K·h per week, to which the margins are moved; NaN if they are fixed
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
    double discomfortTarget,
    Rules rules,
    double rho,
    int branching,
    double epsilonPerStep,
    boolean tail,
    int integerSteps,
    SolveOptions options) {

  /** A fresh controller for one run. */
  public Controller create(ThermalModel model) {
    return Double.isNaN(discomfortTarget)
        ? withFixedMargin(model)
        : new ComfortTarget(
            model,
            discomfortTarget,
            marginKelvin,
            type.predicts() ? horizon + tailSteps(model) : 0,
            withoutMargin().withFixedMargin(model));
  }

  private Controller withFixedMargin(ThermalModel model) {
    return switch (type) {
      case OPTIMUM -> new Optimum(model, this);
      case EXCITE -> new Excitation(model, marginKelvin, rules);
      case THERMOSTAT -> new Thermostat(model, marginKelvin, rules);
      default -> {
        StepProblems problems = new StepProblems(model, this);
        yield new PredictiveController(
            problems, Ccg.receding(problems.options()), new Thermostat(model, marginKelvin, rules));
      }
    };
  }

  private ControllerSettings withoutMargin() {
    return new ControllerSettings(
        type,
        horizon,
        committed,
        0,
        discomfortTarget,
        rules,
        rho,
        branching,
        epsilonPerStep,
        tail,
        integerSteps,
        options);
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
