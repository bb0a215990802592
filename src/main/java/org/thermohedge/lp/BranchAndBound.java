package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.LpResult.State;

/**
 * Branch and bound with pseudocosts, which returns integer solutions one at a time. In between, the
 * program may be tightened by more rows and real variables: the nodes' bounds stay true, so the
 * tree goes on where it was. A program without integer variables is a tree of one node.
 *
 * @hidden
 */
public final class BranchAndBound {
  private static final double WHOLE = 1e-11;
  private static final double RELATIVE_GAP = 1e-11;

  /** A tree that outgrows this goes to SCIP, whose cuts and presolve then repay its start-up. */
  private static final int FEW_NODES = 4_000;

  /**
   * The first branchings matter most but have no pseudocosts yet, so the tree restarts with them.
   */
  private static final int FIRST_RESTART = 200;

  private static final int RESTART_GROWTH = 10;

  /** A tree that still fits in a small heap. */
  static final int MOST_NODES = 1_000_000;

  /** The parent's program with one variable's range narrowed, which moves it by {@code shift}. */
  private record Branch(
      @Nullable Branch parent, int variable, Column range, double shift, double bound, int order)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      return bound == other.bound ? other.order - order : Double.compare(bound, other.bound);
    }

    Branch again(double newBound) {
      return new Branch(parent, variable, range, 0, newBound, order);
    }
  }

  private final LinearProgram program;
  private final int ownNodes;
  private final int mostNodes;
  private final List<Integer> whole = new ArrayList<>();
  private final Queue<Branch> open = new PriorityQueue<>();

  /** For each variable, down and then up: the bound's rises per unit of shift, and their count. */
  private final double[] pseudocosts;

  private final int[] trials;
  private double allPseudocosts;
  private int allTrials;

  /** The bound that earlier trees have reached. */
  private double proved;

  private int nodes;
  private int restartAt = FIRST_RESTART;

  /** The bound of the node that gave the last solution. Rounding may keep it below the cost. */
  private double leafBound = Double.POSITIVE_INFINITY;

  /** Whether SCIP has called the program infeasible, which only the whole tree can confirm. */
  private boolean confirming;

  /**
   * A tree over the program as it is now.
   *
   * @param oftenTightened true keeps it from SCIP, which would start anew after each tightening
   */
  public BranchAndBound(LinearProgram program, boolean oftenTightened) {
    this(program, oftenTightened ? MOST_NODES : FEW_NODES, MOST_NODES);
  }

  BranchAndBound(LinearProgram program, int mostNodes) {
    this(program, FEW_NODES, mostNodes);
  }

  private BranchAndBound(LinearProgram program, int ownNodes, int mostNodes) {
    this.program = program;
    this.ownNodes = ownNodes;
    this.mostNodes = mostNodes;
    boolean empty = false;
    for (int j = 0; j < program.columns.size(); j++) {
      Column column = program.columns.get(j);
      empty |= column.lower() > column.upper();
      if (column.integer()) {
        whole.add(j);
      }
    }
    pseudocosts = new double[whole.isEmpty() ? 0 : 2 * program.columns.size()];
    trials = new int[pseudocosts.length];
    if (!empty) {
      restart(Double.NEGATIVE_INFINITY);
    }
  }

  private void restart(double bound) {
    proved = bound;
    open.clear();
    open.add(new Branch(null, -1, new Column(0, 0, 0, false), 0, bound, 0));
  }

  /**
   * The next integer solution that costs less than the cutoff, in the state {@code FEASIBLE}. If
   * there is none, the result is {@code OPTIMAL} without values, and its bound has reached the
   * cutoff. The same solution comes again unless the program or the cutoff rules it out.
   */
  public LpResult next(double cutoff, Deadline deadline) {
    Branch dive = null;
    while (dive != null || (!open.isEmpty() && bound() < cutoff)) {
      if (dive == null && nodes > restartAt && 4 * restartAt < ownNodes) {
        restartAt *= RESTART_GROWTH;
        restart(bound());
      }
      Branch node = dive == null ? open.remove() : dive;
      LpResult relaxed =
          isOutOfNodes() ? LpResult.without(State.NODE_LIMIT) : relax(node, deadline);
      dive = null;
      if (relaxed.isOptimal()) {
        updatePseudocost(node, relaxed.bound());
        int j = relaxed.bound() < cutoff ? branchingVariable(relaxed.values()) : -1;
        if (j >= 0) {
          dive = branch(node, j, relaxed, cutoff);
          continue;
        }
        open.add(node.again(relaxed.bound()));
        if (relaxed.bound() < cutoff) {
          leafBound = relaxed.bound();
          return new LpResult(State.FEASIBLE, bound(), relaxed.values());
        }
      } else if (relaxed.state() != State.INFEASIBLE) {
        open.add(node);
        return handOver(relaxed.state(), cutoff, deadline);
      }
    }
    return open.isEmpty()
        ? LpResult.without(State.INFEASIBLE)
        : new LpResult(State.OPTIMAL, bound(), new double[0]);
  }

  /** The best integer solution below the cutoff, to a relative gap. */
  LpResult best(double cutoff, double gap, Deadline deadline) {
    double[] incumbent = new double[0];
    double cost = Double.POSITIVE_INFINITY;
    double below = cutoff;
    while (true) {
      LpResult found = next(below, deadline);
      if (found.values().length > 0 && program.cost(found.values()) < cost) {
        incumbent = found.values();
        cost = program.cost(incumbent);
        below = Math.min(below, cost - Math.max(gap, RELATIVE_GAP) * Math.abs(cost));
      }
      below = Math.min(below, leafBound);
      boolean feasible = found.state() == State.FEASIBLE;
      if (!feasible || found.bound() >= below) {
        return new LpResult(
            feasible ? State.OPTIMAL : found.state(), Math.min(cost, found.bound()), incumbent);
      }
    }
  }

  private double bound() {
    return Math.max(proved, open.element().bound());
  }

  private boolean isOutOfNodes() {
    return nodes > mostNodes || (nodes > ownNodes && hasScip());
  }

  private boolean hasScip() {
    return !confirming
        && program.solvers.first != Solver.OJALGO
        && !whole.isEmpty()
        && NativeLibrary.load(program.solvers);
  }

  /** Gives SCIP a tree that is too large, or on which the linear solvers fail. */
  private LpResult handOver(State state, double cutoff, Deadline deadline) {
    boolean tooHard = state == State.FAILED || (state == State.NODE_LIMIT && nodes <= mostNodes);
    if (!tooHard || !hasScip()) {
      return new LpResult(state, bound(), new double[0]);
    }
    LpResult found = OrTools.whole(program, mostNodes, deadline);
    if (found.state() == State.FAILED) {
      program.solvers.record(new SolverFailure("SCIP", "did not finish", null));
    }
    if (found.state() == State.INFEASIBLE) {
      confirming = true;
      return next(cutoff, deadline);
    }
    double bound = Math.max(bound(), found.bound());
    if (found.values().length == 0) {
      return new LpResult(found.state(), bound, found.values());
    }
    double cost = Certificate.costIfFeasible(program, found.values());
    if (cost == Double.POSITIVE_INFINITY) {
      program.solvers.record(new SolverFailure("SCIP", "gave a solution that breaks a row", null));
      return new LpResult(State.FAILED, bound(), new double[0]);
    }
    leafBound = Math.min(bound, cost);
    return cost < cutoff
        ? new LpResult(
            found.isOptimal() ? State.FEASIBLE : found.state(), leafBound, found.values())
        : new LpResult(found.state(), leafBound, new double[0]);
  }

  private LpResult relax(Branch node, Deadline deadline) {
    List<Column> columns = program.columns;
    Column[] original = new Column[whole.size()];
    for (int k = 0; k < original.length; k++) {
      original[k] = columns.get(whole.get(k));
    }
    for (Branch at = node; at.parent() != null; at = at.parent()) {
      Column now = columns.get(at.variable());
      columns.set(
          at.variable(),
          now.within(
              Math.max(now.lower(), at.range().lower()),
              Math.min(now.upper(), at.range().upper())));
    }
    LpResult relaxed = program.relax(deadline);
    for (int k = 0; k < original.length; k++) {
      columns.set(whole.get(k), original[k]);
    }
    return relaxed;
  }

  private void updatePseudocost(Branch node, double bound) {
    if (node.shift() != 0) {
      int side = 2 * node.variable() + (node.shift() > 0 ? 1 : 0);
      double rise = Math.max(0, bound - node.bound()) / Math.max(1e-3, Math.abs(node.shift()));
      pseudocosts[side] += rise;
      trials[side]++;
      allPseudocosts += rise;
      allTrials++;
    }
  }

  /** What a shift has raised the bound by so far. */
  private double expectedRise(int j, double shift) {
    int side = 2 * j + (shift > 0 ? 1 : 0);
    double mean = allPseudocosts > 0 ? allPseudocosts / allTrials : 1;
    return Math.abs(shift)
        * (trials[side] > 0 ? pseudocosts[side] / trials[side] + 1e-6 * mean : mean);
  }

  /** The fractional variable whose two branches promise most; -1 if all are whole. */
  private int branchingVariable(double[] values) {
    int found = -1;
    double most = -1;
    for (int j : whole) {
      double down = Math.floor(values[j]) - values[j];
      if (Math.min(-down, down + 1) > WHOLE) {
        double promise = expectedRise(j, down) * expectedRise(j, down + 1);
        if (promise > most) {
          most = promise;
          found = j;
        }
      }
    }
    return found;
  }

  /**
   * Makes both children. The nearer is returned to be solved next, since that takes few pivots and
   * leads to integer solutions, unless its bound is closer to the cutoff than to the least.
   */
  private @Nullable Branch branch(Branch node, int j, LpResult relaxed, double cutoff) {
    Column column = program.columns.get(j);
    double value = relaxed.values()[j];
    double floor = Math.floor(value);
    double bound = relaxed.bound();
    Branch down =
        new Branch(node, j, column.within(column.lower(), floor), floor - value, bound, ++nodes);
    Branch up =
        new Branch(
            node, j, column.within(floor + 1, column.upper()), floor + 1 - value, bound, ++nodes);
    boolean roundsDown = value - floor < 0.5;
    Branch near = roundsDown ? down : up;
    open.add(roundsDown ? up : down);
    if (bound - open.element().bound() <= cutoff - bound) {
      return near;
    }
    open.add(near);
    return null;
  }
}
