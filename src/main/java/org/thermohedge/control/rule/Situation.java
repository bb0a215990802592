package org.thermohedge.control.rule;

import java.util.Arrays;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.tariff.Rates;

/**
 * What a rule reads at one step: the zones, their limits less the margin, and what each input can
 * do.
 */
record Situation(
    Estimate estimate, Outlook outlook, double[] zones, double marginKelvin, InputRange[] ranges) {
  static Situation of(ThermalModel model, Estimate estimate, Outlook outlook, double marginKelvin) {
    double[] zones = model.zoneTemperatures(estimate.state());
    Arrays.setAll(zones, zone -> zones[zone] + estimate.zoneOffsets()[zone]);
    Circumstances now =
        new Circumstances(
            outlook.forecast().get(0),
            outlook.terms().rates().get(0),
            outlook.comfort().get(0),
            estimate.levelled());
    return new Situation(
        estimate, outlook, zones, marginKelvin, outlook.terms().equipmentOf(model).ranges(now, 0));
  }

  Rates rates() {
    return outlook.terms().rates().get(0);
  }

  /** The lowest value of an input while it runs. */
  double least(Actuator actuator) {
    return ranges[actuator.index()].least();
  }

  double outdoorCelsius() {
    return outlook.forecast().get(0).outdoor();
  }

  long epochSecond() {
    return outlook.now().getEpochSecond();
  }

  boolean runs(Actuator actuator) {
    return ranges[actuator.index()].running();
  }

  Band band(int ahead, int zone) {
    return outlook.comfort().get(ahead).get(zone).narrowedBy(marginKelvin);
  }

  /** The strictest limits up to so many steps ahead, as far as they lie inside the present ones. */
  Band strictest(int steps, int zone) {
    Band target = band(0, zone);
    for (int ahead = 1; ahead <= steps && ahead < outlook.horizon(); ahead++) {
      target = target.towards(band(ahead, zone));
    }
    return target;
  }

  /** Of the zones that an input serves, the one that lacks most of those limits. */
  int neediest(Actuator actuator, int steps) {
    int neediest = actuator.served().length == 0 ? actuator.zone() : actuator.served()[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int zone : actuator.served()) {
      double lack = actuator.lackKelvin(strictest(steps, zone), zones[zone]);
      if (lack > most) {
        most = lack;
        neediest = zone;
      }
    }
    return neediest;
  }
}
