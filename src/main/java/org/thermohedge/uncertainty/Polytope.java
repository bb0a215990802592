package org.thermohedge.uncertainty;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;

/** The set {@code {v : D v <= d}}. It is immutable, and knows the smallest box that holds it. */
@API(status = STABLE)
public final class Polytope {
  private static final double ROUNDING = 1e-9;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String EMPTY = "is empty: no v meets all its limits. Check their signs.";

  /** The rows with several entries, scaled to a largest entry near 1; the box holds the rest. */
  private final double[][] cuts;

  private final double[] cutLimits;
  private final double[] lower;
  private final double[] upper;
  private final @Nullable String fault;

  /** The set in which {@code rows[i] . v <= limits[i]} for every i. */
  public Polytope(double[][] rows, double[] limits) {
    if (rows.length == 0
        || rows.length != limits.length
        || Arrays.stream(rows).anyMatch(row -> row.length == 0 || row.length != rows[0].length)) {
      throw new BadInputException("A polytope needs rows of one length, and a limit for each.");
    }
    lower = Vectors.filled(rows[0].length, -INFINITY);
    upper = Vectors.filled(rows[0].length, INFINITY);
    double[][] slanted = new double[rows.length][];
    double[] slantedLimits = new double[rows.length];
    int count = 0;
    boolean absurd = false;
    for (int i = 0; i < rows.length; i++) {
      double size = Vectors.largest(rows[i]);
      absurd |= size == 0 && limits[i] < 0;
      if (Arrays.stream(rows[i]).filter(entry -> entry != 0).count() > 1) {
        slanted[count] = Vectors.scaled(rows[i], 1 / size);
        slantedLimits[count++] = limits[i] / size;
      } else {
        narrowBox(rows[i], limits[i]);
      }
    }
    cuts = Arrays.copyOf(slanted, count);
    cutLimits = Arrays.copyOf(slantedLimits, count);
    fault = absurd ? EMPTY : fitBox();
  }

  private Polytope(double[] lower, double[] upper) {
    this.cuts = new double[0][];
    this.cutLimits = new double[0];
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.fault = fitBox();
  }

  private Polytope(Polytope given, double[] units) {
    lower = new double[given.dimension()];
    upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      lower[j] = given.lower[j] / units[j];
      upper[j] = given.upper[j] / units[j];
    }
    cuts = new double[given.cuts.length][];
    cutLimits = new double[cuts.length];
    for (int i = 0; i < cuts.length; i++) {
      double[] row = Vectors.times(given.cuts[i], units);
      double size = Vectors.unit(Vectors.largest(row));
      cuts[i] = Vectors.scaled(row, 1 / size);
      cutLimits[i] = given.cutLimits[i] / size;
    }
    fault = given.fault;
  }

  /** The same set, with each entry of v divided by its unit. */
  @API(status = INTERNAL)
  public Polytope inUnits(double[] units) {
    return new Polytope(this, units);
  }

  /** The box between two corners. */
  public static Polytope box(double[] lo, double[] hi) {
    if (lo.length == 0 || lo.length != hi.length) {
      throw new BadInputException("A box needs as many lower limits as upper ones, at least one.");
    }
    return new Polytope(lo, hi);
  }

  private void narrowBox(double[] row, double limit) {
    for (int j = 0; j < row.length; j++) {
      if (row[j] > 0) {
        upper[j] = Math.min(upper[j], limit / row[j] + 0.0);
      } else if (row[j] < 0) {
        lower[j] = Math.max(lower[j], limit / row[j] + 0.0);
      }
    }
  }

  /** Shrinks the box onto the set, and says what is wrong with the set if that is impossible. */
  private @Nullable String fitBox() {
    for (int j = 0; j < lower.length; j++) {
      if (!(lower[j] <= upper[j] + 1e-14 * Math.abs(upper[j]))) {
        return EMPTY;
      }
      lower[j] = Math.min(lower[j], upper[j]);
    }
    double[] origin = new double[lower.length];
    if (!isBox() && optimise(origin, 0, origin).state() == LpResult.State.INFEASIBLE) {
      return EMPTY;
    }
    for (int j = 0; j < lower.length; j++) {
      double least = isBox() ? lower[j] : reach(j, -1);
      double most = isBox() ? upper[j] : reach(j, 1);
      if (!Double.isFinite(most - least)) {
        String side = Double.isFinite(most) ? "lower" : "upper";
        return "is unbounded: v[" + j + "] has no " + side + " limit. Add one.";
      }
      lower[j] = Math.min(least, most);
      upper[j] = most;
    }
    return null;
  }

  private double reach(int entry, double sign) {
    double[] slope = new double[lower.length];
    slope[entry] = sign;
    LpResult outcome = optimise(slope, 0, slope);
    return outcome.isOptimal() ? outcome.values()[entry] : sign * INFINITY;
  }

  /** What makes this set useless as a subset, if anything: "is empty: ...", "is unbounded: ...". */
  @API(status = INTERNAL)
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  public int dimension() {
    return lower.length;
  }

  @API(status = INTERNAL)
  public boolean isBox() {
    return cuts.length == 0;
  }

  /** The least value of an entry. */
  public double lower(int entry) {
    return lower[entry];
  }

  /** The largest value of an entry. */
  public double upper(int entry) {
    return upper[entry];
  }

  /** How many rows cut the box between {@link #lower} and {@link #upper}. */
  @API(status = INTERNAL)
  public int cuts() {
    return cuts.length;
  }

  /** One of the rows that cut the box. */
  @API(status = INTERNAL)
  public double[] cut(int index) {
    return cuts[index].clone();
  }

  /** The right-hand side of {@link #cut}. */
  @API(status = INTERNAL)
  public double cutLimit(int index) {
    return cutLimits[index];
  }

  /** The largest slack that a cut has anywhere in the set. */
  @API(status = INTERNAL)
  public double cutDepth(int index) {
    double[] deepest = best(Vectors.scaled(cuts[index], -1), 0, lower);
    return cutLimits[index] - Vectors.dot(cuts[index], deepest);
  }

  /** Whether v is in the set, rounding aside. */
  public boolean contains(double[] v) {
    for (int j = 0; j < lower.length; j++) {
      if (!(Math.max(lower[j] - v[j], v[j] - upper[j]) <= ROUNDING * size(j, v))) {
        return false;
      }
    }
    for (int i = 0; i < cuts.length; i++) {
      double excess = -cutLimits[i];
      for (int j = 0; j < lower.length; j++) {
        excess += cuts[i][j] * v[j] - ROUNDING * Math.abs(cuts[i][j]) * size(j, v);
      }
      if (excess > 0) {
        return false;
      }
    }
    return true;
  }

  /** What rounding in an entry is a share of. It follows the entry's unit, if the set shows one. */
  private double size(int entry, double[] v) {
    double reach = Math.max(-lower[entry], upper[entry]);
    return (reach > 0 ? reach : 1) + Math.abs(v[entry]);
  }

  /** A point of the set that maximises {@code slope . v - rate * |v - centre|} in the 1-norm. */
  @API(status = INTERNAL)
  public double[] best(double[] slope, double rate, double[] centre) {
    double[] v = new double[lower.length];
    for (int j = 0; j < v.length; j++) {
      v[j] = slope[j] > rate ? upper[j] : slope[j] < -rate ? lower[j] : centre[j];
      v[j] = Vectors.clamp(v[j], lower[j], upper[j]);
    }
    if (isBox() || contains(v)) {
      return v;
    }
    LpResult outcome = optimise(slope, rate, centre);
    if (!outcome.isOptimal()) {
      throw new ArithmeticException("A linear program over a subset ended " + outcome.state());
    }
    return Arrays.copyOf(outcome.values(), v.length);
  }

  private LpResult optimise(double[] slope, double rate, double[] centre) {
    try (LinearProgram program = new LinearProgram(Solver.AUTO)) {
      program.addVariables(lower, upper);
      for (int j = 0; j < lower.length; j++) {
        program.setCost(j, -slope[j]);
        if (rate > 0) {
          int above = program.addVariable(0, INFINITY, rate);
          int below = program.addVariable(0, INFINITY, rate);
          program.addRow(centre[j], centre[j]).add(j, 1).add(above, -1).add(below, 1);
        }
      }
      for (int i = 0; i < cuts.length; i++) {
        program.atMost(cutLimits[i]).add(0, cuts[i], 1);
      }
      return program.relaxOnce(Deadline.NEVER);
    }
  }
}
