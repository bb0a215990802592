package org.thermohedge.simulation.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * Finds sensors that repeat one value while the zone must have moved.
 *
 * <p>A room may hold still where a wrong model has it drift, so the model's drift alone proves
 * nothing. The sensor must also have missed a <em>change</em> of the heat or the weather, since any
 * building responds to that: one that it could resolve while it stood, or a large one as it
 * stopped.
 */
final class StuckSensors implements Remembering {
  private static final Duration SHORTEST_SPELL = Duration.ofHours(3);
  private static final double DRIFT_KELVIN = 1.5;
  private static final double LARGE_DRIFT_KELVIN = 3;
  private static final double NOISE_KELVIN = 0.15;
  private static final double[] RESOLUTIONS_KELVIN = {1, 0.5, 0.2, 0.1};

  /** A tank is stratified, and its draws are guesses. */
  private static final double TANK_FACTOR = 5;

  /**
   * The state's response to all that differs from one step: d ← Φ d + drive − reference, where a
   * drive is what a step's heat and weather add to the state.
   */
  private record ChangeResponse(double[] reference, double[] state) {
    static ChangeResponse to(double[] reference) {
      return new ChangeResponse(reference, new double[reference.length]);
    }

    ChangeResponse after(ThermalModel model, double[] move, Conditions weather) {
      double[] next = model.advance(state, move, weather);
      Arrays.setAll(next, i -> next[i] - reference[i]);
      return new ChangeResponse(reference, next);
    }
  }

  /**
   * A time through which a sensor has repeated itself.
   *
   * @param predicted the estimate by the model alone, without even the first of those readings
   * @param within the response to changes since its first step
   * @param fromBefore the same since the step before it
   */
  private record Spell(
      Instant start,
      Estimate predicted,
      ChangeResponse within,
      ChangeResponse fromBefore,
      boolean stuck) {}

  private record Watched(
      double[] readings,
      double[] resolutions,
      double[] lastDrive,
      @Nullable Estimate lastPredicted,
      Map<String, Spell> spells) {}

  private static final Slot<Watched> WATCHED =
      new Slot<>("live.stuck_sensors", Watched.class, Lifetime.HOURS);

  private final ThermalModel model;
  private final Consumer<String> notices;
  private final Map<String, Spell> spells = new TreeMap<>();
  private double[] lastReadings;
  private double[] resolutions;
  private double[] lastDrive = new double[0];
  private @Nullable Estimate lastPredicted;

  StuckSensors(ThermalModel model, Consumer<String> notices) {
    this.model = model;
    this.notices = notices;
    lastReadings = new double[model.zones().size()];
    resolutions = new double[lastReadings.length];
    Arrays.fill(lastReadings, Double.NaN);
    Arrays.fill(resolutions, RESOLUTIONS_KELVIN[0]);
  }

  /**
   * Takes in a step.
   *
   * @param before the estimate at its start
   * @param readings at its end; NaN where there is none
   * @param metered whether the move was measured, and not just asked for
   * @return the estimate at its start without the readings of a sensor that is now found stuck
   */
  Optional<Estimate> step(
      Instant start,
      Estimate before,
      double[] move,
      Conditions weather,
      double[] readings,
      boolean metered) {
    double[] drive = model.advance(new double[before.state().length], move, weather);
    Optional<Estimate> cleared = Optional.empty();
    for (int zone = 0; zone < readings.length; zone++) {
      String name = model.zones().get(zone);
      boolean repeats = readings[zone] == lastReadings[zone];
      if (repeats && !spells.containsKey(name)) {
        double[] earlier = lastDrive.length > 0 ? lastDrive : metered ? drive : atRest(before);
        spells.put(
            name,
            new Spell(
                start,
                Objects.requireNonNullElse(lastPredicted, before),
                ChangeResponse.to(drive),
                ChangeResponse.to(earlier),
                false));
      } else if (!repeats && !Double.isNaN(readings[zone])) {
        spells.remove(name);
      }
      Spell spell = spells.get(name);
      if (spell != null) {
        Spell next = after(spell, zone, move, weather, repeats ? hours(spell, start) : 0);
        spells.put(name, next);
        cleared = next.stuck() && !spell.stuck() ? Optional.of(spell.predicted()) : cleared;
        if (next.stuck() && repeats) {
          warn(zone, next, hours(spell, start));
        }
      }
    }
    lastDrive = drive;
    lastPredicted = advanced(before, move, weather);
    read(readings);
    return cleared;
  }

  /** For a filter that starts again from these readings. */
  void restartAt(double[] readings) {
    spells.clear();
    lastPredicted = null;
    read(readings);
  }

  /** Notes the readings, and how fine each sensor has shown itself to be. */
  private void read(double[] readings) {
    for (int zone = 0; zone < readings.length; zone++) {
      double celsius = readings[zone];
      if (!Double.isNaN(celsius)) {
        lastReadings[zone] = celsius;
        double shown =
            Arrays.stream(RESOLUTIONS_KELVIN)
                .filter(step -> Math.abs(Math.IEEEremainder(celsius, step)) < 1e-6)
                .findFirst()
                .orElse(RESOLUTIONS_KELVIN[RESOLUTIONS_KELVIN.length - 1]);
        resolutions[zone] = Math.min(resolutions[zone], shown);
      }
    }
  }

  /** The readings, with NaN for those of stuck sensors. */
  double[] moving(double[] readings) {
    double[] kept = readings.clone();
    spells.forEach(
        (name, spell) -> {
          if (spell.stuck()) {
            kept[model.zones().indexOf(name)] = Double.NaN;
          }
        });
    return kept;
  }

  /** The drive that would keep a state as it is. */
  private double[] atRest(Estimate estimate) {
    double[] drive = model.respond(estimate.state(), new double[model.inputs().size()]);
    Arrays.setAll(drive, i -> estimate.state()[i] - drive[i]);
    return drive;
  }

  private double hours(Spell spell, Instant stepStart) {
    return (Duration.between(spell.start(), stepStart).toMinutes() + model.stepMinutes()) / 60.0;
  }

  private Spell after(Spell spell, int zone, double[] move, Conditions weather, double hours) {
    Estimate predicted = advanced(spell.predicted(), move, weather);
    ChangeResponse within = spell.within().after(model, move, weather);
    ChangeResponse fromBefore = spell.fromBefore().after(model, move, weather);
    // A tank from which nobody draws stays warm, so only heat that does not show counts there.
    double scale = model.isTank(zone) ? 1 / TANK_FACTOR : Math.signum(drift(predicted, zone));
    double drift = scale * drift(predicted, zone);
    double missed = scale * model.zoneTemperatures(within.state())[zone];
    double missedAtFirst =
        Math.min(drift, scale * model.zoneTemperatures(fromBefore.state())[zone]);
    boolean stuck =
        hours >= SHORTEST_SPELL.toHours()
            && ((drift > DRIFT_KELVIN && missed > resolutions[zone] + NOISE_KELVIN)
                || (missedAtFirst > DRIFT_KELVIN && missed > resolutions[zone])
                || missedAtFirst > LARGE_DRIFT_KELVIN);
    return new Spell(spell.start(), predicted, within, fromBefore, spell.stuck() || stuck);
  }

  private Estimate advanced(Estimate estimate, double[] move, Conditions weather) {
    return new Estimate(model.advance(estimate.state(), move, weather), estimate.zoneOffsets());
  }

  private double drift(Estimate predicted, int zone) {
    return model.zoneTemperatures(predicted.state())[zone]
        + predicted.zoneOffsets()[zone]
        - lastReadings[zone];
  }

  private void warn(int zone, Spell spell, double hours) {
    notices.accept(
        "warning: %s has read %s °C for %s h although its heat or the weather has changed, and by the model it is at %s °C. The sensor seems stuck, and is not used until it moves. Check it and its battery, and that the heating does as planned."
            .formatted(
                model.zones().get(zone),
                Digits.significant(lastReadings[zone], 4),
                Digits.significant(hours, 3),
                Digits.fixed(lastReadings[zone] + drift(spell.predicted(), zone), 1)));
  }

  @Override
  public void save(Memory memory) {
    memory.put(
        WATCHED,
        new Watched(
            lastReadings.clone(),
            resolutions.clone(),
            lastDrive,
            lastPredicted,
            new TreeMap<>(spells)));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(WATCHED)
        .ifPresent(
            saved -> {
              lastReadings = saved.readings().clone();
              resolutions = saved.resolutions().clone();
              lastDrive = saved.lastDrive();
              lastPredicted = saved.lastPredicted();
              spells.putAll(saved.spells());
            });
  }
}
