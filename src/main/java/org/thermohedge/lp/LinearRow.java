package org.thermohedge.lp;

import java.util.Arrays;

/**
 * A constraint {@code lower <= sum of terms <= upper}, which may gain terms at any time.
 *
 * @hidden
 */
public final class LinearRow {
  final double lower;
  final double upper;
  int[] variables = new int[4];
  double[] factors = new double[4];
  int size;

  LinearRow(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Adds a term in a variable that the row does not have yet. */
  public LinearRow add(int variable, double factor) {
    if (factor != 0) {
      if (size == variables.length) {
        makeRoom(4 * size);
      }
      variables[size] = variable;
      factors[size++] = factor;
    }
    return this;
  }

  /** Adds {@code scale * terms} on consecutive variables. */
  public LinearRow add(int firstVariable, double[] terms, double scale) {
    for (int j = 0; j < terms.length; j++) {
      if (terms[j] != 0) {
        if (size == variables.length) {
          makeRoom(size + 2 + Math.min(terms.length - j, 8 * size));
        }
        variables[size] = firstVariable + j;
        factors[size++] = scale * terms[j];
      }
    }
    return this;
  }

  private void makeRoom(int terms) {
    variables = Arrays.copyOf(variables, terms);
    factors = Arrays.copyOf(factors, terms);
  }

  LinearRow addAll(LinearRow other) {
    for (int k = 0; k < other.size; k++) {
      add(other.variables[k], other.factors[k]);
    }
    return this;
  }

  /** How far the sum lies above its lower limit. */
  public double surplus(double[] values) {
    double sum = -lower;
    for (int k = 0; k < size; k++) {
      sum += factors[k] * values[variables[k]];
    }
    return sum;
  }

  /** How far the values break this row, as a share of its largest term or of 1. */
  double violation(double[] values) {
    double sum = 0;
    double largest = 1;
    for (int k = 0; k < size; k++) {
      double term = factors[k] * values[variables[k]];
      sum += term;
      largest = Math.abs(term) > largest ? Math.abs(term) : largest;
    }
    return Math.max(lower - sum, sum - upper) / largest;
  }
}
