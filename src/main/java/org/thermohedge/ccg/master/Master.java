package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.Stop;
import org.thermohedge.ccg.master.Copies.BranchScenario;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.WorstCase;
import org.thermohedge.lp.BranchAndBound;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * The problem over the scenarios found so far, whose optimum is a lower bound.
 *
 * <p>Where x has integers, scenarios are first gathered on the relaxation, which is cheap. Unless
 * that can be rounded at no cost, one branch-and-bound tree serves all further iterations.
 */
public final class Master implements AutoCloseable {
  private static final double WHOLE = 1e-11;

  /** The most that the objective is multiplied by: beyond it, rounding outweighs small costs. */
  private static final double HEAVIEST = 1e7;

  /** A solve may be off by this share of the loop's gap, or else by so many of its tolerances. */
  private static final double SHARE_OF_GAP = 0.2;

  private static final double TOLERANCES = 3;

  /** The weak coupling takes a solve for each halving of its error, so it gets most of the gap. */
  private static final double TOLERANCES_IF_COUPLED = 8;

  /** The relative gap that an objective of several branches is taken to start with. */
  private static final double FIRST_GAP = 0.2;

  private final Decisions first;
  private final LinearProgram program;
  private final MasterObjective objective;
  private final Copies copies;
  private final Deadline deadline;
  private final List<List<double[][]>> scenarios = new ArrayList<>();

  private final List<Integer> branchOfScenario = new ArrayList<>();

  /** Lifts the first stage's costs above the solvers' tolerances, where a penalty dwarfs them. */
  private final double weight;

  private @Nullable BranchAndBound tree;
  private double bound = Double.NEGATIVE_INFINITY;

  /** The accuracy of the last solve, and the most that later ones may have. */
  private double accuracy;

  private double loosest = Double.POSITIVE_INFINITY;

  /** Starts with each branch's first scenarios. The problem is scaled, and has this small cost. */
  public Master(
      SparseProblem problem,
      double smallCost,
      boolean byMinCut,
      Solvers solvers,
      Deadline deadline) {
    this.deadline = deadline;
    first = problem.firstStage();
    program = LinearProgram.growing(solvers);
    addX(first, program);
    addRowsOfX();
    objective = MasterObjective.of(problem, byMinCut, program);
    weight = Vectors.unit(Math.min(HEAVIEST, 1 / smallCost));
    program.scaleCosts(weight);
    copies =
        problem.recourse() instanceof SparseBand band
            ? new BandCopies(
                band,
                first,
                objective,
                program,
                weight,
                solvers.keepsBasis() && band.h().hasWeakEntries(),
                this::costRise)
            : new LinearCopies(problem.recourse().linear(), program);
    for (int branch = 0; branch < objective.branches(); branch++) {
      scenarios.add(new ArrayList<>());
      for (double[][] initial : objective.initialScenarios(branch)) {
        add(branch, initial);
      }
    }
    copies.start();
  }

  /** Makes x the first variables of an empty program. */
  public static void addX(Decisions first, LinearProgram program) {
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

  /** A row and its negative after it, as in an equation, become one row with two limits. */
  private void addRowsOfX() {
    SparseRow[] a = first.a();
    double[] q = first.q();
    int i = 0;
    while (i < q.length) {
      boolean pair = i + 1 < q.length && -q[i + 1] <= q[i] && areOpposite(a[i], a[i + 1]);
      program.addRow(pair ? -q[i + 1] : Double.NEGATIVE_INFINITY, q[i]).add(a[i]);
      i += pair ? 2 : 1;
    }
  }

  private static boolean areOpposite(SparseRow a, SparseRow b) {
    boolean opposite = Arrays.equals(a.index(), b.index());
    for (int k = 0; opposite && k < a.value().length; k++) {
      opposite = a.value()[k] == -b.value()[k];
    }
    return opposite;
  }

  public List<double[]> scenarios() {
    return scenarios.stream().flatMap(List::stream).flatMap(Arrays::stream).toList();
  }

  /** What the last solve proved that every x costs. */
  public double bound() {
    return bound;
  }

  /**
   * The next x to try; null if the bound has reached the cutoff without one.
   *
   * @param toleranceAt what the loop regards as negligible, given the lower bound
   * @throws Stop if the master has no optimum, or a limit comes first
   */
  public @Nullable Candidate solve(double cutoff, DoubleUnaryOperator toleranceAt) {
    while (true) {
      LpResult result =
          tree == null ? program.relax(deadline) : tree.next(weight * cutoff, deadline);
      bound = Math.max(bound, copies.bound(result) / weight);
      if (!result.isOptimal() && result.state() != LpResult.State.FEASIBLE) {
        throw Stop.ofMaster(result);
      }
      if (result.values().length == 0) {
        return null;
      }
      accuracy = accuracyFor(cutoff, toleranceAt.applyAsDouble(bound));

      if (!copies.refine(result, bound, accuracy)) {
        return candidate(result.values());
      }
      if (bound >= cutoff) {
        return null;
      }
    }
  }

  /**
   * How far above the bound a candidate's cost in the master may be. While the loop's own bounds
   * are far apart, an exact solve would be wasted.
   */
  private double accuracyFor(double cutoff, double tolerance) {
    boolean coupled = copies.dropsEntries();
    boolean mayBeLoose = coupled || (objective.isSlowToSolveExactly() && copies.isRelaxed());
    if (tree != null || !mayBeLoose || !Double.isFinite(bound)) {
      return 0;
    }
    boolean several = objective.branches() > 1;
    double least = tolerance * (coupled ? TOLERANCES_IF_COUPLED : several ? TOLERANCES : 0);
    double firstGap = several ? FIRST_GAP * Math.abs(bound) : 0;
    double open = Double.isFinite(cutoff) ? cutoff - bound : firstGap;
    return Math.min(loosest, Math.max(least, SHARE_OF_GAP * open));
  }

  private double costRise(double[] violations) {
    double[] byBranch = new double[objective.branches()];
    for (int s = 0; s < violations.length; s++) {
      int branch = branchOfScenario.get(s);
      byBranch[branch] = Math.max(byBranch[branch], violations[s]);
    }
    return objective.mostRise(byBranch);
  }

  private Candidate candidate(double[] values) {
    double[] x = new double[first.c().length];
    for (int j = 0; j < x.length; j++) {
      x[j] = Vectors.clamp(values[j], first.lower()[j], first.upper()[j]) + 0.0;
    }
    boolean whole = true;
    for (int j : first.integer()) {
      if (tree != null || Math.abs(x[j] - Math.rint(x[j])) <= WHOLE) {
        x[j] = Math.rint(x[j]) + 0.0;
      } else {
        whole = false;
      }
    }
    Optional<double[]> rounded = whole ? Optional.empty() : copies.rounded(x);
    List<Subproblem> subproblems = new ArrayList<>();
    for (int branch = 0; branch < objective.branches(); branch++) {
      subproblems.addAll(objective.subproblems(branch, values));
    }
    return new Candidate(rounded.orElse(x), whole || rounded.isPresent(), values, subproblems);
  }

  /**
   * The most that a candidate can cost, given these worst cases; infinite if it is not feasible.
   */
  public double cost(Candidate candidate, List<WorstCase> worst) {
    double[] ceilings = byBranch(worst, true);
    return candidate.isInteger() && Double.isFinite(Vectors.largest(ceilings))
        ? Vectors.dot(first.c(), candidate.x()) + objective.value(ceilings, candidate.values())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Adds the scenarios and cuts that a candidate breaks by more than the tolerance, or else makes
   * the next solve stricter. False if there is nothing left to do.
   */
  public boolean addCuts(Candidate candidate, List<WorstCase> worst, double tolerance) {
    double[] values = candidate.values();
    if (tree == null) {
      copies.relaxSlackScenarios(values);
    }
    boolean grown = false;
    double[] costs = byBranch(worst, false);
    int subproblem = 0;
    for (int branch = 0; branch < costs.length; branch++) {
      double[][] scenario = new double[objective.shares(branch).length][];
      for (int k = 0; k < scenario.length; k++) {
        scenario[k] = worst.get(subproblem++).v();
      }
      if (costs[branch] > values[objective.theta(branch)] + tolerance) {
        grown |= add(branch, scenario);
      }
    }
    if (Double.isFinite(Vectors.largest(costs))) {
      grown |= objective.tighten(costs, values, tolerance);
    }
    if (!grown && !candidate.isInteger()) {
      copies.keepAllEntries();
      tree = new BranchAndBound(program, copies instanceof BandCopies);
      return true;
    }
    if (!grown && accuracy > 0) {
      loosest = accuracy > tolerance ? accuracy / 4 : 0;
      if (loosest == 0) {
        copies.keepAllEntries();
      }
      return true;
    }
    return grown;
  }

  /** Each branch's mean of its worst cases' bounds, or of their values. */
  private double[] byBranch(List<WorstCase> worst, boolean bounds) {
    double[] means = new double[objective.branches()];
    int subproblem = 0;
    for (int branch = 0; branch < means.length; branch++) {
      for (double share : objective.shares(branch)) {
        WorstCase found = worst.get(subproblem++);
        means[branch] += share * (bounds ? found.bound() : found.value());
      }
    }
    return means;
  }

  private boolean add(int branch, double[][] scenario) {
    for (double[][] known : scenarios.get(branch)) {
      if (Arrays.deepEquals(known, scenario)) {
        return false;
      }
    }
    BranchScenario added = new BranchScenario(branch, scenario, objective.shares(branch));
    if (copies.covers(added)) {
      return false;
    }
    scenarios.get(branch).add(scenario);
    branchOfScenario.add(branch);
    LinearRow cover = program.atLeast(0).add(objective.theta(branch), 1);
    objective.addTransportCost(branch, scenario, cover);
    if (scenarios.get(branch).size() == 1 && copies.isRelaxed()) {
      cover.startWithBasic(objective.theta(branch));
    }
    copies.add(added, cover);
    return true;
  }

  @Override
  public void close() {
    program.close();
  }
}
