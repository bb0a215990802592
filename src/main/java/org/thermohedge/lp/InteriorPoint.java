package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.lp.LpResult.State;
import org.thermohedge.lp.sparse.NewtonSystem;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * Mehrotra's predictor-corrector method, for a long program whose rows come in the order of time.
 * Its work grows with the length. A simplex method's grows with the square, and its bases, which
 * run a building's dynamics backwards, can be too ill-conditioned to finish.
 *
 * <p>The program becomes A x = b, with a variable for each inequality's sum. Each finite bound has
 * a distance t &gt; 0 and a price z &gt; 0, and their products go to 0 together. It cannot tell
 * that a program has no optimum, and then fails.
 */
final class InteriorPoint implements LpMethod {
  private static final int MOST_ITERATIONS = 300;

  /**
   * Keeps the diagonal from 0, for a variable of size 1. It slows the steps and does not move the
   * optimum.
   */
  private static final double DAMPING = 1e-6;

  /** Sizes below this count as this in the damping of a free variable. */
  private static final double SMALL = 0.01;

  private static final double TO_THE_BOUND = 0.995;
  private static final double FIRST_DISTANCE = 10;

  /** The relative gaps at which a point is first offered to the certificate, and is final. */
  private static final double NEAR = 1e-8;

  private static final double CLOSED = 1e-12;

  /** Iterations after a certified point only tidy it, and rounding can keep them from closing. */
  private static final int MOST_CERTIFIED = 8;

  /** Closer to a bound than this, a value is at it, so that what is off is 0. */
  private static final double AT_THE_BOUND = 1e-9;

  private final LinearProgram program;

  InteriorPoint(LinearProgram program) {
    this.program = program;
  }

  @Override
  public Claim solve(Deadline deadline) {
    Iterate point = new Iterate(program);
    Claim best = Claim.of(State.FAILED);
    int certified = 0;
    for (int k = 0; k < MOST_ITERATIONS && certified < MOST_CERTIFIED && point.system.fits(); k++) {
      if (!point.advance(deadline)) {
        return best.state() == State.OPTIMAL ? best : Claim.of(State.TIME_LIMIT);
      }
      double gap = point.relativeGap();
      if (gap < NEAR) {
        Claim claim = point.claim(program);
        if (new Certificate(program, claim.values(), claim.prices()).optimum().isOptimal()) {
          best = claim;
        }
      }
      certified += best.state() == State.OPTIMAL ? 1 : 0;
      if (!(gap > (best.state() == State.OPTIMAL ? CLOSED : CLOSED * CLOSED))) {
        break;
      }
    }
    return best;
  }

  /** The changes of all that a point holds. */
  private record Direction(double[] dx, double[] dy, double[] dt, double[] dz) {}

  private static final class Iterate {
    private final List<Column> variables;
    private final SparseRow[] rows;
    private final NewtonSystem system;
    private final double[] b;
    private final double[] x;
    private final double[] y;

    /** The finite bounds: 2j is the lower one of variable j, and 2j + 1 its upper one. */
    private final int[] bounds;

    private final double[] t;
    private final double[] z;

    Iterate(LinearProgram program) {
      variables = new ArrayList<>(program.columns);
      b = new double[program.rows.size()];
      rows = new SparseRow[b.length];
      for (int i = 0; i < b.length; i++) {
        rows[i] = asEquation(program.rows.get(i), i);
      }
      system = new NewtonSystem(rows, variables.size());
      x = variables.stream().mapToDouble(v -> Vectors.clamp(0, v.lower(), v.upper())).toArray();
      y = new double[b.length];
      bounds =
          IntStream.range(0, 2 * x.length)
              .filter(
                  bound -> Double.isFinite(distance(bound)) && !isFixed(variables.get(bound / 2)))
              .toArray();
      t = IntStream.of(bounds).mapToDouble(bound -> FIRST_DISTANCE + distance(bound)).toArray();
      double dearest = variables.stream().mapToDouble(v -> Math.abs(v.cost())).max().orElse(0);
      z =
          IntStream.of(bounds)
              .mapToDouble(
                  bound ->
                      FIRST_DISTANCE
                          + dearest
                          + Math.max(0, side(bound) * variables.get(bound / 2).cost()))
              .toArray();
    }

    /** Moves the fixed variables to b, and gives an inequality a variable for its sum. */
    private SparseRow asEquation(LinearRow row, int i) {
      int[] index = new int[row.size + 1];
      double[] value = new double[index.length];
      int size = 0;
      for (int k = 0; k < row.size; k++) {
        Column column = variables.get(row.variables[k]);
        if (isFixed(column)) {
          b[i] -= row.factors[k] * column.lower();
        } else {
          index[size] = row.variables[k];
          value[size++] = row.factors[k];
        }
      }
      if (row.lower != row.upper) {
        index[size] = variables.size();
        value[size++] = -1;
        variables.add(new Column(row.lower, row.upper, 0, false));
      } else {
        b[i] += row.lower;
        if (size == row.variables.length) {
          return new SparseRow(row.variables, row.factors);
        }
      }
      return new SparseRow(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
    }

    private static boolean isFixed(Column column) {
      return column.lower() == column.upper();
    }

    private static int side(int bound) {
      return bound % 2 == 0 ? 1 : -1;
    }

    private double distance(int bound) {
      Column column = variables.get(bound / 2);
      return side(bound) > 0 ? x[bound / 2] - column.lower() : column.upper() - x[bound / 2];
    }

    double relativeGap() {
      double cost = 0;
      for (int j = 0; j < x.length; j++) {
        cost += variables.get(j).cost() * x[j];
      }
      return Vectors.dot(t, z) / Math.max(1, Math.abs(cost));
    }

    /** False if the deadline came first. */
    boolean advance(Deadline deadline) {
      double mean = Vectors.dot(t, z) / t.length;
      double[] diagonal = new double[x.length];
      double[] reduced = new double[x.length];
      double[] unmet = b.clone();
      for (int j = 0; j < x.length; j++) {
        double size = Math.max(isFree(j) ? SMALL : 1, Math.abs(x[j]));
        diagonal[j] = DAMPING * (1 + mean) / (size * size);
        reduced[j] = isFixed(variables.get(j)) ? 0 : variables.get(j).cost();
      }
      for (int i = 0; i < rows.length; i++) {
        rows[i].addTo(reduced, -y[i]);
        unmet[i] -= rows[i].dot(x);
      }
      for (int k = 0; k < t.length; k++) {
        diagonal[bounds[k] / 2] += z[k] / t[k];
      }
      if (!system.factor(diagonal, deadline)) {
        return false;
      }
      Direction step = towards(corrector(reduced, unmet), reduced, unmet);
      double primal = room(t, step.dt());
      double dual = room(z, step.dz());
      Vectors.addTo(x, step.dx(), primal);
      Vectors.addTo(t, step.dt(), primal);
      Vectors.addTo(y, step.dy(), dual);
      Vectors.addTo(z, step.dz(), dual);
      return true;
    }

    /** The products t z to aim for, from how far the predictor gets when it aims for 0. */
    private double[] corrector(double[] reduced, double[] unmet) {
      double gap = Vectors.dot(t, z);
      double[] products = new double[t.length];
      Direction guess = towards(products, reduced, unmet);
      double primal = room(t, guess.dt());
      double dual = room(z, guess.dz());
      double guessedGap = 0;
      for (int k = 0; k < t.length; k++) {
        guessedGap += (t[k] + primal * guess.dt()[k]) * (z[k] + dual * guess.dz()[k]);
      }
      double centre = Math.pow(guessedGap / gap, 3) * gap / t.length;
      for (int k = 0; k < t.length; k++) {
        products[k] = centre - primal * dual * guess.dt()[k] * guess.dz()[k];
      }
      return products;
    }

    /** Newton's direction to a point that meets all equations, with these products t z. */
    private Direction towards(double[] products, double[] reduced, double[] unmet) {
      double[] dt = new double[t.length];
      double[] dz = new double[t.length];
      double[] f = reduced.clone();
      for (int k = 0; k < t.length; k++) {
        dt[k] = distance(bounds[k]) - t[k];
        f[bounds[k] / 2] -= side(bounds[k]) * (products[k] - z[k] * dt[k]) / t[k];
      }
      NewtonSystem.Change step = system.solve(f, unmet);
      for (int k = 0; k < t.length; k++) {
        dt[k] += side(bounds[k]) * step.dx()[bounds[k] / 2];
        dz[k] = (products[k] - z[k] * dt[k]) / t[k] - z[k];
      }
      return new Direction(step.dx(), step.dy(), dt, dz);
    }

    /** The share of a change, up to all of it, that keeps these values positive. */
    private static double room(double[] values, double[] change) {
      double share = 1;
      for (int k = 0; k < values.length; k++) {
        if (share * change[k] < -TO_THE_BOUND * values[k]) {
          share = -TO_THE_BOUND * values[k] / change[k];
        }
      }
      return share;
    }

    Claim claim(LinearProgram program) {
      double[] values = new double[program.columns.size()];
      for (int j = 0; j < values.length; j++) {
        Column column = variables.get(j);
        values[j] =
            distance(2 * j) < AT_THE_BOUND
                ? column.lower()
                : distance(2 * j + 1) < AT_THE_BOUND ? column.upper() : x[j];
      }
      return new Claim(State.OPTIMAL, values, repairedDuals(program));
    }

    /**
     * The damping leaves free variables a small reduced cost, with which the duals prove no bound.
     * A state is defined by the first equation that it is in, so going backwards, each such
     * equation's dual takes that cost up, and hands it on to earlier states and to the bounded
     * moves.
     */
    private double[] repairedDuals(LinearProgram program) {
      double[] duals = y.clone();
      double[] reduced = variables.stream().mapToDouble(Column::cost).toArray();
      int[] definedEntry = new int[rows.length];
      boolean[] seen = new boolean[reduced.length];
      for (int i = 0; i < rows.length; i++) {
        LinearRow row = program.rows.get(i);
        duals[i] = Double.isInfinite(y[i] > 0 ? row.lower : row.upper) ? 0 : y[i];
        rows[i].addTo(reduced, -duals[i]);
        definedEntry[i] = -1;
        for (int k = 0; k < rows[i].index().length; k++) {
          int j = rows[i].index()[k];
          definedEntry[i] = !seen[j] && row.lower == row.upper && isFree(j) ? k : definedEntry[i];
          seen[j] = true;
        }
      }
      for (int i = rows.length - 1; i >= 0; i--) {
        int k = definedEntry[i];
        if (k >= 0) {
          double change = reduced[rows[i].index()[k]] / rows[i].value()[k];
          duals[i] += change;
          rows[i].addTo(reduced, -change);
        }
      }
      return duals;
    }

    private boolean isFree(int j) {
      return Double.isInfinite(distance(2 * j)) && Double.isInfinite(distance(2 * j + 1));
    }
  }
}
