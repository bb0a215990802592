package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.control.Terms;
import org.thermohedge.control.equipment.PlanStage;
import org.thermohedge.tariff.Rates;

/**
 * The bill of {@link Rates} as costs and rows.
 *
 * <p>With L the load and E = max(−L, 0) the export, an hour costs price · L + (price − export
 * price) · E. Where export pays less, E ≥ −L is enough. Where it pays more, a switch keeps the plan
 * from importing and exporting at once.
 */
final class Billing {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Program program;

  private final int thisMonth;
  private final double peakSoFarKw;

  /** By month, the variables that sum to the rise in its peak: one for each stage of the plan. */
  private final Map<Integer, List<Integer>> rises = new HashMap<>();

  private final Set<Integer> openMonths = new HashSet<>();

  Billing(Program program, Terms terms) {
    this.program = program;

    thisMonth = terms.rates().get(0).month();
    peakSoFarKw = terms.monthPeakKw();
  }

  void commit() {
    openMonths.clear();
  }

  /** Bills a stage, once its equipment has said what it uses. */
  void add(PlanStage stage) {
    Rates rates = stage.circumstances().rates();
    double hours = stage.hours();
    LinearSum gridKw = stage.electricKw();
    double mostKw = rates.idleKw() + stage.mostElectricKw();
    program.addCost(gridKw, rates.importCost() * hours);
    stage.fuelsKw().forEach((fuel, kw) -> program.addCost(kw, rates.costOf(fuel) * hours));
    program.addConstant(rates.importCost() * hours * rates.idleKw());
    double spread = rates.importCost() - rates.exportPrice();
    double surplusKw = -rates.idleKw();
    if (surplusKw > 0 && spread != 0) {
      int export = program.add(spread * hours, 0, surplusKw);
      program.atMost(-surplusKw).add(gridKw, -1).add(export, -1);
      if (spread < 0) {
        Program.Constraint imported = program.atMost(surplusKw).add(gridKw, 1).add(export, 1);
        if (mostKw > 0) {
          int imports = program.addSwitch(0, stage.decided());
          imported.add(imports, -mostKw);
          program.atMost(surplusKw).add(export, 1).add(imports, surplusKw);
        }
      }
    }
    if (rates.peakPrice() > 0) {
      Program.Constraint belowPeak =
          program
              .atMost((rates.month() == thisMonth ? peakSoFarKw : 0) - rates.idleKw())
              .add(gridKw, 1);
      risesIn(rates).forEach(rise -> belowPeak.add(rise, -1));
    }
  }

  private List<Integer> risesIn(Rates rates) {
    List<Integer> month = rises.computeIfAbsent(rates.month(), key -> new ArrayList<>());
    if (openMonths.add(rates.month())) {
      month.add(program.add(rates.peakPrice(), 0, NO_LIMIT));
    }
    return month;
  }
}
