package org.thermohedge.scenario.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Section;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.tariff.Rates;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Signal;
/**
 * The equipment that a scenario adds to the building's own.
 *
 * @hidden
 */
public final class SiteKeys {
  public static final Section TOP = new Section(PeakKeys.TOP, BatteryKeys.TOP);

  private final SiteSchedules schedules;

  /** Each is made once the period's mean rates are known. */
  private final List<Function<Rates, Equipment>> pieces = new ArrayList<>();

  public SiteKeys(DocumentNode root, ScenarioScope scope) {
    schedules = new SiteSchedules(scope);
BatteryKeys.read(root, scope, schedules).ifPresent(pieces::add);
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
