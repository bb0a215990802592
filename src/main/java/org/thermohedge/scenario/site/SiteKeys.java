package org.thermohedge.scenario.site;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.control.equipment.GridConnection;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.tariff.Rates;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;

/**
 * The equipment that a scenario adds to the building's own.
 *
 * @hidden
 */
public final class SiteKeys {
  public static final Section TOP = new Section(PeakKeys.TOP, BatteryKeys.TOP, GridKeys.TOP);
  private static final ValueType<Schedule<Double>> SHARE = SignalKeys.byTime(number(0, 1));
  private static final Key<DocumentNode> AVAILABLE =
      TOP.add("available", byName(SHARE), "by input, the share of its capacity that may be used");

  /** What may stand beside the size or the power of PV. */
  public static final Section PV = new Section();

  private static final Key<Boolean> CURTAIL =
      PV.add("curtail", flag(), "whether it is turned down when that pays").orElse(false);

  private final SiteSchedules schedules;
  private final GridKeys grid;

  /** Each is made once the period's mean rates are known. */
  private final List<Function<Rates, Equipment>> pieces = new ArrayList<>();

  public SiteKeys(DocumentNode root, ThermalModel model, ThermalModel plant, ScenarioScope scope) {
    schedules = new SiteSchedules(scope);
    BatteryKeys.read(root, scope, schedules).ifPresent(pieces::add);
    grid = GridKeys.read(root, scope);
    boolean curtails = root.get("pv").isMapping() && CURTAIL.in(root.get("pv"));
    if (curtails || grid.importKw() != null || grid.exportKw() != null) {
      pieces.add(mean -> new GridConnection(curtails));
    }
    readAvailability(AVAILABLE.at(root), plant.inputs());
    // Prices are known, so where the two files differ, the plant's schedule holds for both.
    for (ThermalModel building : List.of(model, plant)) {
      for (Input input : building.inputs()) {
        input
            .datasheet()
            .schedules()
            .forEach((key, schedule) -> schedules.add(Rates.keyOf(input, key), schedule));
      }
    }
  }

  private void readAvailability(DocumentNode available, List<Input> inputs) {
    if (available.isPresent() && !available.isMapping()) {
      throw available.expected(
          "shares by input, such as {"
              + inputs.get(0).name()
              + ": {periods: [{from: 11:00, to: 13:00, value: 0}], otherwise: 1}}");
    }
    available.allow(inputs.stream().map(Input::name).toList());
    for (Input input : inputs) {
      DocumentNode node = available.get(input.name());
      node.optional(SHARE::read)
          .ifPresent(
              share -> {
                if (share.values().anyMatch(value -> value * input.max() < input.min())) {
                  throw node.refuse(
                      "leaves less than the input's min of "
                          + DocumentNode.plain(input.min())
                          + ", which says that it is never off. Give the input min_when_on in place of min.");
                }
                schedules.addAlways(Rates.keyOf(input, AVAILABLE.name()), share);
              });
    }
  }

  public GridKeys grid() {
    return grid;
  }

  public Map<String, Signal> schedules() {
    return schedules.byKey();
  }

  /** In the order in which they act. */
  public List<Equipment> equipment(Tariff tariff, int steps) {
    if (pieces.isEmpty()) {
      return List.of();
    }
    Rates mean = tariff.meanOver(steps);
    return pieces.stream().map(piece -> piece.apply(mean)).toList();
  }
}
