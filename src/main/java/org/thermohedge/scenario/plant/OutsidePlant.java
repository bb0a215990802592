package org.thermohedge.scenario.plant;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.section;

import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.wiring.Drive;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/** A scenario's {@code plant}, where that is not one of our models. */
public abstract sealed class OutsidePlant permits FmuKeys, BoptestKeys {

  final DocumentNode root;
  final DocumentNode keys;
  final PlantScope scope;

  OutsidePlant(DocumentNode root, PlantScope scope, Section known) {
    this.root = root;
    this.scope = scope;
    keys = known.check(root.get("plant"));
  }

  /** The keys of each kind of plant. */
  public static ValueType<DocumentNode> type() {
    return anyOf(
        section(FmuKeys.KEYS)
            .with("required", List.of(WiringKeys.ZONES.name(), WiringKeys.INPUTS.name())),
        section(BoptestKeys.KEYS));
  }

  /** Reads a {@code plant} that is keys with values. */
  public static OutsidePlant read(DocumentNode root, PlantScope scope) {
    DocumentNode keys = root.get("plant");
    if (FmuKeys.FMU.isIn(keys) == BoptestKeys.SERVICE.isIn(keys)) {
      throw keys.refuse(
          "needs either fmu, with the path of an FMU, or boptest, with the address of a BOPTEST"
              + " service. Give it one of the two, or the name of a model file in place of keys.");
    }
    return FmuKeys.FMU.isIn(keys) ? new FmuKeys(root, scope) : new BoptestKeys(root, scope);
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

  /**
   * Checks the bindings, and gives what starts one plant for a controller.
   *
   * @param alone whether one run leaves the plant to its own control
   */
  public Supplier<Plant> starter(
      ThermalModel model,
      TimeGrid period,
      Surroundings surroundings,
      boolean alone,
      PlantSeries series) {
    Ports ports = ports(model);
    Wiring wiring = new WiringKeys(ports, this::echo, scope::notice).read(bindings(model), model);
    if (alone) {
      wiring.drives().forEach(drive -> checkOwnControl(drive, wiring));
    }
    return plants(ports, wiring, period, surroundings, series);
  }

  private void checkOwnControl(Drive drive, Wiring wiring) {
    String name = drive.input().name();
    if (drive.shown() == null && wiring.power().isEmpty()) {
      throw WiringKeys.POWER
          .at(keys)
          .refuse(
              "is missing, and nothing else shows what the plant's own control does with "
                  + name
                  + ", so a controller of the type plant cannot be billed. Name the plant's power.");
    }
    if (drive.shown() == null) {
      scope.notice(
          "Nothing shows what the plant's own control does with "
              + name
              + ", so its column is 0 for the type plant, whose stored heat then means little. Its binding can name a measured heat.");
    }
    if (!controlsItself(drive.wire().port())) {
      scope.notice(
          "warning: under the type plant, "
              + drive.wire().port().name()
              + " keeps its start value, so that is a fair rival only if the FMU then runs a control of its own.");
    }
  }

  /** The keys that bind variables to this building; null stands for none yet. */
  DocumentNode bindings(@Nullable ThermalModel model) {
    return keys;
  }

  abstract Ports ports(ThermalModel model);

  /** The variable that shows an input while the plant controls it. */
  abstract Optional<Port> echo(Port input);

  /** Whether the plant is known to set an input itself while it is not sent. */
  abstract boolean controlsItself(Port input);

  abstract Supplier<Plant> plants(
      Ports ports, Wiring wiring, TimeGrid period, Surroundings surroundings, PlantSeries series);

  Duration timeLimit() {
    return Duration.ofMillis(Math.round(WiringKeys.TIMEOUT.in(keys) * 1000));
  }

  /** Time 0 on the plant's clock: 1 January, 00:00 standard time, of a period's year. */
  Instant timeZero(Instant periodStart) {
    ZoneOffset standard = scope.timezone().getRules().getStandardOffset(periodStart);
    return Year.from(periodStart.atOffset(standard)).atDay(1).atStartOfDay().toInstant(standard);
  }
}
