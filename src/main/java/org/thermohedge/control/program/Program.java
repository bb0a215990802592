package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Response;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.sparse.SparseRow;

/** A minimisation while it is being written, which then takes the form that its solver needs. */
public final class Program {
  private record Variable(double cost, double lower, double upper, boolean whole) {}

  /** A sum of terms that is at most a limit. */
  public static final class Constraint {
    private int[] variables = new int[4];
    private double[] factors = new double[4];
    private int size;
    private int lastVariable = -1;
    private final double limit;
    private final double least;

    private Constraint(double least, double limit) {
      this.limit = limit;
      this.least = least;
    }

    public Constraint add(int variable, double factor) {
      if (factor == 0) {
        return this;
      }
      for (int k = 0; variable <= lastVariable && k < size; k++) {
        if (variables[k] == variable) {
          factors[k] += factor;
          return this;
        }
      }
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 4 * size + 1);
        factors = Arrays.copyOf(factors, 4 * size + 1);
      }
      variables[size] = variable;
      factors[size++] = factor;
      lastVariable = Math.max(lastVariable, variable);
      return this;
    }

    /** Adds {@code scale} times a sum. */
    public Constraint add(LinearSum sum, double scale) {
      sum.forEach((variable, factor) -> add(variable, scale * factor));
      return this;
    }

    private boolean within(int count) {
      return lastVariable < count;
    }

    private SparseRow terms() {
      if (size < variables.length) {
        variables = Arrays.copyOf(variables, size);
        factors = Arrays.copyOf(factors, size);
      }
      return new SparseRow(variables, factors);
    }

    private double[] dense(int from, int to) {
      return Arrays.copyOfRange(terms().dense(Math.max(to, lastVariable + 1)), from, to);
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  public int size() {
    return variables.size();
  }

  /** Adds a real variable and returns its number. */
  public int add(double cost, double lower, double upper) {
    // A long program has long runs of equal variables, which can then be one object.
    Variable last = variables.isEmpty() ? null : variables.get(variables.size() - 1);
    boolean alike =
        last != null
            && last.cost() == cost
            && last.lower() == lower
            && last.upper() == upper
            && !last.whole();
    variables.add(alike ? last : new Variable(cost, lower, upper, false));
    return variables.size() - 1;
  }

  /** Adds a variable from {@code lower} to 1, which is whole if it is decided and not relaxed. */
  public int addSwitch(double lower, boolean decided) {
    variables.add(new Variable(0, lower, 1, decided));
    return variables.size() - 1;
  }

  /** Adds a cost that no decision changes. */
  public void addConstant(double cost) {
    if (cost != 0) {
      add(cost, 1, 1);
    }
  }

  /** Adds {@code price} times a sum to the objective. */
  public void addCost(LinearSum sum, double price) {
    sum.forEach((variable, factor) -> addCost(variable, price * factor));
  }

  void addCost(int variable, double cost) {
    Variable old = variables.get(variable);
    variables.set(variable, new Variable(old.cost() + cost, old.lower(), old.upper(), old.whole()));
  }

  public Constraint atMost(double limit) {
    return added(new Constraint(Double.NEGATIVE_INFINITY, limit));
  }

  /** A row with two limits, which only {@link #linear} takes. Many rows may share their factors. */
  void addRange(double least, double most, SparseRow terms) {
    Constraint row = added(new Constraint(least, most));
    row.variables = terms.index();
    row.factors = terms.value();
    row.size = row.variables.length;
  }

  private Constraint added(Constraint constraint) {
    constraints.add(constraint);
    return constraint;
  }

  /** What the variables from {@code from} to {@code to - 1} cost at these values. */
  double cost(double[] values, int from, int to) {
    return IntStream.range(from, to).mapToDouble(j -> variables.get(j).cost() * values[j]).sum();
  }

  /** The whole ones among the first {@code count} variables. */
  int[] whole(int count) {
    return IntStream.range(0, count).filter(j -> variables.get(j).whole()).toArray();
  }

  /** The first {@code count} variables, with the rows that hold no others. */
  public Decisions firstStage(int count) {
    List<Constraint> own = constraints.stream().filter(row -> row.within(count)).toList();
    return new Decisions(
        of(Variable::cost, 0, count),
        own.stream().map(Constraint::terms).toArray(SparseRow[]::new),
        limits(own),
        of(Variable::lower, 0, count),
        of(Variable::upper, 0, count),
        whole(count));
  }

  /**
   * The variables after the first {@code count} as a recourse, whose y is those and then the slacks
   * of comfort. A recourse is continuous, so its switches are relaxed.
   *
   * @param response of the zones to those variables
   */
  public LinearRecourse recourse(int count, SparseBand comfort, Response response) {
    LinearRecourse slacks = comfort.linear();
    // The later moves enter each row as the committed ones do, so the same rows give their columns.
    double[][] moves =
        new SparseBand(
                comfort.free(),
                response,
                size() - count,
                comfort.g(),
                comfort.dimension(),
                comfort.min(),
                comfort.max(),
                comfort.penalty())
            .linear()
            .t();
    double[][] w = new double[moves.length][];
    Arrays.setAll(w, row -> join(moves[row], slacks.w()[row]));
    double[] b = join(of(Variable::cost, count, size()), slacks.b());
    List<Constraint> later = constraints.stream().filter(row -> !row.within(count)).toList();
    return new LinearRecourse(
        b,
        stack(slacks.t(), dense(later, 0, count)),
        stack(w, dense(later, count, count + b.length)),
        stack(slacks.m(), new double[later.size()][comfort.dimension()]),
        join(slacks.h(), limits(later)),
        join(of(Variable::lower, count, size()), slacks.lower()),
        join(of(Variable::upper, count, size()), slacks.upper()));
  }

  /** All of it as one sparse program, which the caller closes. */
  LinearProgram linear(Solver solver) {
    LinearProgram linear = new LinearProgram(solver);
    for (Variable variable : variables) {
      if (variable.whole()) {
        linear.addInteger(variable.lower(), variable.upper(), variable.cost());
      } else {
        linear.addVariable(variable.lower(), variable.upper(), variable.cost());
      }
    }
    for (Constraint row : constraints) {
      linear.addRow(row.least, row.limit, row.terms());
    }
    return linear;
  }

  private double[] of(ToDoubleFunction<Variable> part, int from, int to) {
    double[] values = new double[to - from];
    Arrays.setAll(values, j -> part.applyAsDouble(variables.get(from + j)));
    return values;
  }

  private static double[][] dense(List<Constraint> rows, int from, int to) {
    return rows.stream().map(row -> row.dense(from, to)).toArray(double[][]::new);
  }

  private static double[] limits(List<Constraint> rows) {
    return rows.stream().mapToDouble(row -> row.limit).toArray();
  }

  private static double[] join(double[] left, double[] right) {
    return DoubleStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
  }

  private static double[][] stack(double[][] top, double[][] bottom) {
    return Stream.concat(Arrays.stream(top), Arrays.stream(bottom)).toArray(double[][]::new);
  }
}
