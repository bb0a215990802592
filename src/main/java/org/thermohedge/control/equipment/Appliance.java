package org.thermohedge.control.equipment;

import org.thermohedge.building.Input;
import org.thermohedge.building.PowerCurve;
import org.thermohedge.building.PowerPieces;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.program.LinearSum;
import org.thermohedge.control.program.Program;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;
import org.thermohedge.tariff.Rates;

/**
 * The heater, cooler or heat pump behind one input.
 *
 * @param opposed whether a {@link Changeover} keeps it apart from another input
 * @param runMinutes how long it has been running; 0 if it is off
 * @param pauseLeftMinutes how long its shortest pause still keeps it off
 */
record Appliance(
    ThermalModel model, int index, boolean opposed, double runMinutes, double pauseLeftMinutes)
    implements Equipment {
  private static final int NO_SWITCH = -1;

  private record Running(double runMinutes, double pauseLeftMinutes) {}

  private static final Slot<Running> RUNNING = new Slot<>("input", Running.class, Lifetime.HOURS);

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
    double share =
        stepsAhead < Math.ceil(pauseLeftMinutes / model.stepMinutes())
            ? 0
            : circumstances.rates().availableShare(input());
    if (share < 1) {
      ranges[index] = ranges[index].cappedAt(share * ranges[index].most(), input(), stepsAhead);
    }
  }

  @Override
  public Planner planner(Program program) {
    Input input = input();
    Cycling cycling = new Cycling(program, input, model.stepMinutes(), opposed);
    return stage -> {
      int on =
          input.datasheet().cycles() && !stage.isBlock() ? cycling.add(stage, index) : NO_SWITCH;
      addPower(program, stage, stage.decided() ? on : NO_SWITCH);
    };
  }

  /**
   * With slopes s and the value u, power = s[0] · u + Σ (s[k] − s[0]) · d[k], where d[k] is the
   * part of u in piece k. While power costs something, the pieces fill in their order.
   */
  private void addPower(Program program, PlanStage stage, int on) {
    Input input = input();
    InputRange range = stage.ranges()[index];
    Rates rates = stage.circumstances().rates();
    PowerCurve curve =
        input.power(stage.circumstances().outdoorCelsius(), stage.circumstances().state());
    PowerPieces pieces =
        curve.pieces(
            range.least(),
            range.most(),
            on == NO_SWITCH,
            stage.step() == 0 ? PowerPieces.FOR_THE_FIRST_STEP : PowerPieces.FOR_LATER_STEPS);
    double runningKw = on == NO_SWITCH ? 0 : input.datasheet().runningKw();
    double fullKw = pieces.kwAt(range.most());
    if (pieces.ends().length > 1 && rates.costFor(input) < 0) {
      // Power that is paid for would fill the steepest piece first. Full load is best then, and the
      // chord is exact there.
      fullKw = curve.kw(range.most()) - runningKw;
      pieces = PowerPieces.straight(range.most(), fullKw / range.most());
    }
    double[] ends = pieces.ends();
    double[] slopes = pieces.slopes();
    LinearSum kw = new LinearSum().add(stage.move(index), slopes[0]);
    if (ends.length > 1) {
      Program.Constraint beyondFirst =
          program
              .atMost(on == NO_SWITCH ? ends[0] : 0)
              .add(stage.move(index), 1)
              .add(on, on == NO_SWITCH ? 0 : -ends[0]);
      for (int k = 1; k < ends.length; k++) {
        int part = program.add(0, 0, ends[k] - ends[k - 1]);
        beyondFirst.add(part, -1);
        kw.add(part, slopes[k] - slopes[0]);
      }
      if (stage.mostSurplusKw() > 0 && rates.exportPrice() < 0) {
        // Where export costs money, a plan would burn the surplus in pieces that give no heat.
        program.atMost(0).add(kw, 1).add(stage.move(index), -fullKw / range.most());
      }
    }
    stage.buy(input, kw.add(on, runningKw), fullKw + runningKw);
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
    // A heat meter reads below 0 in a defrost, when the machine runs all the same.
    double value = Math.abs(step.move()[index]);
    double kw =
        input.power(step.circumstances().outdoorCelsius(), step.circumstances().state()).kw(value);
    step.load().buy(input, kw);
    if (input.datasheet().emitter() != null) {
      step.report(Detail.BOUGHT.of(input.name()), kw);
    }
    boolean on = input.datasheet().isOnAt(value);
    if (on && runMinutes == 0) {
      step.load().start(step.circumstances().rates().startCost(input));
    }
    double pauseMinutes = runMinutes > 0 ? input.datasheet().minOffMinutes() : pauseLeftMinutes;
    return in(
        on
            ? new Running(runMinutes + model.stepMinutes(), 0)
            : new Running(0, Math.max(0, pauseMinutes - model.stepMinutes())));
  }

  private Appliance in(Running state) {
    return new Appliance(model, index, opposed, state.runMinutes(), state.pauseLeftMinutes());
  }

  @Override
  public void save(Memory memory) {
    memory.put(RUNNING.of(index), new Running(runMinutes, pauseLeftMinutes));
  }

  @Override
  public Equipment restored(Memory memory) {
    return memory.get(RUNNING.of(index)).map(this::in).orElse(this);
  }
}
