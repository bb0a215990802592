package org.thermohedge.control.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.control.Terms;
import org.thermohedge.control.equipment.PlanStage;
import org.thermohedge.tariff.PeakShare;
import org.thermohedge.tariff.Rates;

/**
 * The bill of {@link Rates} as costs and rows.
 *
 * <p>With L the load and E = max(−L, 0) the export, an hour costs price · L + (price − export
 * price) · E. Where export pays less, E ≥ −L is enough. Where it pays more, a switch keeps the plan
 * from importing and exporting at once.
 */
final class Billing {
  private final Program program;
  private final Terms terms;
  private final Map<Integer, PeakRows> months = new HashMap<>();

  Billing(Program program, Terms terms) {
    this.program = program;
    this.terms = terms;
  }

  void commit() {
    months.values().forEach(PeakRows::commit);
  }

  /** Bills a stage, once its equipment has said what it uses. */
  void add(PlanStage stage) {
    Rates rates = stage.circumstances().rates();
    double hours = stage.hours();
    program.addCost(stage.electricKw(), rates.importCost() * hours);
    stage.fuelsKw().forEach((input, kw) -> program.addCost(kw, rates.costFor(input) * hours));
    program.addConstant(rates.importCost() * hours * rates.idleKw());

    List<PeakShare> charged =
        rates.peakShares().stream().filter(share -> share.price() * share.weight() > 0).toList();
    // Export does not offset the import of other steps in the same window.
    boolean sharesAWindow = charged.stream().anyMatch(share -> share.part() < 1);
    LinearSum exportKw = addExport(stage, sharesAWindow);
    addPeaks(
        charged,
        new LinearSum().add(stage.electricKw(), 1).add(exportKw, sharesAWindow ? 1 : 0),
        rates.idleKw());
    if (!stage.isBlock() && months.containsKey(rates.month())) {
      months.get(rates.month()).pass(hours);
    }
  }

  /** Returns E, or nothing if the plan can do without it. */
  private LinearSum addExport(PlanStage stage, boolean needed) {
    Rates rates = stage.circumstances().rates();
    LinearSum gridKw = stage.electricKw();
    double spread = rates.importCost() - rates.exportPrice();
    double surplusKw = Math.min(stage.mostSurplusKw(), rates.exportLimitKw());
    if (surplusKw <= 0 || (spread == 0 && !needed)) {
      return new LinearSum();
    }
    int export = program.add(spread * stage.hours(), 0, surplusKw);
    program.atMost(rates.idleKw()).add(gridKw, -1).add(export, -1);
    if (spread < 0) {
      Program.Constraint imported = program.atMost(-rates.idleKw()).add(gridKw, 1).add(export, 1);
      double mostKw = rates.idleKw() + stage.mostElectricKw();
      if (mostKw > 0) {
        int imports = program.addSwitch(0, stage.decided());
        imported.add(imports, -mostKw);
        program.atMost(surplusKw).add(export, 1).add(imports, surplusKw);
      }
    }
    return new LinearSum().add(export, 1);
  }

  private void addPeaks(List<PeakShare> shares, LinearSum importKw, double idleKw) {
    int days = 0;
    for (PeakShare share : shares) {
      PeakRows month =
          months.computeIfAbsent(
              share.month(),
              key -> new PeakRows(program, share, terms.peaks(), terms.peakDays().applyAsInt(key)));
      // A block has the same load on all its days, so more of them than are counted add nothing.
      if (share.window() != PeakShare.OWN_WINDOW || days++ < month.count()) {
        month.add(share, importKw, idleKw);
      }
    }
  }
}
