package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.building.StoredHeat;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Operation;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Pilot;
import org.thermohedge.simulation.Setup;
import org.thermohedge.tariff.Charge;
import org.thermohedge.tariff.Meter;
import org.thermohedge.tariff.Rates;

/**
 * Bills each live step, and runs a thermostat beside the controller on a copy of the building.
 *
 * <pre>
 * copy = the estimate + d,   d ← Φ d + Γu (the thermostat's move − the real one)
 * </pre>
 *
 * <p>So the copy meets the real sunshine, visitors and open windows, and only the effect of the
 * other heat is left to the model. After a missed call it starts level with the building again.
 */
public final class Logbook {
  /**
   * The step that is under way.
   *
   * @param difference d at its start
   * @param thermostat all that the thermostat's side of the loop remembers
   */
  private record OpenEntry(
      Instant start,
      double forecast,
      Rates rates,
      Map<String, Double> setPoints,
      double[] thermostatMove,
      double[] difference,
      Memory thermostat) {}

  private static final Slot<OpenEntry> OPEN =
      new Slot<>("live.logbook", OpenEntry.class, Lifetime.MODEL);

  private final Setup setup;
  private final ThermalModel model;
  private final LiveStep.Answer answer;
  private final Outlook outlook;
  private final KalmanFilter copy;
  private double[] difference;

  private Logbook(Setup setup, LiveStep.Answer answer) {
    this.setup = setup;
    this.answer = answer;
    model = setup.model();
    outlook = answer.decision().outlook();
    difference = new double[model.states().size()];
    copy = new KalmanFilter(model, difference, 0, true);
  }

  /**
   * Adds its own state to an answer's memory, and returns the step that has just ended, if it saw
   * that begin.
   *
   * @param setup the scenario as it was loaded for the thermostat
   */
  public static Optional<LoggedStep> keep(
      Setup setup, Contender thermostat, LiveStep.Answer answer) {
    Logbook book = new Logbook(setup, answer);
    try (Pilot pilot = new Pilot(setup, thermostat, book.copy)) {
      Optional<LoggedStep> ended = book.close(pilot);
      if (ended.isEmpty()) {
        book.realBattery().ifPresent(pilot::measured);
      }
      book.open(pilot);
      return ended;
    }
  }

  private Optional<LoggedStep> close(Pilot pilot) {
    Optional<OpenEntry> last = answer.before().get(OPEN);
    FinishedStep step = answer.finished();
    if (last.isEmpty()) {
      return Optional.empty();
    }
    OpenEntry entry = last.get();
    if (step == null || !step.start().equals(entry.start())) {
      pilot.restore(entry.thermostat().lasting(Lifetime.MODEL));
      return Optional.empty();
    }
    pilot.restore(entry.thermostat());
    double[] otherHeat = entry.thermostatMove().clone();
    Arrays.setAll(otherHeat, i -> otherHeat[i] - step.move()[i]);
    difference = model.respond(entry.difference(), otherHeat);
    double[] zones = sum(step.zones(), model.zoneTemperatures(difference));
    Circumstances then =
        new Circumstances(
            step.observed(), entry.rates(), step.comfort(), copy.estimate().levelled());
    Circumstances real =
        new Circumstances(
            step.observed(), entry.rates(), step.comfort(), less(then.state(), entry.difference()));

    Charge measured =
        bill(answer.before(), new Operation(real, step.move(), entry.setPoints(), step.powerKw()));
    Charge modelled =
        bill(answer.before(), new Operation(real, step.move(), entry.setPoints(), Double.NaN));
    Charge other = bill(entry.thermostat(), asThermostat(then, entry));
    pilot.update(-1, asThermostat(then, entry), zones);
    return Optional.of(
        new LoggedStep(
            step,
            entry.forecast(),
            entry.rates().price(),
            measured.boughtKw(),
            measured.cost(),
            modelled.cost(),
            new LoggedStep.Alternative(
                other.boughtKw(), other.cost(), zones, storedHeatValue() + chargeValue(pilot))));
  }

  private static Operation asThermostat(Circumstances then, OpenEntry entry) {
    return new Operation(then, entry.thermostatMove(), Map.of(), Double.NaN);
  }

  /** A step's bill, with the equipment and the meter as a memory has them at its start. */
  private Charge bill(Memory atStart, Operation step) {
    outlook.terms().equipmentOf(model).restored(atStart).run(step);
    Meter meter = new Meter(setup.surroundings().tariff(), model);
    meter.restore(atStart);
    return meter.charge(step.load());
  }

  private Optional<Battery> realBattery() {
    return Battery.among(setup.surroundings().equipment())
        .map(battery -> battery.restored(answer.memory()));
  }

  /** What the thermostat's battery holds beyond the real one, at the horizon's mean price. */
  private double chargeValue(Pilot pilot) {
    return SiteReadings.batteryOf(setup, pilot)
        .map(
            own ->
                (own.kwh() - realBattery().orElseThrow().kwh())
                    * own.ratings().worthPerKwh(Rates.mean(outlook.terms().rates())))
        .orElse(0.0);
  }

  /** At the horizon's mean price and weather. */
  private double storedHeatValue() {
    double outdoor = Conditions.mean(outlook.forecast()).outdoor();
    Rates rates = Rates.mean(outlook.terms().rates());
    List<Band> limits = outlook.comfort().get(0);
    double[] perKelvin =
        StoredHeat.valuePerKelvin(
            model,
            model.inputs().stream()
                .mapToDouble(
                    input -> rates.hourlyCostPerUnit(input, outdoor) * model.stepMinutes() / 60)
                .toArray(),
            zone -> outdoor > limits.get(zone).min());
    double value = 0;
    for (int state = 0; state < perKelvin.length; state++) {
      value += perKelvin[state] * difference[state];
    }
    return value;
  }

  private void open(Pilot pilot) {
    Estimate real = answer.decision().estimate();
    copy.restartAt(new Estimate(sum(real.state(), difference), real.zoneOffsets()));
    Decision decision = pilot.decide(0, forecast -> forecast);
    Conditions expected = outlook.forecast().get(0);
    Rates rates = outlook.terms().rates().get(0);
    double[] move =
        pilot.admit(
            decision,
            new Circumstances(
                expected, rates, outlook.comfort().get(0), copy.estimate().levelled()));
    Memory thermostat = Memory.empty();
    pilot.save(thermostat);
    answer
        .memory()
        .put(
            OPEN,
            new OpenEntry(
                outlook.now(),
                expected.outdoor(),
                rates,
                answer.decision().plan().firstSetPoints(),
                move,
                difference,
                thermostat));
  }

  private static double[] sum(double[] a, double[] b) {
    double[] sum = a.clone();
    Arrays.setAll(sum, i -> a[i] + b[i]);
    return sum;
  }

  private static double[] less(double[] a, double[] b) {
    return sum(a, Arrays.stream(b).map(value -> -value).toArray());
  }
}
