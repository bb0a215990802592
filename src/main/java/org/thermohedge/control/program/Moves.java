package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.control.equipment.NodePath;
import org.thermohedge.control.equipment.PlanStage;

/** Writes a plan's moves into a program, stage after stage, with their equipment and their bill. */
public final class Moves {
  /** Round-off from the solver, as a share of an input's range. */
  private static final double AT_THE_LIMIT = 1e-9;

  private final Program program;
  private final ThermalModel model;
  private final List<Input> inputs;
  private final IntFunction<double[]> states;
  private final NodePath nodes;
  private final Installation equipment;
  private final List<Equipment.Planner> planners;
  private final Billing billing;
  private final int decidedSteps;
  private final List<PlanStage> steps = new ArrayList<>();
  private int step;

  /** A plan whose switches are whole in its first {@code decidedSteps}, and relaxed later. */
  public Moves(Program program, ThermalModel model, double[] state, Terms terms, int decidedSteps) {
    this(program, model, step -> state, null, terms, decidedSteps);
  }

  /**
   * The same, with the state that each step is expected to start in.
   *
   * @param nodes null to work those out from the first state
   */
  Moves(
      Program program,
      ThermalModel model,
      IntFunction<double[]> states,
      @Nullable NodePath nodes,
      Terms terms,
      int decidedSteps) {
    this.states = states;
    this.nodes = nodes == null ? new HorizonPath(model, states.apply(0), steps) : nodes;
    this.program = program;
    this.model = model;
    this.decidedSteps = decidedSteps;
    inputs = model.inputs();
    equipment = terms.equipmentOf(model);
    planners = equipment.planners(program);
    billing = new Billing(program, terms);
  }

  /** The steps {@code from} to {@code to - 1} of an outlook. */
  public static List<Stretch> steps(Outlook outlook, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            step ->
                new Stretch(
                    1,
                    outlook.forecast().get(step),
                    outlook.terms().rates().get(step),
                    outlook.comfort().get(step)))
        .toList();
  }

  /** The plan of the first steps in a solution. */
  public Plan planIn(double[] values, int count, @Nullable Solution solution) {
    List<double[]> moves = new ArrayList<>(count);
    List<Map<String, Double>> setPoints = new ArrayList<>(count);
    for (PlanStage stage : steps.subList(0, count)) {
      moves.add(withinLimits(values, stage.move(0)));
      Map<String, Double> own = new LinkedHashMap<>();
      stage.setPoints().forEach((name, value) -> own.put(name, value.applyAsDouble(values)));
      own.values().removeIf(value -> value.isNaN());
      setPoints.add(own);
    }
    return new Plan(moves, Plan.Source.CONTROLLER, solution, setPoints);
  }

  private double[] withinLimits(double[] values, int first) {
    double[] move = new double[inputs.size()];
    for (int i = 0; i < move.length; i++) {
      Input input = inputs.get(i);
      double value = values[first + i];
      double roundOff = AT_THE_LIMIT * Math.min(input.max() - input.min(), 1);
      move[i] =
          value <= input.min() + roundOff
              ? input.min()
              : value >= input.max() - roundOff ? input.max() : value;
    }
    return move;
  }

  /**
   * Adds the next steps. Their moves are consecutive variables, and the number of the first is
   * returned.
   */
  public int addSteps(List<Stretch> steps) {
    return add(steps, true);
  }

  /**
   * The same for the parts of one block of steps, in which an input may run for a share of the
   * time.
   */
  int addBlocks(List<Stretch> blocks) {
    return add(blocks, false);
  }

  /**
   * What is added from here on is decided later, so it cannot change what the steps so far cost.
   */
  public void commit() {
    billing.commit();
  }

  /** Ends the plan of a whole run. */
  void valueWhatIsLeft() {
    planners.forEach(Equipment.Planner::valueWhatIsLeft);
  }

  /** What a step costs in a solution beyond its bill. */
  double penaltiesIn(double[] values, int index) {
    return steps.get(index).penalties().at(values);
  }

  private int add(List<Stretch> stretches, boolean single) {
    int first = program.size();
    List<PlanStage> stages = new ArrayList<>(stretches.size());
    for (Stretch stretch : stretches) {
      Circumstances circumstances =
          new Circumstances(
              stretch.weather(), stretch.rates(), stretch.comfort(), states.apply(step));
      PlanStage stage =
          new PlanStage(
              circumstances,
              step,
              stretch.steps() * model.stepMinutes() / 60.0,
              !single
                  ? PlanStage.Resolution.BLOCK
                  : step < decidedSteps
                      ? PlanStage.Resolution.DECIDED
                      : PlanStage.Resolution.RELAXED,
              program.size(),
              equipment.ranges(circumstances, single ? step : Equipment.FAR_AHEAD),
              nodes);
      if (single) {
        steps.add(stage);
      }
      planners.forEach(planner -> planner.prepare(stage));
      for (int i = 0; i < inputs.size(); i++) {
        InputRange range = stage.ranges()[i];
        program.add(0, Math.min(inputs.get(i).min(), range.least()), range.most());
      }
      stages.add(stage);
      step += stretch.steps();
    }
    for (PlanStage stage : stages) {
      planners.forEach(planner -> planner.add(stage));
      billing.add(stage);
      if (single) {
        planners.forEach(planner -> planner.advance(List.of(stage)));
      }
    }
    if (!single) {
      planners.forEach(planner -> planner.advance(stages));
    }

    return first;
  }
}
