package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Operation;
import org.thermohedge.forecast.Weather;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Memory;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Pilot;
import org.thermohedge.simulation.Sensing;
import org.thermohedge.simulation.Setup;
import org.thermohedge.tariff.Rates;

/**
 * One turn of the closed loop, cut at the plant: it takes in how the last step went, plans the one
 * that starts now, and leaves a memory for the next call.
 */
public final class LiveStep {
  /**
   * What a call comes to.
   *
   * @param decision with the first move as the equipment can deliver it
   * @param forgot whether the memory that it was given belongs to another model
   * @param before as much of that memory as this step started from
   * @param finished the step that ends now; null unless the last call planned it
   */
  public record Answer(
      Decision decision,
      Memory memory,
      boolean forgot,
      Memory before,
      @Nullable FinishedStep finished) {}

  /** The move that a call gave, and the start of its step. */
  public record Sent(Instant start, double[] move) {}

  /** How the notice of a repeated call ends. */
  public static final String COUNTS_ONCE = "It is planned again, and counts once.";

  private final Setup setup;
  private final ThermalModel model;
  private final Weather weather;
  private final Recollection past;
  private final Telemetry told;
  private final SensorCheck sensors;
  private final StuckSensors stuck;
  private final KalmanFilter filter;
  private final Consumer<String> notices;
  private final SiteReadings site;
  private @Nullable FinishedStep finished;

  private LiveStep(Setup setup, Recollection past, Consumer<String> notices) {
    this.setup = setup;
    this.past = past;
    this.notices = notices;
    model = setup.model();
    weather = setup.surroundings().weather();
    told = past.told();
    sensors =
        new SensorCheck(
            model,
            setup.period().start(),
            Recollection.LONGEST_PAUSE.plus(setup.period().step()),
            notices);
    site = new SiteReadings(setup, told, notices);
    stuck = new StuckSensors(model, notices);
    Sensing sensing = Objects.requireNonNullElse(setup.sensing(), new Sensing(0, 0, true));
    filter =
        new KalmanFilter(
            model, new double[model.states().size()], sensing.noiseKelvin(), sensing.offset());
  }

  /** Plans the first step of a setup's period. The stored memory is empty at a first call. */
  public static Answer plan(
      Setup setup, Contender contender, Telemetry told, Memory stored, Consumer<String> notices) {
    LiveStep step = new LiveStep(setup, Recollection.of(stored, told, setup, notices), notices);
    try (Pilot pilot = new Pilot(setup, contender, step.filter)) {
      return step.turn(pilot);
    } catch (ControllerFailure e) {
      throw new BadInputException(
          contender.name()
              + " failed at "
              + setup.local(setup.period().start())
              + ": "
              + e.getMessage(),
          e);
    }
  }

  /** What the call that left a memory gave. */
  public static Optional<Sent> lastSent(Memory stored) {
    return stored.get(OpenStep.SLOT).map(step -> new Sent(step.start(), step.move()));
  }

  private Answer turn(Pilot pilot) {
    pilot.restore(past.memory());
    sensors.restore(past.memory());
    stuck.restore(past.memory());
    past.memory()
        .get(OpenStep.SLOT)
        .filter(
            last ->
                !sensors.refute(
                    readings(), comfort(), model.zoneTemperatures(filter.estimate().state())))
        .ifPresentOrElse(last -> finish(last, pilot), () -> start(pilot));
    if (told.state() != null && told.zones() == null) {
      filter.restartAt(told.state());
    }

    site.correct(pilot);
    Decision decision = pilot.decide(0, forecast -> forecast);
    List<Conditions> expected = new ArrayList<>(decision.outlook().forecast());
    expected.set(0, observedOr(expected.get(0), 0, Double.NaN));
    Plan plan = decision.plan();
    List<double[]> moves = new ArrayList<>(plan.moves());
    moves.set(0, pilot.admit(decision, circumstances(expected.get(0))));

    Memory next = Memory.empty();
    pilot.save(next);
    sensors.save(next);
    stuck.save(next);
    past.save(next, model);
    Rates dark = setup.surroundings().tariff().at(0, 0);
    next.put(
        OpenStep.SLOT,
        new OpenStep(
            setup.period().start(),
            moves.get(0),
            expected,
            comfort(),
            plan.firstSetPoints(),
            dark,
            dark.idleKw()));

    Decision admitted =
        new Decision(
            decision.estimate(),
            decision.outlook(),
            new Plan(moves, plan.source(), plan.solution(), plan.setPoints()),
            decision.solveMs());
    site.warnOfOverload(admitted);
    return new Answer(admitted, next, past.ofAnotherModel(), past.memory(), finished);
  }

  /** With no last step to go on from, the equipment is off unless it is told to run. */
  private void start(Pilot pilot) {
    startFilter();
    double[] move = applied(new double[model.inputs().size()]);
    site.keepingTheCharge(
        pilot, () -> pilot.ran(unplanned(move, Map.of(), setup.surroundings().observedAt(0))));
  }

  /** At the state that is told, or else at rest as measured. */
  private void startFilter() {
    boolean first = past.memory().isEmpty();
    if (told.state() != null && (first || told.zones() == null)) {
      filter.restartAt(told.state());
      return;
    }
    double[] zones = sensors.believed(readings(), comfort(), unknown(), unknown());
    stuck.restartAt(zones);
    if (first && Arrays.stream(zones).allMatch(Double::isNaN)) {
      throw new BadInputException(
          "A first plan needs a temperature to start from. Give --measured "
              + model.zones().get(0)
              + "=20.5 in °C, or --state.");
    }
    double[] limits =
        comfort().stream()
            .mapToDouble(band -> Double.isFinite(band.min()) ? band.min() : Double.NaN)
            .toArray();
    Conditions now = setup.surroundings().observedAt(0);
    if (Double.isNaN(now.outdoor() + now.solar())) {
      now =
          observedOr(
              weather.forecast(0, 1, false).get(0).withDraws(now.drawsKw()).during(now.when()),
              0,
              Double.NaN);
    }
    filter.restartAt(
        new Estimate(
            model.steadyState(Telemetry.filled(zones, limits), now), new double[zones.length]));
  }

  /** Takes in the step that the last call planned, and any after it for which none came. */
  private void finish(OpenStep last, Pilot pilot) {
    int start = setup.period().indexOf(last.start());
    double[] move = applied(last.move());
    for (int step = start; step < 0; step++) {
      Conditions observed =
          observedOr(last.expectedAfter(step - start), step, told.outdoorCelsius());
      stuck
          .step(
              setup.period().at(step),
              filter.estimate(),
              move,
              observed,
              step == -1 ? readings() : unknown(),
              told.metersAll())
          .ifPresent(filter::restartAt);
      double[] predicted = predicted(move, observed);
      double[] zones = step == -1 ? measuredAfter(predicted, observed, last.comfort()) : unknown();
      if (start == -1) {
        finished =
            new FinishedStep(
                last.start(), move, observed, last.comfort(), zones, predicted, told.powerKw());
      }
      if (step == start) {
        Circumstances then =
            new Circumstances(
                observed,
                last.rates(setup.surroundings().tariff(), step, observed.solar()),
                last.comfort(),
                filter.estimate().levelled());
        pilot.update(step, new Operation(then, move, last.setPoints(), told.powerKw()), zones);
      } else {
        pilot.ran(unplanned(move, last.setPoints(), observed));
        filter.update(move, observed, zones);
      }
    }
  }

  /** What the inputs did from the filter's present state on: as told, else by their flows. */
  private double[] applied(double[] otherwise) {
    double[] move = otherwise.clone();
    double[] flows = told.flows();
    for (int i = 0; flows != null && i < move.length; i++) {
      Input input = model.inputs().get(i);
      Emitter emitter = input.datasheet().emitter();
      if (emitter != null && !Double.isNaN(flows[i])) {
        double node = emitter.nodeCelsius(filter.estimate().levelled());
        double value = emitter.kwAt(flows[i], node) / input.kwPerUnit();
        if (value <= Telemetry.LARGEST_OVERLOAD * input.max()) {
          move[i] = Math.min(value, input.max());
        } else {
          notices.accept(
              "warning: a flow of %s °C would be far more than %s can give, so it is not used. Check that it is in °C, and not the flow for another circuit."
                  .formatted(Digits.fixed(flows[i], 1), input.name()));
        }
      }
    }
    return Telemetry.filled(told.applied(), move);
  }

  private Operation unplanned(double[] move, Map<String, Double> setPoints, Conditions observed) {
    return new Operation(circumstances(observed), move, setPoints, Double.NaN);
  }

  /** The present step's rates, limits and estimate, with these conditions. */
  private Circumstances circumstances(Conditions conditions) {
    return new Circumstances(
        conditions,
        setup.surroundings().tariff().at(0, conditions.solar()),
        comfort(),
        filter.estimate().levelled());
  }

  private double[] measuredAfter(double[] predicted, Conditions observed, List<Band> limits) {
    if (told.zones() == null && told.state() != null) {
      double[] zones = model.zoneTemperatures(told.state().state());
      double[] offsets = told.state().zoneOffsets();
      Arrays.setAll(zones, zone -> zones[zone] + offsets[zone]);
      return zones;
    }
    double[] flatOut = model.inputs().stream().mapToDouble(Input::max).toArray();
    Conditions undrawn = observed.withDraws(Collections.nCopies(observed.drawsKw().size(), 0.0));
    return sensors.believed(
        stuck.moving(readings()), limits, predicted, predicted(flatOut, undrawn));
  }

  private double[] predicted(double[] move, Conditions conditions) {
    return Prediction.of(model, filter.estimate(), List.of(conditions), List.of(move));
  }

  /** A step as the caller or the weather file has it, and else as it was expected. */
  private Conditions observedOr(Conditions expected, int step, double toldCelsius) {
    double celsius =
        Double.isNaN(toldCelsius) ? weather.actualOutdoor().applyAsDouble(step) : toldCelsius;
    double solar = weather.actualSolar().applyAsDouble(step);
    return new Conditions(
            Double.isNaN(celsius) ? expected.outdoor() : celsius,
            expected.ground(),
            Double.isNaN(solar) ? expected.solar() : solar,
            expected.gains())
        .withDraws(expected.drawsKw())
        .during(expected.when());
  }

  private List<Band> comfort() {
    return setup.surroundings().comfort().get(0);
  }

  private double[] readings() {
    return Objects.requireNonNullElse(told.zones(), unknown());
  }

  private double[] unknown() {
    double[] zones = new double[model.zones().size()];
    Arrays.fill(zones, Double.NaN);
    return zones;
  }
}
