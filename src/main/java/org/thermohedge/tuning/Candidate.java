package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * One setting of one approach that the {@link Study} tries.
 *
 * @param controller YAML: the controller's type, then its other keys
 * @param uncertainty YAML for the scenario's key
 */
record Candidate(
    String approach, String setting, String controller, boolean corrected, String uncertainty) {
  private static final double[] MARGINS = {
    0, 0.02, 0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8
  };

  static List<Candidate> all() {
    List<Candidate> all = new ArrayList<>();
    add(
        all,
        margin ->
            new Candidate(
                "thermostat", "margin " + margin, "thermostat, margin: " + margin, false, "null"),
        0,
        0.1,
        0.2,
        0.3,
        0.5,
        0.8);
    add(
        all,
        margin ->
            new Candidate(
                Study.RAW, "margin " + margin, "nominal, margin: " + margin, false, "null"),
        MARGINS);
    add(
        all,
        margin ->
            new Candidate(
                Study.CORRECTED, "margin " + margin, "nominal, margin: " + margin, true, "null"),
        MARGINS);
    all.add(new Candidate("robust, ±2 K", "", "robust", false, "{subsets: [{min: -2, max: 2}]}"));
    add(
        all,
        share ->
            new Candidate("robust, learned", "coverage " + share, "robust", true, learn(share)),
        0.5,
        0.7,
        0.8,
        0.95);
    for (double rho : new double[] {0, 0.05}) {
      add(
          all,
          share ->
              new Candidate(
                  "kl, learned",
                  "rho " + rho + ", coverage " + share,
                  "kl, rho: " + rho,
                  true,
                  learn(share)),
          0.7,
          0.95);
    }
    add(
        all,
        epsilon ->
            new Candidate(
                "wasserstein, learned",
                "epsilon " + epsilon,
                "wasserstein, epsilon: " + epsilon,
                true,
                learn(0.99)),
        0,
        0.02);
    all.add(new Candidate(Study.PERFECT, "", Study.PERFECT, false, "null"));
    return all;
  }

  private static void add(
      List<Candidate> all, DoubleFunction<Candidate> candidate, double... values) {
    DoubleStream.of(values).mapToObj(candidate).forEach(all::add);
  }

  private static String learn(double coverage) {
    return "{learn: {subsets: 3, coverage: " + coverage + "}}";
  }

  /**
   * Whether it is scored on the second half even if it is not chosen, to draw its approach's curve.
   */
  boolean isSwept() {
    return controller.startsWith("nominal");
  }
}
