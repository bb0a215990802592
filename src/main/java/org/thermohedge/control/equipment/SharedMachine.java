package org.thermohedge.control.equipment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.thermohedge.building.Input;
import org.thermohedge.control.program.Program;

/** A machine that several inputs share: their shares of its capacity sum to at most 1. */
record SharedMachine(List<Input> inputs, int[] members) implements Equipment {
  /** A machine loaded this little past its capacity is full but for a solver's rounding. */
  private static final double ROUNDING = 1e-7;

  /** The value of an input that would fill the machine. */
  private double capacity(int input, Circumstances circumstances) {
    return inputs.get(input).machineMaxAt(circumstances.outdoorCelsius());
  }

  @Override
  public Planner planner(Program program) {
    return new Planner() {
      /** Inputs that have to run give way alike where the machine has become too weak for them. */
      @Override
      public void prepare(PlanStage stage) {
        InputRange[] ranges = stage.ranges();
        int[] bound =
            Arrays.stream(members)
                .filter(i -> ranges[i].least() > 0 && ranges[i].mustRun())
                .toArray();
        double load =
            Arrays.stream(bound)
                .mapToDouble(i -> ranges[i].least() / capacity(i, stage.circumstances()))
                .sum();
        for (int i : bound) {
          ranges[i] = ranges[i].withLeast(ranges[i].least() / Math.max(1, load));
        }
      }

      @Override
      public void add(PlanStage stage) {
        Program.Constraint load = program.atMost(1);
        for (int i : members) {
          double capacity = capacity(i, stage.circumstances());
          load.add(stage.move(i), capacity > 0 ? 1 / capacity : 0);
        }
      }
    };
  }

  /**
   * Least levels come first: of those that must run, then of the others in their order, as far as
   * they fit. What is left goes to all in proportion to what they ask beyond that.
   */
  @Override
  public void admit(double[] move, InputRange[] ranges, Circumstances circumstances) {
    double[] least = new double[move.length];
    double left = 1;
    double beyond = 0;
    for (int i :
        Arrays.stream(members)
            .boxed()
            .sorted(Comparator.comparing(i -> !ranges[i].mustRun()))
            .toList()) {
      if (move[i] > 0) {
        double capacity = capacity(i, circumstances);
        least[i] = ranges[i].least();
        if (least[i] / capacity > left + ROUNDING) {
          least[i] = ranges[i].mustRun() ? Math.max(0, left) * capacity : 0;
          move[i] = least[i];
        }
        left -= least[i] / capacity;
        beyond += (move[i] - least[i]) / capacity;
      }
    }
    if (beyond > Math.max(0, left) + ROUNDING) {
      for (int i : members) {
        move[i] = least[i] + (move[i] - least[i]) * Math.max(0, left) / beyond;
      }
    }
  }
}
