package org.thermohedge.control.equipment;

import java.util.List;
import java.util.Map;
import org.thermohedge.control.program.Program;
import org.thermohedge.memory.Memory;

/**
 * One piece of equipment, in the state that it has at the start of a step. It never changes:
 * running a step gives the next one. Each method has a default that does nothing, so a kind of
 * equipment says only what concerns it.
 */
public interface Equipment {
  /** How many steps ahead a block of a tail counts as, so that no present state reaches it. */
  int FAR_AHEAD = Integer.MAX_VALUE;

  /** Writes one piece of equipment into one plan, stage after stage. */
  @FunctionalInterface
  interface Planner {
    /** May change the stage's ranges, before its moves become variables. */
    default void prepare(PlanStage stage) {}

    /** Adds its variables and rows, and tells the stage what power it uses. */
    void add(PlanStage stage);

    /** Moves its state on, after one step or after the parts of a block, which run side by side. */
    default void advance(List<PlanStage> parts) {}

    /** Takes the worth of what it has stored off the cost of a whole run. */
    default void valueWhatIsLeft() {}
  }

  /**
   * Narrows what the inputs can do so many steps from now, for plans, rules and the plant alike.
   */
  default void restrict(InputRange[] ranges, Circumstances circumstances, int stepsAhead) {}

  /** The most electric power that it could give so many steps from now. */
  default double mostSupplyKw(Circumstances circumstances, int stepsAhead) {
    return 0;
  }

  /** Starts on a plan. */
  default Planner planner(Program program) {
    return stage -> {};
  }

  /** Changes a requested move into one that it can make. */
  default void admit(double[] move, InputRange[] ranges, Circumstances circumstances) {}

  /** Adds its power and its columns to a step that has run, and returns itself after that step. */
  default Equipment run(Operation step) {
    return this;
  }

  /**
   * Its figures under its name, for a controller of the user's, unless a datasheet has them all.
   */
  default Map<String, Record> figures() {
    return Map.of();
  }

  /** The least and the largest value of each set point that it takes, by name. */
  default Map<String, double[]> setPointRanges() {
    return Map.of();
  }

  default void save(Memory memory) {}

  /** Itself in the state that {@link #save} kept, or as it is if the memory lacks that. */
  default Equipment restored(Memory memory) {
    return this;
  }
}
