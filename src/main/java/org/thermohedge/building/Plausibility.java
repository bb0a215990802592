package org.thermohedge.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.thermohedge.input.Digits;

/** Holds a model to what is true of every building. */
final class Plausibility {
  private static final double SURROUNDINGS_CELSIUS = 10;

  /** Above what rounding the matrices to four or five digits does. */
  private static final double SETTLING_TOLERANCE_KELVIN = 0.2;

  private static final double COLUMN_TOLERANCE = 1e-3;

  private static final double MINUTES_PER_YEAR = 365 * 1440;
  private static final double LEAST_REACH_KELVIN = 0.5;

  private Plausibility() {}

  static List<String> warningsOn(ThermalModel model) {
    List<String> warnings = new ArrayList<>();
    Dynamics dynamics = model.dynamics();
    if (dynamics.settles()) {
      wrongLevel(model).ifPresent(warnings::add);

    } else if (dynamics.spectralRadius > 1 + Dynamics.MARGINAL) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The model is unstable: phi has an eigenvalue of size %.6f, so its temperatures"
                  + " grow without bound. Check phi.",
              dynamics.spectralRadius));
    } else {
      warnings.add(
          "The model does not settle: part of it never loses heat (an eigenvalue of size 1)."
              + " Check that every state has a path to outdoor or ground.");
    }
    SimpleMatrix outdoor = dynamics.column(Disturbance.OUTDOOR);
    if (outdoor.minus(dynamics.gammaV).elementMaxAbs()
        > COLUMN_TOLERANCE * outdoor.elementMaxAbs()) {
      warnings.add(
          "gamma_v is not the outdoor column of gamma_w, so controllers hedge against another"
              + " effect of forecast error than the simulated one. Leave gamma_v out to use that"
              + " column.");
    }
    for (int i = 0; i < model.inputs().size(); i++) {
      int input = i;
      if (model.inputs().get(i).min() > 0) {
        warnings.add(
            "The input \""
                + model.inputs().get(i).name()
                + "\" has a min above 0, so it is never off. For one that is off or at least that, write min_when_on in its place.");
      }
      if (IntStream.range(0, model.zones().size()).noneMatch(z -> model.serves(input, z))) {
        warnings.add(
            "The input \""
                + model.inputs().get(i).name()
                + "\" reaches no zone. Check where it enters.");
      }
    }
    return warnings;
  }

  private static Optional<String> wrongLevel(ThermalModel model) {
    Dynamics dynamics = model.dynamics();
    Conditions allRound = new Conditions(SURROUNDINGS_CELSIUS, SURROUNDINGS_CELSIUS, 0, 0);
    SimpleMatrix unheated =
        dynamics.settled(
            new SimpleMatrix(dynamics.forcing(new double[model.inputs().size()], allRound))
                .minus(dynamics.ownGains(allRound)));
    SimpleMatrix off = unheated.minus(SURROUNDINGS_CELSIUS);
    return IntStream.range(0, model.states().size())
        .filter(i -> Math.abs(off.get(i)) > SETTLING_TOLERANCE_KELVIN)
        .filter(i -> Math.abs(off.get(i)) == off.elementMaxAbs())
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "The model does not settle at the temperature around it: unheated, with %.0f"
                        + " °C outdoors and in the ground, %s ends at %.1f °C. Each row of phi and"
                        + " of gamma_w's temperature columns should sum to 1.",
                    SURROUNDINGS_CELSIUS,
                    model.states().get(i),
                    unheated.get(i)))
        .findFirst();
  }

  /** What capacities in J/K and conductances in W/K lead to. */
  static Optional<String> wrongScale(ThermalModel model) {
    if (!model.dynamics().settles()) {
      return Optional.empty();
    }
    double reach = 0;
    for (double[] zone : model.steadyGain()) {
      reach =
          Math.max(
              reach,
              IntStream.range(0, zone.length)
                  .mapToDouble(i -> Math.abs(zone[i]) * model.inputs().get(i).max())
                  .sum());
    }
    String units =
        " Check the units: a network's capacities are in kWh/K, and its conductances in kW/K.";
    if (reach > 0 && reach < LEAST_REACH_KELVIN) {
      return Optional.of(
          "At full power for good, the inputs move no zone by more than "
              + Digits.significant(reach, 2)
              + " K."
              + units);
    }
    return -model.stepMinutes() / Math.log(model.dynamics().spectralRadius) > MINUTES_PER_YEAR
        ? Optional.of("Part of the model takes over a year to settle." + units)
        : Optional.empty();
  }
}
