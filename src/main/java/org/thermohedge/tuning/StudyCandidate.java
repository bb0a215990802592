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
record StudyCandidate(
    String approach, String setting, String controller, boolean corrected, String uncertainty) {
  private static final double[] MARGINS = {
    0, 0.02, 0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8
  };

  /**
   * With an archive of sunshine, each hedge is tried once more: on both errors, from similar hours.
   */
  static List<StudyCandidate> all(boolean sunshine) {
    List<StudyCandidate> all = new ArrayList<>();
    add(
        all,
        margin ->
            new StudyCandidate(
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
            new StudyCandidate(
                Study.RAW, "margin " + margin, "nominal, margin: " + margin, false, "null"),
        MARGINS);
    add(
        all,
        margin ->
            new StudyCandidate(
                Study.CORRECTED, "margin " + margin, "nominal, margin: " + margin, true, "null"),
        MARGINS);
    all.add(
        new StudyCandidate("robust, ±2 K", "", "robust", false, "{subsets: [{min: -2, max: 2}]}"));
    addHedges(all, "learned", "subsets: 3");
    if (sunshine) {
      addHedges(all, "similar", "sources: [outdoor, solar], similar: true");
    }
    all.add(new StudyCandidate(Study.PERFECT, "", Study.PERFECT, false, "null"));
    return all;
  }

  private static void addHedges(List<StudyCandidate> all, String kind, String keys) {
    DoubleFunction<String> learn = share -> "{learn: {" + keys + ", coverage: " + share + "}}";
    add(
        all,
        share ->
            new StudyCandidate(
                "robust, " + kind, "coverage " + share, "robust", true, learn.apply(share)),
        0.5,
        0.7,
        0.8,
        0.95);
    for (double rho : new double[] {0, 0.05}) {
      add(
          all,
          share ->
              new StudyCandidate(
                  "kl, " + kind,
                  "rho " + rho + ", coverage " + share,
                  "kl, rho: " + rho,
                  true,
                  learn.apply(share)),
          0.7,
          0.95);
    }
    add(
        all,
        epsilon ->
            new StudyCandidate(
                "wasserstein, " + kind,
                "epsilon " + epsilon,
                "wasserstein, epsilon: " + epsilon,
                true,
                learn.apply(0.99)),
        0,
        0.02);
  }

  private static void add(
      List<StudyCandidate> all, DoubleFunction<StudyCandidate> candidate, double... values) {
    DoubleStream.of(values).mapToObj(candidate).forEach(all::add);
  }

  /** Whether it hedges against errors that it has learned. */
  boolean learns() {
    return uncertainty.contains("learn");
  }

  /**
   * Whether it is scored on the second half even if it is not chosen, to draw its approach's curve.
   */
  boolean isSwept() {
    return controller.startsWith("nominal");
  }
}
