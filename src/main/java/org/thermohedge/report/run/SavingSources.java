package org.thermohedge.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.simulation.Step;

/**
 * Splits a net saving into parts that add up to it.
 *
 * <p>Let D be all the electricity that the building uses in a step, from the grid or its own PV,
 * and p the step's price. The bill for electricity is Σ p · D, less what the PV is worth. The fall
 * in Σ D is valued at the mean price at which the baseline heats, and the rest of the fall in Σ p ·
 * D comes from the hours that were chosen. The bill's other parts are compared as they are.
 */
final class SavingSources {
  static final String ENERGY = "energy";
  static final String HOURS = "hours";
  static final String PV = "pv";
  static final String STORED_HEAT = "stored_heat";

  /** The parts of the bill that are paid, or earned, for each kWh of electricity. */
  private static final Set<String> PER_KWH = Set.of("energy", "fees", "vat", "export");

  private SavingSources() {}

  /** By name. None for a relaxed optimum, whose bill is not split. */
  static Map<String, Double> of(Saving saving) {
    ControllerSeries own = saving.own().track();
    ControllerSeries baseline = saving.baseline().track();
    Map<String, Double> parts = new LinkedHashMap<>();
    if (own.has(Detail.BILL.of("relaxed"))) {
      return parts;
    }
    ToDoubleFunction<ToDoubleFunction<Step>> fall = value -> baseline.sum(value) - own.sum(value);
    List<Detail> others =
        Stream.concat(baseline.details(Detail.BILL).stream(), own.details(Detail.BILL).stream())
            .filter(column -> !PER_KWH.contains(column.subject()))
            .distinct()
            .toList();
    double atPrice = fall.applyAsDouble(step -> step.pricePerKwh() * usedKwh(step));
    double energy = heatingPrice(baseline) * fall.applyAsDouble(SavingSources::usedKwh);
    double pv = fall.applyAsDouble(step -> electricityBill(step, others)) - atPrice;
    boolean hasPv = baseline.has(Detail.PV_KW);
    parts.put(ENERGY, energy);
    // Without PV, only a battery exports, and that is a matter of hours.
    parts.put(HOURS, atPrice - energy + (hasPv ? 0 : pv));
    if (hasPv) {
      parts.put(PV, pv);
    }
    others.forEach(
        column -> parts.put(column.subject(), fall.applyAsDouble(step -> detail(step, column))));
    parts.put(STORED_HEAT, -fall.applyAsDouble(step -> step.account().storedHeatValue()));
    return parts;
  }

  private static double electricityBill(Step step, List<Detail> others) {
    double bill = step.account().cost();
    for (Detail column : others) {
      bill -= detail(step, column);
    }
    return bill;
  }

  private static double usedKwh(Step step) {
    return step.hours() * (step.account().gridKw() + detail(step, Detail.PV_KW));
  }

  /** The period's mean price if it uses no electricity for heating or cooling. */
  private static double heatingPrice(ControllerSeries track) {
    ToDoubleFunction<Step> kwh =
        step ->
            Math.max(
                0,
                usedKwh(step)
                    - step.hours()
                        * (detail(step, Detail.BASE_LOAD_KW) + detail(step, Battery.KW)));
    double sum = track.sum(kwh);
    return sum > 1e-6
        ? track.sum(step -> step.pricePerKwh() * kwh.applyAsDouble(step)) / sum
        : track.sum(Step::pricePerKwh) / track.steps().size();
  }

  private static double detail(Step step, Detail column) {
    double value = step.details().get(column);
    return Double.isNaN(value) ? 0 : value;
  }
}
