package org.thermohedge.control;

import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.rule.Rules;
import org.thermohedge.control.rule.Thermostat;

/**
 * The keys of a controller that solves a problem over its horizon at every step.
 *
 * @param committed the moves that are fixed before the error is known
 * @param integerSteps the first steps, in which on and off are decided; later, they are relaxed
 * @param fallback the thermostat that takes over when the optimiser has no plan
 * @hidden
 */
public record PredictiveSettings(
    ControllerType type,
    int horizon,
    Margins margins,
    Ambiguity ambiguity,
    int committed,
    boolean tail,
    int integerSteps,
    SolveOptions options,
    Rules fallback)
    implements ControllerSettings {
  /**
   * The distributions of the error that a plan is hedged against.
   *
   * @hidden
   */
  public sealed interface Ambiguity {}

  /**
   * Every distribution on the subsets, which leaves the worst case alone.
   *
   * @hidden
   */
  public record AnyDistribution() implements Ambiguity {}

  /**
   * The probabilities of the subsets within a divergence ρ, drawn anew for the first steps.
   *
   * @hidden
   */
  public record KlDivergence(double rho, int branching) implements Ambiguity {}

  /**
   * The distributions within a distance of the samples, in K for each step of the horizon.
   *
   * @hidden
   */
  public record WassersteinBall(double epsilonPerStep) implements Ambiguity {}

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    StepProblems problems = new StepProblems(model, this, marginKelvin);
    return new PredictiveController(
        problems, Ccg.receding(problems.options()), new Thermostat(model, marginKelvin, fallback));
  }

  /** Integers and moves that are put off make the searches branch. */
  @Override
  public double effort(ThermalModel model) {
    boolean branches =
        (type.hedges() && committed < horizon)
            || model.inputs().stream().anyMatch(input -> input.datasheet().cycles());
    return ControllerSettings.super.effort(model)
        * model.zones().size()
        * (type.hedges() ? 3 : 1)
        * (type.usesSamples() ? 10 : 1)
        * (tail ? 4 : 1)
        * (branches ? 30 : 1);
  }

  @Override
  public void check(ThermalModel model, Outlook outlook) {
    Estimate any =
        new Estimate(new double[model.states().size()], new double[model.zones().size()]);
    Ccg.check(new StepProblems(model, this, margins.kelvin()).at(any, outlook).problem(), options);
  }
}
