package org.thermohedge.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.control.equipment.Operation;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.plant.Measurement;
import org.thermohedge.tariff.Charge;
import org.thermohedge.tariff.Meter;

/**
 * All on the controller's side of the loop: it decides a step, and then takes in how that went. A
 * simulated run and a live plan both go through this.
 *
 * @hidden
 */
public final class Pilot implements Remembering, AutoCloseable {
  private final Setup setup;
  private final String name;
  private final ThermalModel model;
  private final Foresight foresight;
  private final Estimator estimator;
  private final Belief belief;
  private final Controller controller;
  private final Adaptive adaptive;
  private final Meter meter;
  private final Installation modelledEquipment;
  private Installation equipment;
  private boolean keepsLimits = true;

  /** The time that it took to set up, until the first step has counted it. */
  private long setUpNanos;

  private Pilot(
      Setup setup, Contender contender, Foresight foresight, Estimator estimator, Belief belief) {
    long began = System.nanoTime();
    this.setup = setup;
    this.foresight = foresight;
    this.estimator = estimator;
    this.belief = belief;
    name = contender.name();
    model = setup.model();
    equipment = setup.equipmentOf(setup.plant());
    modelledEquipment = setup.equipmentOf(model);
    meter = new Meter(setup.surroundings().tariff(), setup.plant());
    controller = contender.factory().apply(model);
    adaptive = Adaptive.of(controller);
    setUpNanos = System.nanoTime() - began;
  }

  /** A pilot with the scenario's estimator, from the plant's first measurement on. */
  Pilot(Setup setup, Contender contender, Measurement first) {
    this(
        setup,
        contender,
        Foresight.of(setup.seenBy(contender), contender),
        Estimator.of(setup, setup.sensed(first, 0)),
        setup.belief(contender));
  }

  /** A pilot that sees the building through this filter, whatever the scenario's estimator. */
  public Pilot(Setup setup, Contender contender, KalmanFilter filter) {
    this(
        setup,
        contender,
        Foresight.of(setup.seenBy(contender), contender),
        new Estimator.Filtered(filter),
        setup.belief(contender));
  }

  /**
   * A pilot for moves that were planned in advance, since {@code beganNanos}, knowing everything.
   */
  static Pilot replaying(
      Setup setup,
      String name,
      Controller moves,
      Measurement first,
      boolean keepsLimits,
      long beganNanos) {
    Pilot pilot =
        new Pilot(
            setup,
            Contender.of(name, 1, model -> moves),
            new Foresight(setup, 1, true, false),
            new Estimator.FullState(first),
            step -> Uncertainty.NONE);
    pilot.keepsLimits = keepsLimits;
    pilot.setUpNanos = System.nanoTime() - beganNanos;
    return pilot;
  }

  String name() {
    return name;
  }

  /**
   * Plans a step. A plant with forecasts of its own gives a function that puts them in place of the
   * scenario's.
   */
  public Decision decide(int step, UnaryOperator<List<Conditions>> forecast) {
    long began = System.nanoTime() - setUpNanos;
    setUpNanos = 0;
    Installation believed =
        model.equals(setup.plant()) ? equipment : modelledEquipment.inStateOf(equipment);
    Outlook outlook = foresight.outlookAt(step, forecast, belief.at(step), believed, meter);
    Estimate estimate = estimator.estimate();
    Plan plan = controller.plan(estimate, outlook);
    return new Decision(estimate, outlook, plan, (System.nanoTime() - began) / 1e6);
  }

  /** What the equipment lets each input do in the coming step. */
  InputRange[] ranges(Circumstances circumstances) {
    return equipment.ranges(circumstances, 0);
  }

  /** A decision's first move, as the equipment can deliver it. */
  public double[] admit(Decision decision, Circumstances circumstances) {
    double[] move = decision.plan().firstMove();
    if (move.length != model.inputs().size() || !Arrays.stream(move).allMatch(Double::isFinite)) {
      throw new IllegalStateException(
          name
              + " must give a finite value for each of the "
              + model.inputs().size()
              + " inputs, but gave "
              + Arrays.toString(move)
              + " at "
              + decision.outlook().now());
    }
    return keepsLimits ? equipment.admit(move, circumstances) : move;
  }

  /** Where the controller expects a move to take the zones. */
  double[] expectedZones(Decision decision, double[] move) {
    return Prediction.of(
        model, decision.estimate(), decision.outlook().forecast().subList(0, 1), List.of(move));
  }

  /** Takes in a finished step, and the measurement at its end. */
  StepOutcome update(int step, Operation operation, Measurement measured) {
    double[] move = operation.move();
    Circumstances observed = operation.circumstances();
    ran(operation);
    Charge charge = meter.charge(operation.load());
    Map<Detail, Double> columns = new LinkedHashMap<>(operation.columns());
    columns.putAll(charge.columns());
    belief.observe(step, estimator.estimate(), move, observed.weather(), measured.zones());
    Sensing sensing = setup.sensing();
    double noiseKelvin = sensing == null ? 0 : sensing.noiseKelvin();
    columns.putAll(
        adaptive.observe(
            new Adaptive.Feedback(
                move, observed.weather(), measured.zones(), noiseKelvin, observed.comfort())));
    estimator.update(move, observed.weather(), measured);
    return new StepOutcome(charge, operation.load().starts(), columns);
  }

  /** The same for a real building, of which only the zones are measured. */
  public void update(int step, Operation operation, double[] zones) {
    update(step, operation, new Measurement(zones, new double[0], Double.NaN));
  }

  /**
   * Takes the equipment through a step. Alone, this serves for one that was not planned, and so
   * teaches nothing.
   */
  public void ran(Operation operation) {
    equipment = equipment.run(operation);
  }

  /** Puts a piece of equipment into a state that was measured. */
  public void measured(Equipment piece) {
    Memory state = Memory.empty();
    piece.save(state);
    equipment = equipment.restored(state);
  }

  /** What it has metered, for a caller who knows better. */
  public Meter meter() {
    return meter;
  }

  Estimate estimate() {
    return estimator.estimate();
  }

  /** The plant's state, or the estimate of it where the plant hides it. */
  double[] stateBehind(Measurement measured) {
    return measured.state().length > 0 ? measured.state() : estimate().levelled();
  }

  List<String> warnings() {
    return adaptive.warnings();
  }

  private List<Remembering> parts() {
    return List.of(estimator, belief, meter, adaptive);
  }

  @Override
  public void save(Memory memory) {
    equipment.save(memory);
    parts().forEach(part -> part.save(memory));
  }

  @Override
  public void restore(Memory memory) {
    equipment = equipment.restored(memory);
    parts().forEach(part -> part.restore(memory));
  }

  @Override
  public void close() {
    controller.close();
  }
}
