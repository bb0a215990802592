package org.thermohedge.scenario.plant;

import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.WiredPlant;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/** A scenario's {@code plant}, where that is not one of our models. */
public abstract sealed class OutsidePlant permits FmuKeys, BoptestKeys {
  private static final double DEFAULT_TIME_LIMIT_SECONDS = 60;
  private static final double LONGEST_TIME_LIMIT_SECONDS = 86_400;

  final DocumentNode root;
  final DocumentNode keys;
  final PlantScope scope;

  OutsidePlant(DocumentNode root, PlantScope scope, String... ownKeys) {
    this.root = root;
    this.scope = scope;
    List<String> known = new ArrayList<>(List.of(ownKeys));
    known.addAll(List.of("inputs", "zones", "power", "parameters", "timeout_seconds"));
    keys = root.get("plant").allow(known);
  }

  /** Reads a {@code plant} that is keys with values. */
  public static OutsidePlant read(DocumentNode root, PlantScope scope) {
    DocumentNode keys = root.get("plant");
    if (keys.get("fmu").isPresent() == keys.get("boptest").isPresent()) {
      throw keys.refuse(
          "needs either fmu, with the path of an FMU, or boptest, with the address of a BOPTEST"
              + " service. Give it one of the two, or the name of a model file in place of keys.");
    }
    return keys.get("fmu").isPresent() ? new FmuKeys(root, scope) : new BoptestKeys(root, scope);
  }

  /** A model file's keys for a building that has the bound zones and inputs, and nothing true. */
  public DocumentNode standIn() {
    return StandIn.of(bindings(null));
  }

  /** The scenario with what the plant supplies filled in. */
  public abstract DocumentNode completed(ThermalModel model);

  /** Whether the plant is fed with this, or its weather has it for {@code identify} to use. */
  public abstract boolean uses(Disturbance disturbance);

  /** These rooms' limits at the end of each step, if the plant supplies them. */
  public Optional<List<List<Band>>> bands(ThermalModel model, List<String> rooms, TimeGrid grid) {
    return Optional.empty();
  }

  /** Checks the bindings, and gives what starts one plant for a controller. */
  public Supplier<Plant> starter(ThermalModel model, TimeGrid period, Surroundings surroundings) {
    Ports ports = ports(model);
    Wiring wiring = new WiringKeys(ports, scope::notice).read(bindings(model), model);
    Supplier<Simulator> simulators =
        simulators(ports, wiring, period, surroundings.conditionsAt(0));
    return () ->
        new WiredPlant(simulators.get(), wiring, step -> limits(surroundings.comfort().get(step)));
  }

  /** The keys that bind variables to this building; null stands for none yet. */
  DocumentNode bindings(@Nullable ThermalModel model) {
    return keys;
  }

  abstract Ports ports(ThermalModel model);

  abstract Supplier<Simulator> simulators(
      Ports ports, Wiring wiring, TimeGrid period, Conditions first);

  Duration timeLimit() {
    double seconds =
        keys.get("timeout_seconds")
            .optional(limit -> limit.number(0.1, LONGEST_TIME_LIMIT_SECONDS))
            .orElse(DEFAULT_TIME_LIMIT_SECONDS);
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  /** Time 0 on the plant's clock: 1 January, 00:00 standard time, of a period's year. */
  Instant timeZero(Instant periodStart) {
    ZoneOffset standard = scope.timezone().getRules().getStandardOffset(periodStart);
    return Year.from(periodStart.atOffset(standard)).atDay(1).atStartOfDay().toInstant(standard);
  }

  private static WiredPlant.ZoneLimits limits(List<Band> bands) {
    return new WiredPlant.ZoneLimits(
        bands.stream().mapToDouble(Band::min).toArray(),
        bands.stream().mapToDouble(Band::max).toArray());
  }
}
