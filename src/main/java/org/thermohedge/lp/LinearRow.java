package org.thermohedge.lp;

import java.util.Arrays;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * A constraint {@code lower <= sum of terms <= upper}, which may change between solves.
 *
 * @hidden
 */
public final class LinearRow {
  final int index;
  double lower;
  double upper;
  int[] variables = new int[4];
  double[] factors = new double[4];
  int size;

  /** How often terms were taken out, so that a solver knows when its copy is out of date. */
  int truncations;

  /** The variable that starts in the basis in place of this row's own; -1 for none. */
  int firstBasic = -1;

  LinearRow(int index, double lower, double upper) {
    this.index = index;
    this.lower = lower;
    this.upper = upper;
  }

  /** Adds a term in a variable that the row does not have yet. */
  public LinearRow add(int variable, double factor) {
    if (factor != 0) {
      if (size == variables.length) {
        makeRoom(size < 64 ? 4 * size + 1 : 2 * size);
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

  /** Adds terms in variables that the row does not have yet. */
  public LinearRow add(SparseRow terms) {
    int[] index = terms.index();
    if (size + index.length > variables.length) {
      makeRoom(size + index.length + 4);
    }
    double[] value = terms.value();
    int end = size;
    for (int k = 0; k < index.length; k++) {
      if (value[k] != 0) {
        variables[end] = index[k];
        factors[end++] = value[k];
      }
    }
    size = end;
    return this;
  }

  public int size() {
    return size;
  }

  /** Keeps only so many of the first terms. */
  public LinearRow truncate(int count) {
    truncations += count < size ? 1 : 0;
    size = count;
    return this;
  }

  /**
   * Gives each variable's twins the same factor.
   *
   * @param twins by variable, its next twin; 0 for none
   */
  public void addTwins(int[] twins) {
    for (int k = 0, before = size; k < before; k++) {
      for (int twin = twins[variables[k]]; twin > 0; twin = twins[twin]) {
        add(twin, factors[k]);
      }
    }
  }

  public void setLimits(double least, double most) {
    lower = least;
    upper = most;
  }

  /** A hint for a new row: the simplex method starts with it tight and this variable basic. */
  public void startWithBasic(int variable) {
    firstBasic = variable;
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
    return sum(values, size) - lower;
  }

  /** The sum of so many of the first terms. */
  public double sum(double[] values, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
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
