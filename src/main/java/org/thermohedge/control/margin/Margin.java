package org.thermohedge.control.margin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive.Feedback;
import org.thermohedge.control.Band;
import org.thermohedge.lp.Vectors;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * The margin on one limit of one zone, in K inwards, and what the equipment does for that limit.
 */
final class Margin implements Remembering {
  private record Held(
      double kelvin,
      double flatOutHours,
      double idleHours,
      double kelvinBeforeSpell,
      @Nullable MarginNeed need) {}

  private static final Slot<Held> HELD = new Slot<>("margin", Held.class, Lifetime.BUILDING);
  private static final double WIDEST_KELVIN = 3;

  /** Equipment that has been flat out for so long gains little from a margin. */
  private static final double FLAT_OUT_HOURS = 3;

  /**
   * A little margin still starts flat-out equipment sooner. Equipment that is too weak gets this
   * much in all. Equipment that only started late gets this much more for each such spell.
   */
  private static final double FLAT_OUT_KELVIN = 0.5;

  /** A spell that is longer is no recovery from a setback, whatever the model says. */
  private static final double LONGEST_RECOVERY_HOURS = 24;

  /** A limit that nothing has worked for in so long is out of season. */
  private static final double IDLE_HOURS = 24;

  /** Within this share of its range, an input is at the end of it. */
  private static final double AT_THE_END = 0.02;

  private final ThermalModel model;
  private final String name;
  private final int zone;
  private final boolean lower;
  private final List<Input> inputs;
  private final int[] helpers;
  private final int[] opponents;
  private double kelvin;
  private double flatOutHours;
  private double kelvinBeforeSpell;
  private boolean tooWeak;
  private MarginNeed need = MarginNeed.UNKNOWN;
  private double idleHours = IDLE_HOURS;

  Margin(ThermalModel model, int zone, boolean lower, double kelvin) {
    name = model.zones().get(zone) + (lower ? "_min" : "_max");
    this.model = model;
    this.zone = zone;
    this.lower = lower;
    this.kelvin = kelvin;
    inputs = model.inputs();
    helpers = pulling(model, zone, lower ? 1 : -1);
    opponents = pulling(model, zone, lower ? -1 : 1);
  }

  /** The inputs that are meant for a zone; if it has none, those that reach it. */
  private static int[] pulling(ThermalModel model, int zone, int direction) {
    double[] gain = model.steadyGain()[zone];
    boolean served = IntStream.range(0, gain.length).anyMatch(i -> model.serves(i, zone));
    return IntStream.range(0, gain.length)
        .filter(i -> gain[i] * direction > 0 && (!served || model.serves(i, zone)))
        .toArray();
  }

  Detail column() {
    return Detail.MARGIN.of(name);
  }

  int zone() {
    return zone;
  }

  double kelvin() {
    return kelvin;
  }

  /** How far outside the limit a step ended; negative inside, NaN if it was not measured. */
  double excessKelvin(Feedback step) {
    Band band = step.comfort().get(zone);
    return lower ? band.min() - step.zones()[zone] : step.zones()[zone] - band.max();
  }

  /** Takes in what the equipment did in a step. */
  void watch(Feedback step, double hours) {
    double outdoor = step.observed().outdoor();
    boolean working = IntStream.of(helpers).anyMatch(i -> share(step, i, outdoor) > 0);
    boolean flatOut =
        IntStream.of(helpers).allMatch(i -> machineShare(step, i, outdoor) >= 1 - AT_THE_END)
            && IntStream.of(opponents).allMatch(i -> share(step, i, outdoor) <= AT_THE_END);
    kelvinBeforeSpell = flatOutHours == 0 ? kelvin : kelvinBeforeSpell;
    flatOutHours = flatOut ? flatOutHours + hours : 0;
    tooWeak =
        flatOutHours > LONGEST_RECOVERY_HOURS || (flatOutHours >= FLAT_OUT_HOURS && !holds(step));
    idleHours = working && Double.isFinite(excessKelvin(step)) ? 0 : idleHours + hours;
    // A day on which the equipment had nothing to do says nothing of the margin that it needs.
    if (idleHours < IDLE_HOURS && Double.isFinite(excessKelvin(step))) {
      need = need.after(kelvin + excessKelvin(step), hours);
    }
  }

  /** Whether this move would keep the limit for good in this weather, by the model. */
  private boolean holds(Feedback step) {
    double[] noTargets = new double[model.zones().size()];
    Arrays.fill(noTargets, Double.NaN);
    double settled =
        model.zoneTemperatures(model.steadyState(noTargets, step.observed()))[zone]
            + Vectors.dot(model.steadyGain()[zone], step.move());
    Band band = step.comfort().get(zone);
    return lower ? settled >= band.min() : settled <= band.max();
  }

  private double share(Feedback step, int i, double outdoor) {
    double range = inputs.get(i).maxAt(outdoor) - inputs.get(i).min();
    return range <= 0 ? 0 : (step.move()[i] - inputs.get(i).min()) / range;
  }

  private double machineShare(Feedback step, int input, double outdoor) {
    boolean fixed = inputs.get(input).maxAt(outdoor) <= inputs.get(input).min();
    return fixed ? 1 : model.machineLoad(input, step.move(), outdoor);
  }

  /** Whether the equipment is flat out for lack of power, and not for starting late. */
  boolean tooWeak() {
    return tooWeak;
  }

  /** Whether less margin would save anything. */
  boolean costs() {
    return idleHours < IDLE_HOURS ? kelvin > -WIDEST_KELVIN : kelvin > 0;
  }

  /** In a run whose discomfort is mostly for lack of power, no spell adds to the margin. */
  void move(double byKelvin, boolean underpowered) {
    double allowed =
        flatOutHours < FLAT_OUT_HOURS
            ? WIDEST_KELVIN
            : FLAT_OUT_KELVIN + (tooWeak || underpowered ? 0 : Math.max(0, kelvinBeforeSpell));
    double highest = Math.max(kelvin, Math.min(WIDEST_KELVIN, allowed));
    double lowest = Math.min(kelvin, idleHours < IDLE_HOURS ? -WIDEST_KELVIN : 0);
    kelvin = Math.max(lowest, Math.min(highest, kelvin + byKelvin));
  }

  /** Gives up what the last days have shown to be more than enough. */
  void shed() {
    kelvin = Math.min(kelvin, need.ampleKelvin());
  }

  /** Gives way to the zone's other limit, where the band is too narrow for both margins. */
  void capAt(double most) {
    kelvin = Math.max(-WIDEST_KELVIN, Math.min(kelvin, most));
  }

  @Override
  public void save(Memory memory) {
    memory.put(HELD.of(name), new Held(kelvin, flatOutHours, idleHours, kelvinBeforeSpell, need));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(HELD.of(name))
        .ifPresent(
            saved -> {
              kelvin = saved.kelvin();
              flatOutHours = saved.flatOutHours();
              idleHours = saved.idleHours();
              kelvinBeforeSpell = saved.kelvinBeforeSpell();
              need = Objects.requireNonNullElse(saved.need(), MarginNeed.UNKNOWN);
            });
  }
}
