package org.thermohedge.ccg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.master.LinearCopies;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;

/**
 * An irreducible infeasible subsystem: rows that no x can meet together, but could without any one.
 */
final class Conflict {
  private static final int FIRST_STAGE = -1;

  /** A row of A, or a row of the recourse in one scenario. */
  private record RowId(int scenario, int row) {}

  private final Scaled scaled;
  private final SparseProblem problem;
  private final LinearRecourse recourse;
  private final List<double[]> scenarios;
  private final Solvers solvers;
  private final Deadline deadline;
  private List<RowId> rowIds = new ArrayList<>();

  /** Among scenarios over which the master is infeasible. */
  Conflict(Scaled scaled, List<double[]> scenarios, Solvers solvers, Deadline deadline) {
    this.scaled = scaled;
    this.problem = scaled.problem;
    this.recourse = problem.recourse().linear();
    this.scenarios = scenarios;
    this.solvers = solvers;
    this.deadline = deadline;
    for (int scenario = 0; scenario < scenarios.size(); scenario++) {
      for (int i = 0; i < recourse.h().length; i++) {
        rowIds.add(new RowId(scenario, i));
      }
    }
    for (int i = 0; i < problem.firstStage().q().length; i++) {
      rowIds.add(new RowId(FIRST_STAGE, i));
    }
  }

  /** Infeasible, with the conflict named, once a program of the rows alone has confirmed it. */
  Solution ending(BoundTracker tracker) {
    LpResult.State state = tracker.hasFeasibleX() ? LpResult.State.OPTIMAL : state(rowIds);
    if (state != LpResult.State.INFEASIBLE) {
      return tracker.solution(
          state == LpResult.State.TIME_LIMIT
              ? Stop.outOfTime()
              : Stop.trouble(
                  "The master problem seemed infeasible, which could not be confirmed."));
    }
    dropIfSpare(List.copyOf(rowIds));
    return Solution.without(Status.INFEASIBLE, tracker.history(), unserved(), explanation());
  }

  private void dropIfSpare(List<RowId> block) {
    List<RowId> rest = new ArrayList<>(rowIds);
    rest.removeAll(block);
    if (state(rest) == LpResult.State.INFEASIBLE) {
      rowIds = rest;
    } else if (block.size() > 1 && !deadline.passed()) {
      dropIfSpare(block.subList(0, block.size() / 2));
      dropIfSpare(block.subList(block.size() / 2, block.size()));
    }
  }

  private LpResult.State state(List<RowId> kept) {
    Decisions first = problem.firstStage();
    try (LinearProgram program = new LinearProgram(solvers)) {
      Master.addX(first, program);
      program.scaleCosts(0);
      Map<Integer, Integer> firstOfY = new HashMap<>();
      for (RowId id : kept) {
        if (id.scenario() == FIRST_STAGE) {
          program.atMost(first.q()[id.row()]).add(first.a()[id.row()]);
        } else {
          int y =
              firstOfY.computeIfAbsent(
                  id.scenario(), s -> program.addVariables(recourse.lower(), recourse.upper()));
          new LinearCopies(recourse, program).addRow(id.row(), scenarios.get(id.scenario()), y);
        }
      }
      return program.solve(deadline).state();
    }
  }

  /** The values of v that cannot all be served; none if the first stage is at odds with itself. */
  private List<double[]> unserved() {
    return involved().stream().filter(s -> s != FIRST_STAGE).map(this::scenario).toList();
  }

  private double[] scenario(int index) {
    return scaled.originalV(scenarios.get(index));
  }

  private List<Integer> involved() {
    return rowIds.stream().map(RowId::scenario).distinct().toList();
  }

  private String explanation() {
    if (rowIds.isEmpty()) {
      return "No x lies within the first stage's bounds: an integer entry has no whole value there.";
    }
    String opening =
        unserved().isEmpty()
            ? "No x meets the first stage's own rows."
            : "No x can serve "
                + unserved().stream()
                    .map(Conflict::text)
                    .collect(Collectors.joining(" as well as "))
                + ".";
    return opening
        + " Within the bounds on x and y, these rows conflict (counted from 0): "
        + involved().stream().map(this::rowsOf).collect(Collectors.joining("; "))
        + ". Loosen one of them or a bound"
        + (unserved().isEmpty() ? "." : ", or shrink the subsets.");
  }

  private String rowsOf(int scenario) {
    List<Integer> rows =
        rowIds.stream().filter(id -> id.scenario() == scenario).map(RowId::row).toList();
    return scenario == FIRST_STAGE
        ? "first_stage rows " + rows
        : "second_stage rows " + rows + " at " + text(scenario(scenario));
  }

  private static String text(double[] v) {
    return Arrays.stream(v)
        .mapToObj(entry -> Digits.significant(entry, 9))
        .collect(Collectors.joining(", ", "v = [", "]"));
  }
}
