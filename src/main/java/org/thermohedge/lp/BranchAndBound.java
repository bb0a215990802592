package org.thermohedge.lp;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branching over linear relaxations. It knows a cutoff and always has a lower bound,
 * which ojAlgo's integer solver does not offer, and it ends a small tree before SCIP has started.
 */
final class BranchAndBound {
  private static final double WHOLE = 1e-11;
  private static final double RELATIVE_GAP = 1e-11;

  /** The parent's problem with one variable's range narrowed. */
  private record Node(@Nullable Node parent, int variable, Column range, double bound, int order) {}

  private final List<Column> columns;
  private final List<Column> original;
  private final Supplier<LpResult> relaxation;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.order()));
  private double cutoff;
  private double leastLeaf = Double.POSITIVE_INFINITY;
  private double[] incumbent = new double[0];
  private int nodes;

  /** The relaxation reads the columns, which are narrowed for each node and then restored. */
  BranchAndBound(List<Column> columns, Supplier<LpResult> relaxation, double cutoff) {
    this.columns = columns;
    this.original = List.copyOf(columns);
    this.relaxation = relaxation;
    this.cutoff = cutoff;
  }

  LpResult solve(int mostNodes) {
    open.add(new Node(null, 0, original.get(0), Double.NEGATIVE_INFINITY, 0));
    while (!open.isEmpty() && open.element().bound() < cutoff) {
      Node node = open.remove();
      LpResult relaxed = nodes > mostNodes ? LpResult.without(LpResult.State.FAILED) : relax(node);
      if (relaxed.isOptimal()) {
        branch(node, relaxed);
      } else if (relaxed.state() != LpResult.State.INFEASIBLE) {
        return new LpResult(relaxed.state(), Math.min(leastLeaf, node.bound()), incumbent);
      }
    }
    double bound = open.isEmpty() ? leastLeaf : Math.min(leastLeaf, open.element().bound());
    return Double.isFinite(bound)
        ? new LpResult(LpResult.State.OPTIMAL, bound, incumbent)
        : LpResult.without(LpResult.State.INFEASIBLE);
  }

  private LpResult relax(Node node) {
    for (Node at = node; at != null; at = at.parent()) {
      Column now = columns.get(at.variable());
      columns.set(
          at.variable(),
          now.within(
              Math.max(now.lower(), at.range().lower()),
              Math.min(now.upper(), at.range().upper())));
    }
    LpResult outcome = relaxation.get();
    for (Node at = node; at != null; at = at.parent()) {
      columns.set(at.variable(), original.get(at.variable()));
    }
    return outcome;
  }

  private void branch(Node node, LpResult relaxed) {
    double bound = relaxed.bound();
    int j = bound < cutoff ? mostFractional(relaxed.values()) : -1;
    if (j >= 0) {
      Column column = original.get(j);
      double floor = Math.floor(relaxed.values()[j]);
      open.add(new Node(node, j, column.within(column.lower(), floor), bound, ++nodes));
      open.add(new Node(node, j, column.within(floor + 1, column.upper()), bound, ++nodes));
      return;
    }
    leastLeaf = Math.min(leastLeaf, bound);
    if (bound < cutoff) {
      cutoff = bound - RELATIVE_GAP * Math.abs(bound);
      incumbent = relaxed.values();
    }
  }

  private int mostFractional(double[] values) {
    int found = -1;
    double furthest = WHOLE;
    for (int j = 0; j < values.length; j++) {
      double distance = Math.abs(values[j] - Math.rint(values[j]));
      if (original.get(j).integer() && distance > furthest) {
        furthest = distance;
        found = j;
      }
    }
    return found;
  }
}
