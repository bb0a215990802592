package org.thermohedge.control.equipment;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.building.Datasheet;
import org.thermohedge.building.Input;
import org.thermohedge.control.program.Program;

/**
 * The rows of an input u that goes on and off, for a shortest run of R steps and a shortest pause
 * of P.
 *
 * <pre>
 * least · on[t] ≤ u[t] ≤ most · on[t]
 * start[t] ≥ on[t] − on[t−1]
 * on[t] ≥ start[t] + … + start[t−R+1]
 * on[t−P] + start[t] + … + start[t−P+1] ≤ 1
 * </pre>
 */
final class Cycling {
  private static final int NONE = -1;

  private final Program program;
  private final Input input;
  private final int pauseSteps;
  private final int runSteps;
  private final boolean exactStarts;
  private final List<Integer> starts = new ArrayList<>();
  private final List<Integer> ons = new ArrayList<>();
  private int lastOn = NONE;

  /** The step after the last one in which it could not run, which ended any run before. */
  private int ableSince;

  /**
   * {@code exactStarts} forbids a start within a run. A plan would otherwise claim one to stay on
   * against a {@link Changeover}.
   */
  Cycling(Program program, Input input, int stepMinutes, boolean exactStarts) {
    this.program = program;
    this.exactStarts = exactStarts;
    this.input = input;
    Datasheet datasheet = input.datasheet();
    pauseSteps = (int) Math.ceil(datasheet.minOffMinutes() / stepMinutes);
    runSteps = (int) Math.ceil(datasheet.minRunMinutes() / stepMinutes);
  }

  /** Adds an input's next step, and returns its variable on. */
  int add(PlanStage stage, int index) {
    InputRange range = stage.ranges()[index];
    // A step in which it has no capacity ends a run, however short.
    boolean able = range.most() > 0;
    ableSince = able ? ableSince : ons.size() + 1;
    boolean mustRun = range.mustRun() && ableSince == 0;
    int on = able ? program.addSwitch(mustRun ? 1 : 0, stage.decided()) : program.add(0, 0, 0);
    program.atMost(0).add(stage.move(index), 1).add(on, -range.most());
    program.atMost(0).add(stage.move(index), -1).add(on, range.least());
    if (input.datasheet().startCost() > 0 || runSteps > 1 || pauseSteps > 1) {
      addStart(
          on, stage.step() == 0 && range.running(), stage.circumstances().rates().startCost(input));
    }
    if (pauseSteps > 1) {
      addPause(range.running());
    }
    if (mustRun) {
      stage.keptOn(index).add(on, 1);
    } else {
      recentStarts().stream()
          .limit(Math.max(0, recentStarts().size() - 1))
          .forEach(earlier -> stage.keptOn(index).add(earlier, 1));
    }
    lastOn = on;
    ons.add(on);
    return on;
  }

  private void addPause(boolean ranBeforeThePlan) {
    int before = starts.size() - 1 - pauseSteps;
    Program.Constraint once = program.atMost(before < 0 && ranBeforeThePlan ? 0 : 1);
    starts.subList(Math.max(0, before + 1), starts.size()).forEach(start -> once.add(start, 1));
    if (before >= 0) {
      once.add(ons.get(before), 1);
    }
  }

  private void addStart(int on, boolean wasOn, double startCost) {
    int start = program.add(startCost, 0, exactStarts && wasOn ? 0 : 1);
    if (exactStarts && runSteps > 1 && lastOn != NONE) {
      program.atMost(1).add(start, 1).add(lastOn, 1);
    }
    Program.Constraint began = program.atMost(wasOn ? 1 : 0).add(on, 1).add(start, -1);
    if (lastOn != NONE) {
      began.add(lastOn, -1);
    }
    starts.add(start);
    if (runSteps > 1 && !recentStarts().isEmpty()) {
      Program.Constraint running = program.atMost(0).add(on, -1);
      recentStarts().forEach(recent -> running.add(recent, 1));
    }
  }

  /** The starts whose shortest run reaches the last step, its own included. */
  private List<Integer> recentStarts() {
    return starts.subList(
        Math.min(starts.size(), Math.max(ableSince, starts.size() - runSteps)), starts.size());
  }
}
