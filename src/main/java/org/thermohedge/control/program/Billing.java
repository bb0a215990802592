package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.building.Input;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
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
  private final List<Input> inputs;
  private final int thisMonth;
  private final double peakSoFarKw;

  /** By month, the variables that sum to the rise in its peak: one for each stage of the plan. */
  private final Map<Integer, List<Integer>> rises = new HashMap<>();

  private final Set<Integer> openMonths = new HashSet<>();

  Billing(Program program, List<Input> inputs, Terms terms) {
    this.program = program;
    this.inputs = inputs;
    thisMonth = terms.rates().get(0).month();
    peakSoFarKw = terms.monthPeakKw();
  }

  void commit() {
    openMonths.clear();
  }

  /** Bills a stretch whose move starts at this variable. */
  void add(Stretch stretch, double hours, int move, boolean decided) {
    Rates rates = stretch.rates();
    double outdoor = stretch.weather().outdoor();
    double[] gridKw = new double[inputs.size()];
    double mostKw = rates.idleKw();
    for (int i = 0; i < gridKw.length; i++) {
      Input input = inputs.get(i);
      double kw = input.electricKw(1, outdoor);
      program.addCost(move + i, rates.costFor(input) * hours * kw);
      gridKw[i] = input.equipment().fuel() == null ? kw : 0;
      mostKw += gridKw[i] * input.maxAt(outdoor);
    }
    program.addConstant(rates.importCost() * hours * rates.idleKw());
    double spread = rates.importCost() - rates.exportPrice();
    double surplusKw = -rates.idleKw();
    if (surplusKw > 0 && spread != 0) {
      int export = program.add(spread * hours, 0, surplusKw);
      program.atMost(-surplusKw).add(move, gridKw, -1).add(export, -1);
      if (spread < 0) {
        Program.Constraint imported = program.atMost(surplusKw).add(move, gridKw, 1).add(export, 1);
        if (mostKw > 0) {
          int imports = program.addSwitch(0, decided);
          imported.add(imports, -mostKw);
          program.atMost(surplusKw).add(export, 1).add(imports, surplusKw);
        }
      }
    }
    if (rates.peakPrice() > 0) {
      Program.Constraint belowPeak =
          program
              .atMost((rates.month() == thisMonth ? peakSoFarKw : 0) - rates.idleKw())
              .add(move, gridKw, 1);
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
