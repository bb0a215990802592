package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;

import org.thermohedge.control.equipment.Battery;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.site.PeakKeys;
import org.thermohedge.scenario.site.SiteKeys;
import org.thermohedge.series.Quantity;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;

/**
 * The scenario's prices and charges, and the loads that share the meter with the inputs.
 *
 * @hidden
 */
public final class TariffKeys {
  private static final double DEAREST_CO2_PER_KG = 20;

  private static final Section CHARGES = new Section();
  private static final Key<DocumentNode> ADD =
      CHARGES.add("add", SignalKeys.SIGNAL, "the fees").unit("per kWh");
  private static final ValueType<Double> SHARE =
      nonNegative()
          .with("exclusiveMaximum", 1)
          .as("a share from 0 to below 1, such as 0.25 for 25 %", TariffKeys::vat);
  private static final Key<Schedule<Double>> VAT =
      CHARGES
          .add("vat", SignalKeys.byTime(SHARE), "the tax on the price and its fees")
          .orElse(Schedule.constant(0.0));

  private static final Section EXPORT_CHARGES = new Section();
  private static final Key<DocumentNode> EXPORT_ADD =
      EXPORT_CHARGES
          .add("add", SignalKeys.SIGNAL, "a premium, or a fee as a number below 0")
          .unit("per kWh");

  private static final Section PV_SIZE = new Section(SiteKeys.PV);
  private static final Key<Double> PEAK_KW =
      PV_SIZE
          .add("peak_kw", nonNegative(), "the power at 1000 W/m²")
          .unit("kW")
          .insteadOf(DataFiles.SERIES.keys())
          .required();

  static final Section TOP = new Section(SiteKeys.TOP);
  private static final Key<DocumentNode> PRICE =
      TOP.add("price", SignalKeys.signalWith(CHARGES), "the price of electricity").unit("per kWh");
  private static final Key<DocumentNode> EXPORT_PRICE =
      TOP.add("export_price", SignalKeys.signalWith(EXPORT_CHARGES), "what export earns")
          .unit("per kWh");
  private static final Key<DocumentNode> BASE_LOAD =
      TOP.add("base_load", SignalKeys.SIGNAL, "the other load on the same meter").unit("kW");
  private static final Key<DocumentNode> PV =
      TOP.add(
              "pv",
              anyOf(section(PV_SIZE), SignalKeys.withKeys(SiteKeys.PV)),
              "the PV system's size, or its power")
          .unit("kW");
  private static final Key<DocumentNode> CO2 =
      TOP.add("co2", SignalKeys.SIGNAL, "the CO₂ of electricity").unit("kg per kWh");
  private static final Key<Schedule<Double>> CO2_PRICE =
      TOP.add("co2_price", SignalKeys.byTime(nonNegative()), "the price of CO₂")
          .unit("per kg")
          .orElse(Schedule.constant(0.0));
  static final Key<String> CURRENCY =
      TOP.add(
          "currency",
          text().as("a currency's code or sign, such as EUR or €", TariffKeys::currency),
          "the currency that figures and pages show");

  private TariffKeys() {}

  /** Whether PV is given by its size, so that its power needs the sunshine. */
  public static boolean followsSunshine(DocumentNode root) {
    return PV.at(root).isMapping()
        && PEAK_KW.isIn(PV.at(root))
        && !DataFiles.FILE.isIn(PV.at(root));
  }

  /** Reads them all. Where nothing is {@code reported}, CO₂ is read only if it has a price. */
  static Tariff read(DocumentNode root, ScenarioScope scope, SiteKeys site, boolean reported) {
    DocumentNode price = PRICE.in(root);
    Signal spot = SignalKeys.read(price, "price", Quantity.PRICE, scope, CHARGES);
    DocumentNode pv = PV.at(root);
    if (pv.isPresent() && !pv.isMapping()) {
      throw pv.expected(
          "its size, such as {peak_kw: 6}, or a file of its power, such as {file: pv.csv}");
    }
    boolean sized = followsSunshine(root);
    if (!sized && pv.isMapping() && PEAK_KW.isIn(pv)) {
      throw pv.refuse("has both peak_kw and a file. Keep one.");
    }
    if (EXPORT_PRICE.isIn(root) && !pv.isPresent() && !root.get(Battery.NAME).isPresent()) {
      scope.notices().accept(EXPORT_PRICE.at(root).where() + " has no effect: there is no pv.");
    }
    DocumentNode export = EXPORT_PRICE.at(root);
    double co2Price = CO2_PRICE.in(root).values().reduce(0.0, Math::max);
    if (co2Price > 0 && !CO2.isIn(root)) {
      throw CO2_PRICE
          .at(root)
          .refuse("needs co2, the kg per kWh of electricity. Add it, as in co2: 0.35.");
    }
    if (co2Price > DEAREST_CO2_PER_KG) {
      scope
          .notices()
          .accept(
              "warning: "
                  + CO2_PRICE.at(root).where()
                  + " is "
                  + DocumentNode.plain(co2Price)
                  + " per kg. If that is per tonne, divide it by 1000.");
    }
    return new Tariff(
        spot,
        added(price, ADD, "price.add", scope),
        scope.means(VAT.in(price.isMapping() ? price : price.absent())),
        export.isPresent()
            ? SignalKeys.read(export, "export_price", Quantity.PRICE, scope, EXPORT_CHARGES)
            : SignalKeys.zero(scope),
        added(export, EXPORT_ADD, "export_price.add", scope),
        SignalKeys.power(BASE_LOAD.at(root), "base_load", scope),
        sized ? SignalKeys.zero(scope) : SignalKeys.power(pv, "pv", scope, PV_SIZE),
        sized ? peakKw(pv, scope) : 0,
        PeakKeys.read(root, scope),
        (reported || co2Price > 0) && CO2.isIn(root)
            ? SignalKeys.read(CO2.at(root), "co2", Quantity.CO2, scope)
            : null,
        scope.means(CO2_PRICE.in(root)),
        site.grid().importKw(),
        site.grid().exportKw(),
        site.schedules());
  }

  private static Signal added(
      DocumentNode price, Key<DocumentNode> add, String name, ScenarioScope scope) {
    return price.isMapping() && add.isIn(price)
        ? SignalKeys.read(add.at(price), name, Quantity.PRICE, scope)
        : SignalKeys.zero(scope);
  }

  /** For a signal from a column that has its taxes in it. */
  static void noticeTaxedTwice(DocumentNode signal, String column, ScenarioScope scope) {
    String already = "\"" + column + "\" has its taxes already";
    if (VAT.in(signal).values().anyMatch(share -> share > 0)) {
      scope
          .notices()
          .accept(
              "warning: %s taxes the price again: %s. Take out vat, and what the price has of add, or set column to a price before taxes."
                  .formatted(VAT.at(signal).where(), already));
    } else if (ADD.isIn(signal)) {
      scope
          .notices()
          .accept(
              "%s should hold only what is billed on top: %s."
                  .formatted(ADD.at(signal).where(), already));
    }
  }

  private static double peakKw(DocumentNode pv, ScenarioScope scope) {

    double kw = PEAK_KW.in(PV_SIZE.check(pv));
    UnitSlips.checkPower(kw, PEAK_KW.at(pv).where() + " is ", scope.notices());
    return kw;
  }

  private static String currency(DocumentNode node) {
    if (!node.text().matches("[\\p{L}\\p{Sc}. ]{1,12}")) {
      throw node.expected(CURRENCY.type());
    }
    return node.text().strip();
  }

  private static double vat(DocumentNode vat) {
    if (!vat.isNumber() || vat.number() < 0 || vat.number() >= 1) {
      throw vat.expected(SHARE);
    }
    return vat.number();
  }
}
