package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.building.Equipment;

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
  private final Equipment equipment;
  private final int runSteps;
  private final int stepsStillToRun;
  private final boolean wasOn;
  private final boolean exactStarts;
  private final List<Integer> starts = new ArrayList<>();
  private int lastOn = NONE;
  private int step;

  /**
   * @param exactStarts whether a start may not be claimed within a run, which {@link #excuse} would
   *     reward
   */
  Cycling(
      Program program,
      Equipment equipment,
      int stepMinutes,
      double runMinutes,
      boolean exactStarts) {
    this.exactStarts = exactStarts;
    this.program = program;
    this.equipment = equipment;
    wasOn = runMinutes > 0;
    runSteps = (int) Math.ceil(equipment.minRunMinutes() / stepMinutes);
    stepsStillToRun =
        wasOn ? (int) Math.ceil((equipment.minRunMinutes() - runMinutes) / stepMinutes) : 0;
  }

  /** Whether a run that began before the plan lasts into one of its steps. */
  boolean mustRunAt(int planStep) {
    return planStep < stepsStillToRun;
  }

  /** Adds the next step. */
  void add(int move, double least, double most, boolean decided) {
    if (!equipment.cycles()) {
      return;
    }
    // Weather in which it has no capacity ends a run, however short.
    boolean able = most > 0;
    int on = able ? program.addSwitch(mustRunAt(step) ? 1 : 0, decided) : program.add(0, 0, 0);
    program.atMost(0).add(move, 1).add(on, -most);
    program.atMost(0).add(move, -1).add(on, least);
    if (equipment.startCost() > 0 || runSteps > 1) {
      int start = program.add(equipment.startCost(), 0, exactStarts && step == 0 && wasOn ? 0 : 1);
      if (exactStarts && runSteps > 1 && lastOn != NONE) {
        program.atMost(1).add(start, 1).add(lastOn, 1);
      }
      Program.Constraint began =
          program.atMost(step == 0 && wasOn ? 1 : 0).add(on, 1).add(start, -1);
      if (lastOn != NONE) {
        began.add(lastOn, -1);
      }
      starts.add(start);
      if (!able) {
        starts.clear();
      } else if (runSteps > 1) {
        Program.Constraint running = program.atMost(0).add(on, -1);
        starts
            .subList(Math.max(0, starts.size() - runSteps), starts.size())
            .forEach(recent -> running.add(recent, 1));
      }
    }
    lastOn = on;
    step++;
  }

  /**
   * Loosens an upper limit on the last step's move by its least level, if it is kept running then.
   */
  void excuse(Program.Constraint limit, double least) {
    if (step > 0 && mustRunAt(step - 1)) {
      limit.add(lastOn, -least);
    } else if (runSteps > 1 && !starts.isEmpty()) {
      starts
          .subList(Math.max(0, starts.size() - runSteps), starts.size() - 1)
          .forEach(earlier -> limit.add(earlier, -least));
    }
  }
}
