package org.thermohedge.scenario;

import org.thermohedge.document.DocumentNode;
import org.thermohedge.series.Quantity;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Signal;

/** The scenario's prices and charges, and the loads that share the meter with the inputs. */
final class TariffKeys {
  private TariffKeys() {}

  /** Whether PV is given by its size, so that its power needs the sunshine. */
  static boolean followsSunshine(DocumentNode root) {
    return root.get("pv").isMapping() && root.get("pv").get("peak_kw").isPresent();
  }

  static Tariff read(DocumentNode root, ScenarioScope scope, boolean reported) {
    Signal zero = Signal.scheduled(new double[scope.scheduleReach().count()]);
    return new Tariff(
        SignalKeys.read(root.get("price"), "price", Quantity.PRICE, scope),
        zero,
        0,
        zero,
        zero,
        zero,
        0,
        0,
        new int[zero.values().length],
        reported && root.get("co2").isPresent()
            ? SignalKeys.read(root.get("co2"), "co2", Quantity.CO2, scope)
            : null,
        0);
  }
}
