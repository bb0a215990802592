package org.thermohedge.control.rule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * One control loop of a thermostat, on the neediest of the zones that it serves. It drives one
 * input, or several in stages, and counts its demand in units of the quickest of them.
 */
final class Circuit implements Remembering {
  private record LoopState(
      double integral, long startedForEpochSecond, int lastZone, double lastSetPoint) {}

  private static final Slot<LoopState> LOOP =
      new Slot<>("thermostat", LoopState.class, Lifetime.HOURS);

  /** How far inside its limit a tank with only one is reheated. */
  private static final double OPEN_TANK_MARGIN_KELVIN = 5;

  /** A tank that is this share of the hysteresis short of its top counts as full. */
  private static final double NEARLY_FULL = 0.2;

  /** The time in which a heat pump would refill a tank that is still within its limits. */
  private static final int REFILL_MINUTES = 60;

  private final ThermalModel model;
  private final List<Actuator> stages;
  private final Actuator lead;
  private final long sharers;
  private final Rules rules;
  private final HeatingCurve curve;
  private final PiLoop loop;
  private long startedForEpochSecond;
  private double lackKelvin;
  private int lastZone;
  private double lastSetPoint = Double.NaN;

  /** {@code sharers} counts the circuits that pull its zone the same way, itself included. */
  Circuit(
      ThermalModel model, List<Actuator> stages, long sharers, Rules rules, HeatingCurve curve) {
    this.model = model;
    this.stages = stages;
    this.sharers = sharers;
    this.rules = rules;
    this.curve = curve;
    lead =
        stages.stream()
            .max(Comparator.comparingDouble(stage -> stage.pulse()[0] / stage.response()))
            .orElseThrow();
    loop = new PiLoop(lead.pulse());
  }

  boolean onTank() {
    return lead.tank();
  }

  boolean drives(int input) {
    return stages.stream().anyMatch(stage -> stage.index() == input);
  }

  /** What its zone lacked at the last step. */
  double lackKelvin() {
    return lackKelvin;
  }

  /** Starts as if it had been running: at the demand that would keep the zone where it is. */
  void settle(double[] state, Situation now) {
    Conditions weather = now.outlook().forecast().get(0);
    double[] drifted = state;
    for (int step = 0; step < lead.pulse().length; step++) {
      drifted = model.advance(drifted, new double[model.inputs().size()], weather);
    }
    double celsius = model.zoneTemperatures(state)[lead.zone()];
    double driftKelvin = model.zoneTemperatures(drifted)[lead.zone()] - celsius;
    double holding = lead.response() == 0 ? 0 : -driftKelvin / (lead.response() * sharers);
    double demand = Math.max(idle(), Math.min(idle() + range(), holding));
    loop.startAt(rules.heatingCurve() ? 0 : demand);
    lastSetPoint = Double.NaN;
  }

  /** Sets its inputs in a move, within the capacity that the others in it have left. */
  void drive(Situation now, Dispatch move) {
    List<Actuator> order = stages.stream().sorted(cheapestFirst(now)).toList();
    double most = order.stream().mapToDouble(stage -> move.available(stage) * worth(stage)).sum();
    double demand =
        lead.tank() ? tankDemand(now, order.get(0)) : roomDemand(now, order.get(0), most);
    double beyondIdle = demand - idle();
    for (Actuator stage : order) {
      double least = stage.input().min();
      double value =
          Math.min(move.available(stage), least + Math.max(0, beyondIdle) / worth(stage));
      move.set(stage, value);
      beyondIdle -= (value - least) * worth(stage);
    }
  }

  private double roomDemand(Situation now, Actuator first, double most) {
    int steps = rules.optimalStart() ? optimalLeadSteps(now) : preheatSteps();
    int zone = now.neediest(lead, steps);
    Band target = now.strictest(steps, zone);
    lackKelvin = lead.lackKelvin(target, now.zones()[zone]);
    if (Double.isInfinite(lackKelvin)) {
      return reset();
    }
    double least = idle();
    if (first.input().datasheet().cycles()) {
      least = Math.max(least, now.least(first) * worth(first));
      double hysteresis = Math.min(rules.hysteresisKelvin(), target.max() - target.min());
      if (lackKelvin <= (runs(now) ? -hysteresis : 0) || most < least) {
        return idle();
      }
    }
    double feedForward =
        rules.heatingCurve()
            ? feedForward(now, zone, lead.heats() ? target.min() : target.max())
            : 0;
    // Loops on one zone share its error, so that together they have the gain of one.
    return loop.next(lackKelvin / sharers, feedForward, least, most);
  }

  /**
   * Draws come faster than any loop can follow, so a tank keeps a reserve and is refilled in one
   * go.
   */
  private double tankDemand(Situation now, Actuator first) {
    Band band = now.strictest(preheatSteps(), lead.zone());
    double width = band.max() - band.min();
    double reserve =
        rules.tankMarginKelvin().isEmpty()
            ? Double.isInfinite(width) ? OPEN_TANK_MARGIN_KELVIN : width / 2
            : Math.min(rules.tankMarginKelvin().getAsDouble(), width);
    double hysteresis = Math.min(rules.tankHysteresisKelvin(), width - reserve);
    lackKelvin = lead.lackKelvin(band, now.zones()[lead.zone()]) + reserve;
    if (lackKelvin <= (runs(now) ? (NEARLY_FULL - 1) * hysteresis : 0)) {
      return idle();
    }
    double peak = Arrays.stream(lead.pulse()).map(Math::abs).max().orElseThrow();
    // A pump that is quicker than it has to be only makes its flow hotter.
    boolean gently = first.input().datasheet().copFollowsFlow() && lackKelvin < reserve;
    double steps = gently ? Math.max(1, (double) REFILL_MINUTES / model.stepMinutes()) : 1;
    return Math.max(
        now.least(first) * worth(first), (lackKelvin + hysteresis) / (peak * sharers * steps));
  }

  /**
   * The curve's demand for a set point. The loop is tuned to follow a new set point by itself, so
   * the curve's own step at such a change is taken out of the integral.
   */
  private double feedForward(Situation now, int zone, double setPoint) {
    double demand = curveDemand(now, zone, setPoint);
    if (!Double.isNaN(lastSetPoint)) {
      loop.startAt(loop.integral() + curveDemand(now, lastZone, lastSetPoint) - demand);
    }
    lastZone = zone;
    lastSetPoint = setPoint;
    return demand;
  }

  private double curveDemand(Situation now, int zone, double setPoint) {
    return idle() + range() * curve.share(lead, zone, setPoint, now);
  }

  /**
   * How far ahead the limits count now: to the last one that full power, if it came only after this
   * step, would not reach with time left for the loop to settle. A start is not taken back.
   */
  private int optimalLeadSteps(Situation now) {
    long stepSeconds = 60L * model.stepMinutes();
    int longest = Math.min(preheatSteps(), now.outlook().horizon() - 1);
    int settling = Math.min(longest, loop.settlingSteps());
    List<double[]> reached = curve.afterALateStart(lead, longest - settling + 1, now);
    for (int ahead = settling + 1; ahead <= longest; ahead++) {
      for (int zone : lead.served()) {
        Band later = now.band(ahead, zone);
        boolean tightens =
            lead.lackKelvin(later, 0) > lead.lackKelvin(now.band(ahead - 1, zone), 0);
        if (tightens && lead.lackKelvin(later, reached.get(ahead - settling)[zone]) > 0) {
          startedForEpochSecond =
              Math.max(startedForEpochSecond, now.epochSecond() + ahead * stepSeconds);
        }
      }
    }
    long started = (startedForEpochSecond - now.epochSecond()) / stepSeconds;
    return (int) Math.max(settling, Math.min(longest, started));
  }

  /** Takes its inputs out of a move, and forgets the demand that had built up. */
  void switchOff(Dispatch move) {
    reset();
    stages.forEach(stage -> move.set(stage, stage.input().min()));
  }

  private double reset() {
    lastSetPoint = Double.NaN;
    loop.startAt(rules.heatingCurve() ? 0 : idle());
    return idle();
  }

  private boolean runs(Situation now) {
    return stages.stream().anyMatch(now::runs);
  }

  private int preheatSteps() {
    return rules.preheatSteps(model.stepMinutes());
  }

  /** The demand that one unit of an input meets. */
  private double worth(Actuator stage) {
    return stages.size() == 1 ? 1 : stage.response() / lead.response();
  }

  private double idle() {
    return stages.stream().mapToDouble(stage -> stage.input().min() * worth(stage)).sum();
  }

  private double range() {
    return stages.stream().mapToDouble(stage -> stage.input().max() * worth(stage)).sum() - idle();
  }

  /**
   * By what a unit of demand costs. Where power is free or pays, the input that needs less is still
   * first.
   */
  private Comparator<Actuator> cheapestFirst(Situation now) {
    double outdoor = now.outdoorCelsius();
    return Comparator.comparingDouble(
            (Actuator stage) ->
                Math.max(0, now.rates().hourlyCostPerUnit(stage.input(), outdoor)) / worth(stage))
        .thenComparingDouble(stage -> stage.input().boughtKwPerUnit(outdoor) / worth(stage));
  }

  @Override
  public void save(Memory memory) {
    memory.put(
        slot(), new LoopState(loop.integral(), startedForEpochSecond, lastZone, lastSetPoint));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(slot())
        .ifPresent(
            saved -> {
              loop.startAt(saved.integral());
              startedForEpochSecond = saved.startedForEpochSecond();
              lastZone = saved.lastZone();
              lastSetPoint = saved.lastSetPoint();
            });
  }

  /** An integral means something else beside a curve or other stages, so those are in the name. */
  private Slot<LoopState> slot() {
    return LOOP.of(
        (rules.heatingCurve() ? "trim" : "integral")
            + stages.stream().map(Actuator::index).toList());
  }
}
