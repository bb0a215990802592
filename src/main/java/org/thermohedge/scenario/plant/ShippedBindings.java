package org.thermohedge.scenario.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;

/** The bindings of the BOPTEST cases that we know. Each has one zone. */
final class ShippedBindings {
  /**
   * The heat pump's fan and circulation pump follow its compressor. The fan coil's two meters are
   * of gas at an efficiency of 0.9, and of electricity at a COP of 3; its capacities are those of
   * 0.55 kg/s of air at 40 and at 12 °C.
   */
  private static final String CASES =
      """
      bestest_hydronic_heat_pump:
        zones: {room: reaTZon_y}
        inputs:
          heating: {variable: oveHeaPumY_u, scale: fraction, max: 15}
        power: [reaPHeaPum_y, reaPFan_y, reaPPumEmi_y]
      bestest_air:
        zones: {room: zon_reaTRooAir_y}
        inputs:
          heating:
            {setpoint: con_oveTSetHea_u, measured: {variable: fcu_reaPHea_y, scale: 0.9}, max: 10.5}
          cooling:
            {setpoint: con_oveTSetCoo_u, measured: {variable: fcu_reaPCoo_y, scale: 3}, max: 6.6, cools: true}
        power: [fcu_reaPHea_y, fcu_reaPCoo_y, fcu_reaPFan_y]
      """;

  private ShippedBindings() {}

  /** The keys, with the bindings that they lack under the building's names, if there is one. */
  static DocumentNode added(DocumentNode keys, @Nullable ThermalModel model) {
    DocumentNode shipped =
        Document.value(CASES, "the shipped bindings").get(BoptestKeys.CASE.at(keys).text());
    DocumentNode all = keys;
    for (String key : shipped.keys()) {
      if (!keys.get(key).isPresent()) {
        DocumentNode bindings = shipped.get(key);
        if (model != null && key.equals("zones")) {
          bindings = zones(keys, bindings, model);
        } else if (model != null && key.equals("inputs")) {
          bindings = inputs(keys, bindings, model);
        }
        all = all.with(key, bindings);
      }
    }
    return all;
  }

  private static DocumentNode zones(DocumentNode keys, DocumentNode shipped, ThermalModel model) {
    if (model.zones().size() != 1) {
      throw BoptestKeys.CASE
          .at(keys)
          .refuse(
              "has one zone, but the building has " + model.zones() + ". Use a model of one zone.");
    }
    return shipped.without(shipped.keys()).with(model.zones().get(0), shipped.get("room"));
  }

  private static DocumentNode inputs(DocumentNode keys, DocumentNode shipped, ThermalModel model) {
    DocumentNode bound = shipped.without(shipped.keys());
    DocumentNode left = shipped;
    for (int i = 0; i < model.inputs().size(); i++) {
      String role = model.steadyGain()[0][i] > 0 ? "heating" : "cooling";
      String name = model.inputs().get(i).name();
      if (!left.get(role).isPresent()) {
        throw BoptestKeys.CASE
            .at(keys)
            .refuse(
                "has the inputs "
                    + shipped.keys()
                    + ", and none is left for the building's \""
                    + name
                    + "\". Take that out of the building, or give plant.inputs.");
      }
      bound = bound.with(name, left.get(role));
      left = left.without(List.of(role));
    }
    return bound;
  }
}
