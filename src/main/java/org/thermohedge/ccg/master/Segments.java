package org.thermohedge.ccg.master;

import java.util.Arrays;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * One entry r of H x in the master, cut into segments at some knots. Each segment is a bounded
 * variable that fills up as r moves away from the first knot, the anchor:
 *
 * <pre>
 * r = anchor + (the segments above the anchor) - (those below it)
 * </pre>
 *
 * Any convex function of r that bends only at the knots is linear in these variables. So all
 * scenarios share them, and the simplex method passes many knots in one pivot, by bound flips.
 */
final class Segments {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final double anchor;
  final LinearRow equation;

  /** In rising order, from -infinity to +infinity. Segment k lies between k and k + 1. */
  private double[] knots;

  private int[] variables;
  private SparseRow terms;

  /** What the entries of H that are not among the terms are taken to add to r. */
  private double offset;

  /** The solver starts with r on the given side of the anchor: -1 or +1. */
  Segments(LinearProgram master, SparseRow terms, double anchor, int side) {
    this.anchor = anchor;
    this.terms = terms;
    knots = new double[] {-INFINITY, anchor, INFINITY};
    variables = new int[] {master.addVariable(0, INFINITY, 0), master.addVariable(0, INFINITY, 0)};
    equation = master.addRow(anchor, anchor);
    equation.startWithBasic(variables[side < 0 ? 0 : 1]);
    setTerms(terms);
  }

  SparseRow terms() {
    return terms;
  }

  void setTerms(SparseRow entries) {
    terms = entries;
    equation.truncate(0).add(entries);
    for (int k = 0; k < variables.length; k++) {
      equation.add(variables[k], -direction(k));
    }
  }

  /** r in a solution. */
  double value(double[] values) {
    double r = anchor;
    for (int k = 0; k < variables.length; k++) {
      r += direction(k) * values[variables[k]];
    }
    return r;
  }

  double offset() {
    return offset;
  }

  void setOffset(double value) {
    offset = value;
    equation.setLimits(anchor - value, anchor - value);
  }

  int count() {
    return variables.length;
  }

  int variable(int segment) {
    return variables[segment];
  }

  /** Adds a multiple of r less the anchor to a row. Later knots do not reach that row. */
  void addTo(LinearRow row, double factor) {
    for (int k = 0; k < variables.length; k++) {
      row.add(variables[k], factor * direction(k));
    }
  }

  /** How r changes as a segment fills. */
  int direction(int segment) {
    return knots[segment] < anchor ? -1 : 1;
  }

  double knot(int index) {
    return knots[index];
  }

  /** The index of the last knot at or below a finite value. */
  int knotBelow(double value) {
    int low = 0;
    for (int left = variables.length; left > 1; left -= left >>> 1) {
      int middle = low + (left >>> 1);
      low = knots[middle] <= value ? middle : low;
    }
    return low;
  }

  boolean hasKnot(double value) {
    return knots[knotBelow(value)] == value;
  }

  /**
   * Adds a knot. One part of its segment keeps the variable, and so its place in the basis.
   *
   * @param twins gains the new variable, in a chain from the old one
   */
  void split(LinearProgram master, double knot, boolean keepUpper, int[] twins) {
    int k = knotBelow(knot);
    int old = variables[k];
    int fresh = master.addVariable(0, 0, 0);
    equation.add(fresh, -direction(k));
    knots = Arrays.copyOf(knots, knots.length + 1);
    variables = Arrays.copyOf(variables, variables.length + 1);
    System.arraycopy(knots, k + 1, knots, k + 2, knots.length - k - 2);
    System.arraycopy(variables, k, variables, k + 1, variables.length - k - 1);
    knots[k + 1] = knot;
    variables[keepUpper ? k : k + 1] = fresh;
    master.setBounds(variables[k], 0, knot - knots[k]);
    master.setBounds(variables[k + 1], 0, knots[k + 2] - knot);
    twins[fresh] = twins[old];
    twins[old] = fresh;
  }
}
