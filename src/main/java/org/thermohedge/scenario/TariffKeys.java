package org.thermohedge.scenario;

import java.time.temporal.ChronoField;
import java.util.stream.IntStream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.series.Quantity;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/**
 * The scenario's prices and charges, and the loads that share the meter with the inputs.
 *
 * @hidden
 */
public final class TariffKeys {
  private static final double DEAREST_CO2_PER_KG = 20;

  private TariffKeys() {}

  /** Whether PV is given by its size, so that its power needs the sunshine. */
  public static boolean followsSunshine(DocumentNode root) {
    return root.get("pv").isMapping()
        && root.get("pv").get("peak_kw").isPresent()
        && !root.get("pv").get("file").isPresent();
  }

  /** Reads them all. Where nothing is {@code reported}, CO₂ is read only if it has a price. */
  static Tariff read(DocumentNode root, ScenarioScope scope, boolean reported) {
    DocumentNode price = root.get("price");
    Signal spot = SignalKeys.read(price, "price", Quantity.PRICE, scope, "add", "vat");
    DocumentNode pv = root.get("pv");
    if (pv.isPresent() && !pv.isMapping()) {
      throw pv.expected(
          "its size, such as {peak_kw: 6}, or a file of its power, such as {file: pv.csv}");
    }
    boolean sized = followsSunshine(root);
    if (!sized && pv.isMapping() && pv.get("peak_kw").isPresent()) {
      throw pv.refuse("has both peak_kw and a file. Keep one.");
    }
    if (root.get("export_price").isPresent() && !pv.isPresent()) {
      scope.notices().accept(root.get("export_price").where() + " has no effect: there is no pv.");
    }
    double co2Price = root.get("co2_price").optional(DocumentNode::nonNegative).orElse(0.0);
    if (co2Price > 0 && !root.get("co2").isPresent()) {
      throw root.get("co2_price")
          .refuse("needs co2, the kg per kWh of electricity. Add it, as in co2: 0.35.");
    }
    if (co2Price > DEAREST_CO2_PER_KG) {
      scope
          .notices()
          .accept(
              "warning: "
                  + root.get("co2_price").where()
                  + " is "
                  + DocumentNode.plain(co2Price)
                  + " per kg. If that is per tonne, divide it by 1000.");
    }
    return new Tariff(
        spot,
        price.isMapping()
            ? SignalKeys.readOrZero(price.get("add"), "price.add", Quantity.PRICE, scope)
            : SignalKeys.zero(scope),
        price.isMapping() ? price.get("vat").optional(TariffKeys::vat).orElse(0.0) : 0,
        SignalKeys.readOrZero(root.get("export_price"), "export_price", Quantity.PRICE, scope),
        SignalKeys.power(root.get("base_load"), "base_load", scope),
        sized ? SignalKeys.zero(scope) : SignalKeys.power(pv, "pv", scope, "peak_kw"),
        sized ? peakKw(pv, scope) : 0,
        root.get("peak_price").optional(DocumentNode::nonNegative).orElse(0.0),
        months(scope),
        (reported || co2Price > 0) && root.get("co2").isPresent()
            ? SignalKeys.read(root.get("co2"), "co2", Quantity.CO2, scope)
            : null,
        co2Price);
  }

  private static double peakKw(DocumentNode pv, ScenarioScope scope) {

    DocumentNode size = pv.allow("peak_kw").get("peak_kw");
    UnitSlips.checkPower(size.nonNegative(), size.where() + " is ", scope.notices());
    return size.number();
  }

  private static double vat(DocumentNode vat) {
    if (!vat.isNumber() || vat.number() < 0 || vat.number() >= 1) {
      throw vat.expected("a share from 0 to below 1, such as 0.25 for 25 %");
    }
    return vat.number();
  }

  private static int[] months(ScenarioScope scope) {
    TimeGrid grid = scope.scheduleReach();
    return IntStream.range(0, grid.count())
        .map(
            step ->
                (int) grid.at(step).atZone(scope.timezone()).getLong(ChronoField.PROLEPTIC_MONTH))
        .toArray();
  }
}
