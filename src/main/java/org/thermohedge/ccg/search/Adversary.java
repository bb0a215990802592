package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.List;

/** The worst-case search: maximises Q(x, v) less a toll, over a region. */
public interface Adversary extends AutoCloseable {
  /** Sets the x that the following searches are against. */
  void face(double[] x);

  /** Finds the worst case, and proves it. */
  WorstCase search(Region region, Toll toll);

  /** As {@link #search}, but where the proof is dear it may leave the bound above the value. */
  default WorstCase estimate(Region region, Toll toll) {
    return search(region, toll);
  }

  /** Whether this is the min-cut, whose searches are exact and cheap. */
  default boolean isMinCut() {
    return false;
  }

  /** Faces x, and estimates the answer to each question. */
  default List<WorstCase> estimate(double[] x, List<Question> questions) {
    face(x);
    List<WorstCase> worst = new ArrayList<>();
    for (Question question : questions) {
      worst.add(estimate(question.region(), question.toll()));
    }
    return worst;
  }

  /** The last estimates, with a proof in place of each that is in more doubt than the tolerance. */
  default List<WorstCase> prove(
      List<Question> questions, List<WorstCase> estimates, double tolerance) {
    List<WorstCase> worst = new ArrayList<>(estimates);
    for (int k = 0; k < worst.size(); k++) {
      if (worst.get(k).doubt() > tolerance) {
        worst.set(k, search(questions.get(k).region(), questions.get(k).toll()));
      }
    }
    return worst;
  }

  @Override
  default void close() {}
}
