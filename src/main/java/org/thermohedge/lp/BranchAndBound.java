package org.thermohedge.lp;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branching over a backend's linear relaxations. ojAlgo's own integer solver gives no
 * lower bound when it is stopped, and bounds are what the engine reports.
 */
final class BranchAndBound implements Backend {
  private static final double WHOLE = 1e-10;
  private static final double RELATIVE_GAP = 1e-10;

  /** The parent's problem with one variable's range narrowed. */
  private record Node(@Nullable Node parent, int variable, Column range, double bound, int order) {}

  private final LinearProgram program;
  private final Backend relaxation;
  private final List<Column> original;
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.order()));
  private double best = Double.POSITIVE_INFINITY;
  private double[] incumbent = new double[0];
  private int nodes;

  BranchAndBound(LinearProgram program, Backend relaxation) {
    this.program = program;
    this.relaxation = relaxation;
    this.original = List.copyOf(program.columns);
  }

  @Override
  public Outcome solve(Deadline deadline) {
    open.add(new Node(null, 0, original.get(0), Double.NEGATIVE_INFINITY, 0));
    while (!open.isEmpty() && promising(open.element().bound())) {
      Node node = open.remove();
      Outcome relaxed =
          deadline.passed() ? Outcome.without(Outcome.State.TIME_LIMIT) : relax(node, deadline);
      if (relaxed.isOptimal()) {
        branch(node, relaxed);
      } else if (relaxed.state() != Outcome.State.INFEASIBLE) {
        return new Outcome(relaxed.state(), node.bound(), incumbent);
      }
    }
    return incumbent.length == 0
        ? Outcome.without(Outcome.State.INFEASIBLE)
        : new Outcome(Outcome.State.OPTIMAL, best, incumbent);
  }

  private boolean promising(double bound) {
    return incumbent.length == 0 || bound < best - RELATIVE_GAP * Math.max(1, Math.abs(best));
  }

  private Outcome relax(Node node, Deadline deadline) {
    for (Node at = node; at != null; at = at.parent()) {
      Column now = program.columns.get(at.variable());
      program.columns.set(
          at.variable(),
          now.within(
              Math.max(now.lower(), at.range().lower()),
              Math.min(now.upper(), at.range().upper())));
    }
    Outcome outcome = relaxation.solve(deadline);
    for (Node at = node; at != null; at = at.parent()) {
      program.columns.set(at.variable(), original.get(at.variable()));
    }
    return outcome;
  }

  private void branch(Node node, Outcome relaxed) {
    if (!promising(relaxed.bound())) {
      return;
    }
    int j = mostFractional(relaxed.values());
    if (j < 0) {
      best = relaxed.bound();
      incumbent = relaxed.values();
      return;
    }
    Column column = original.get(j);
    double floor = Math.floor(relaxed.values()[j]);
    open.add(new Node(node, j, column.within(column.lower(), floor), relaxed.bound(), ++nodes));
    open.add(new Node(node, j, column.within(floor + 1, column.upper()), relaxed.bound(), ++nodes));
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
