package org.thermohedge.control.equipment;

import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.program.LinearSum;
import org.thermohedge.control.program.Program;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/**
 * The heater, cooler or heat pump behind one input.
 *
 * @param opposed whether a {@link Changeover} keeps it apart from another input
 * @param runMinutes how long it has been running; 0 if it is off
 */
record Appliance(ThermalModel model, int index, boolean opposed, double runMinutes)
    implements Equipment {
  private record Running(double runMinutes) {}

  private static final Slot<Running> RUNNING = new Slot<>("input", Running.class, Lifetime.HOURS);

  /** A reported move under this share of the least level is standby, and no run. */
  private static final double STANDBY = 0.05;

  private Input input() {
    return model.inputs().get(index);
  }

  /** The steps for which its shortest run still keeps it on. */
  private int stepsStillToRun() {
    double minutes = input().datasheet().minRunMinutes() - runMinutes;
    return runMinutes > 0 ? (int) Math.ceil(minutes / model.stepMinutes()) : 0;
  }

  @Override
  public void restrict(InputRange[] ranges, Circumstances circumstances, int stepsAhead) {
    double outdoor = circumstances.outdoorCelsius();
    ranges[index] =
        new InputRange(
            input().minWhenOnAt(outdoor),
            input().maxAt(outdoor),
            input().min() > 0 || stepsAhead < stepsStillToRun(),
            runMinutes > 0);
  }

  @Override
  public Planner planner(Program program) {
    Input input = input();
    Cycling cycling = new Cycling(program, input.datasheet(), model.stepMinutes(), opposed);
    return stage -> {
      if (input.datasheet().cycles() && !stage.isBlock()) {
        cycling.add(stage, index);
      }
      double kw = input.boughtKwPerUnit(stage.circumstances().outdoorCelsius());
      stage.buy(
          input, new LinearSum().add(stage.move(index), kw), kw * stage.ranges()[index].most());
    };
  }

  /** Below its least level, it takes the nearer of that and off. */
  @Override
  public void admit(double[] move, InputRange[] ranges, Circumstances circumstances) {
    InputRange range = ranges[index];
    boolean on = range.mustRun() || move[index] >= range.least() / 2;
    move[index] = on ? Math.max(range.least(), Math.min(range.most(), move[index])) : 0;
  }

  @Override
  public Equipment run(Operation step) {
    Input input = input();
    double value = step.move()[index];
    step.load().buy(input, input.electricKw(value, step.circumstances().outdoorCelsius()));
    boolean on = value > STANDBY * input.datasheet().minWhenOn();
    if (on && runMinutes == 0) {
      step.load().start(input.datasheet().startCost());
    }
    return runningFor(on ? runMinutes + model.stepMinutes() : 0);
  }

  private Appliance runningFor(double minutes) {
    return new Appliance(model, index, opposed, minutes);
  }

  @Override
  public void save(Memory memory) {
    memory.put(RUNNING.of(index), new Running(runMinutes));
  }

  @Override
  public Equipment restored(Memory memory) {
    return memory.get(RUNNING.of(index)).map(saved -> runningFor(saved.runMinutes())).orElse(this);
  }
}
