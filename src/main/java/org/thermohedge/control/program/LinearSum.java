package org.thermohedge.control.program;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** A sum of a {@link Program}'s variables, each times a factor. */
public final class LinearSum {
  private final Map<Integer, Double> terms = new LinkedHashMap<>();

  public LinearSum add(int variable, double factor) {
    if (factor != 0) {
      terms.merge(variable, factor, Double::sum);
    }
    return this;
  }

  public LinearSum add(LinearSum other, double scale) {
    other.forEach((variable, factor) -> add(variable, scale * factor));
    return this;
  }

  void forEach(BiConsumer<Integer, Double> term) {
    terms.forEach(term);
  }

  /** Its value in a solution. */
  public double at(double[] values) {
    return terms.entrySet().stream()
        .mapToDouble(term -> term.getValue() * values[term.getKey()])
        .sum();
  }
}
