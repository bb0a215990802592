package org.thermohedge.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.building.Machinery;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Band;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Prediction;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.plant.Measurement;
import org.thermohedge.tariff.Charge;
import org.thermohedge.tariff.Meter;
import org.thermohedge.tariff.Rates;

/**
 * All on the controller's side of the loop: it decides a step, and then takes in how that went. A
 * simulated run and a live plan both go through this.
 *
 * @hidden
 */
public final class Pilot implements Remembering, AutoCloseable {
  /**
   * What a finished step cost, and the columns that the parts had for it.
   *
   * @hidden
   */
  public record Lesson(Charge charge, int starts, Map<String, Double> columns) {}

  private final Setup setup;
  private final Contender contender;
  private final ThermalModel model;
  private final Foresight foresight;
  private final Estimator estimator;
  private final Belief belief;
  private final Machinery machinery;
  private final Meter meter;
  private final Controller controller;

  Pilot(Setup setup, Contender contender, Measurement first) {
    this(
        setup,
        contender,
        contender.is(ControllerType.OPTIMUM)
            ? new Estimator.FullState(first)
            : Estimator.of(setup, first));
  }

  /** A pilot that sees the building through this filter, whatever the scenario's estimator. */
  public Pilot(Setup setup, Contender contender, KalmanFilter filter) {
    this(setup, contender, new Estimator.Filtered(filter));
  }

  private Pilot(Setup setup, Contender contender, Estimator estimator) {
    this.estimator = estimator;
    this.setup = setup;
    this.contender = contender;
    boolean allKnowing = contender.is(ControllerType.OPTIMUM);
    model = allKnowing ? setup.plant() : setup.model();
    foresight = new Foresight(setup, contender);
    belief = allKnowing ? step -> Uncertainty.NONE : setup.belief(contender);
    machinery = new Machinery(setup.plant());
    meter = new Meter(setup.surroundings().tariff(), setup.plant());
    controller = contender.factory().apply(model);
  }

  /**
   * Plans a step, on the forecast that a function makes of the scenario's, unless that is perfect.
   */
  public Decision decide(int step, UnaryOperator<List<Conditions>> forecast) {
    ControllerSettings settings = contender.settings();
    List<Conditions> scenarios = foresight.forecastAt(step);
    boolean foresees = settings != null && settings.type().foresees();
    Outlook outlook =
        foresight.outlookAt(
            step,
            foresees ? scenarios : forecast.apply(scenarios),
            belief.at(step),
            machinery,
            meter);
    Estimate estimate = estimator.estimate();
    return new Decision(estimate, outlook, controller.plan(estimate, outlook));
  }

  /** A decision's first move, as the equipment can deliver it at this outdoor temperature. */
  public double[] moveOf(Decision decision, double outdoorCelsius) {
    double[] move = decision.plan().firstMove();
    if (move.length != model.inputs().size() || !Arrays.stream(move).allMatch(Double::isFinite)) {
      throw new IllegalStateException(
          contender.name()
              + " must give a finite value for each of the "
              + model.inputs().size()
              + " inputs, but gave "
              + Arrays.toString(move)
              + " at "
              + decision.outlook().now());
    }
    return machinery.admit(move, outdoorCelsius);
  }

  /** Where the controller expects a move to take the zones. */
  double[] expectedZones(Decision decision, double[] move) {
    return Prediction.of(
        model, decision.estimate(), decision.outlook().forecast().subList(0, 1), List.of(move));
  }

  /** Takes in a finished step: what was applied, what was observed during it, and its end. */
  Lesson learn(int step, double[] move, Conditions observed, Measurement measured) {
    Surroundings surroundings = setup.surroundings();
    return learn(
        step,
        move,
        observed,
        measured,
        surroundings.tariff().at(step, observed.solar()),
        surroundings.comfort().get(step));
  }

  /** The same for a step whose rates and limits the scenario does not hold. */
  public Lesson learn(
      int step,
      double[] move,
      Conditions observed,
      Measurement measured,
      Rates rates,
      List<Band> comfort) {
    List<Input> started = machinery.ran(move);
    Charge charge = meter.charge(rates, move, observed.outdoor(), measured.powerKw(), started);
    Map<String, Double> columns = new LinkedHashMap<>(charge.columns());
    columns.putAll(belief.observe(step, estimator.estimate(), move, observed, measured.zones()));
    if (controller instanceof Adaptive adaptive) {
      Sensing sensing = setup.sensing();
      columns.putAll(
          adaptive.observe(
              new Adaptive.Feedback(
                  move,
                  observed,
                  measured.zones(),
                  sensing == null ? 0 : sensing.noiseKelvin(),
                  comfort)));
    }
    estimator.update(move, observed, measured);
    return new Lesson(charge, started.size(), columns);
  }

  /**
   * Takes in that the equipment ran through a step which was not planned, and so teaches nothing.
   */
  public void ran(double[] move) {
    machinery.ran(move);
  }

  Estimate estimate() {
    return estimator.estimate();
  }

  List<String> warnings() {
    return controller instanceof Adaptive adaptive ? adaptive.warnings() : List.of();
  }

  private Stream<Remembering> parts() {
    return Stream.of(estimator, belief, machinery, meter, controller)
        .filter(Remembering.class::isInstance)
        .map(Remembering.class::cast);
  }

  @Override
  public void save(Memory memory) {
    parts().forEach(part -> part.save(memory));
  }

  @Override
  public void restore(Memory memory) {
    parts().forEach(part -> part.restore(memory));
  }

  @Override
  public void close() {
    controller.close();
  }
}
