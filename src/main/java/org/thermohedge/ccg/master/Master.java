package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.ccg.search.WorstCase;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;

/** The problem over the scenarios found so far, whose optimum is a lower bound. */
public final class Master implements AutoCloseable {

  private final FirstStage first;
  private final LinearProgram program;
  private final MasterObjective hedge;
  private final Copies copies;
  private final List<List<double[]>> scenarios = new ArrayList<>();

  public Master(TwoStageProblem problem, Solver solver) {
    first = problem.firstStage();
    program = LinearProgram.growing(solver);
    addX(first, program);
    for (int i = 0; i < first.q().length; i++) {
      program.atMost(first.q()[i]).add(0, first.a()[i], 1);
    }
    hedge = MasterObjective.of(problem.objective(), problem.uncertainty(), program);
    copies =
        problem.recourse() instanceof BandRecourse band
            ? new BandCopies(band, first, program, hedge.branches() > 1)
            : new LinearCopies(problem.recourse().linear(), program);
  }

  /** Makes x the first variables of an empty program. */
  public static void addX(FirstStage first, LinearProgram program) {
    boolean[] whole = new boolean[first.c().length];
    for (int j : first.integer()) {
      whole[j] = true;
    }
    for (int j = 0; j < whole.length; j++) {
      if (whole[j]) {
        program.addInteger(first.lower()[j], first.upper()[j], first.c()[j]);
      } else {
        program.addVariable(first.lower()[j], first.upper()[j], first.c()[j]);
      }
    }
  }

  /** Adds each branch's first scenarios. */
  public void seed() {
    for (int branch = 0; branch < hedge.branches(); branch++) {
      scenarios.add(new ArrayList<>());
      for (double[] seed : hedge.seeds(branch)) {
        add(branch, seed);
      }
    }
  }

  public List<double[]> scenarios() {
    return scenarios.stream().flatMap(List::stream).toList();
  }

  public MasterObjective hedge() {
    return hedge;
  }

  public LpResult solve(Deadline deadline) {
    return program.solve(deadline);
  }

  /** The first stage of a solution, without the solver's rounding errors at bounds and integers. */
  public double[] x(double[] values) {
    double[] x = new double[first.c().length];
    Arrays.setAll(x, j -> Vectors.clamp(values[j], first.lower()[j], first.upper()[j]) + 0.0);
    for (int j : first.integer()) {
      x[j] = Math.rint(x[j]) + 0.0;
    }
    return x;
  }

  /** Adds what the solution overlooked by more than the tolerance; false if there is nothing. */
  public boolean learn(double[] values, List<WorstCase> worst, double tolerance) {
    boolean grown = copies.complete(values);
    double[] costs = new double[worst.size()];
    for (int branch = 0; branch < costs.length; branch++) {
      costs[branch] = worst.get(branch).value();
      if (costs[branch] > values[hedge.theta(branch)] + tolerance) {
        grown |= add(branch, worst.get(branch).v());
      }
    }
    boolean served = Double.isFinite(Vectors.largest(costs));
    return (served && hedge.tighten(costs, values, tolerance)) || grown;
  }

  private boolean add(int branch, double[] v) {
    for (double[] known : scenarios.get(branch)) {
      if (Arrays.equals(known, v)) {
        return false;
      }
    }
    scenarios.get(branch).add(v);
    LinearRow cost = program.atLeast(0).add(hedge.theta(branch), 1);
    hedge.addToll(branch, v, cost);
    copies.add(v, cost);
    return true;
  }

  @Override
  public void close() {
    program.close();
  }
}
