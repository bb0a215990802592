package org.thermohedge.control.equipment;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.building.Datasheet;
import org.thermohedge.control.program.Program;

/**
 * The rows of an input u that goes on and off, for a shortest run of R steps.
 *
 * <pre>
 * least · on[t] ≤ u[t] ≤ most · on[t]
 * start[t] ≥ on[t] − on[t−1]
 * on[t] ≥ start[t] + … + start[t−R+1]
 * </pre>
 */
final class Cycling {
  private static final int NONE = -1;

  private final Program program;
  private final double startCost;
  private final int runSteps;
  private final boolean exactStarts;
  private final List<Integer> starts = new ArrayList<>();
  private int lastOn = NONE;

  /**
   * {@code exactStarts} forbids a start within a run. A plan would otherwise claim one to stay on
   * against a {@link Changeover}.
   */
  Cycling(Program program, Datasheet datasheet, int stepMinutes, boolean exactStarts) {
    this.program = program;
    this.exactStarts = exactStarts;
    startCost = datasheet.startCost();
    runSteps = (int) Math.ceil(datasheet.minRunMinutes() / stepMinutes);
  }

  /** Adds an input's next step, and returns its variable on. */
  int add(PlanStage stage, int input) {
    InputRange range = stage.ranges()[input];
    // Weather in which it has no capacity ends a run, however short.
    boolean able = range.most() > 0;
    int on =
        able ? program.addSwitch(range.mustRun() ? 1 : 0, stage.decided()) : program.add(0, 0, 0);
    program.atMost(0).add(stage.move(input), 1).add(on, -range.most());
    program.atMost(0).add(stage.move(input), -1).add(on, range.least());
    if (startCost > 0 || runSteps > 1) {
      addStart(on, stage.step() == 0 && range.running(), able);
    }
    if (range.mustRun()) {
      stage.keptOn(input).add(on, 1);
    } else {
      recentStarts().stream()
          .limit(Math.max(0, recentStarts().size() - 1))
          .forEach(earlier -> stage.keptOn(input).add(earlier, 1));
    }
    lastOn = on;
    return on;
  }

  private void addStart(int on, boolean wasOn, boolean able) {
    int start = program.add(startCost, 0, exactStarts && wasOn ? 0 : 1);
    if (exactStarts && runSteps > 1 && lastOn != NONE) {
      program.atMost(1).add(start, 1).add(lastOn, 1);
    }
    Program.Constraint began = program.atMost(wasOn ? 1 : 0).add(on, 1).add(start, -1);
    if (lastOn != NONE) {
      began.add(lastOn, -1);
    }
    starts.add(start);
    if (!able) {
      starts.clear();
    } else if (runSteps > 1) {
      Program.Constraint running = program.atMost(0).add(on, -1);
      recentStarts().forEach(recent -> running.add(recent, 1));
    }
  }

  /** The starts whose shortest run reaches the last step, its own included. */
  private List<Integer> recentStarts() {
    return starts.subList(Math.max(0, starts.size() - runSteps), starts.size());
  }
}
