package org.thermohedge.control.equipment;

import java.util.Arrays;
import java.util.Map;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.program.LinearSum;
import org.thermohedge.control.program.Program;
import org.thermohedge.tariff.Rates;

/**
 * The limits of the grid connection, and PV that is turned down. It acts after all other equipment.
 *
 * <p>PV always gives way at the export limit, as an inverter's does. The import limit is kept by
 * the {@link LoadGuard} and a battery, as far as they can.
 *
 * @param curtails whether PV may also be turned down for the price
 */
public record GridConnection(boolean curtails) implements Equipment {
  public static final Detail CURTAILED_KW = new Detail.Group("pv").of("curtailed_kw");

  /** The load beyond the import limit. */
  public static final Detail OVERLOAD_KW = new Detail.Group("grid").of("overload_kw");

  /** The set point: PV is turned down to keep the load on the grid at this or above. */
  private static final String FLOOR = "grid_floor";

  private static final double ROUNDING_KW = 1e-6;

  @Override
  public Map<String, Record> figures() {
    return Map.of("grid", this);
  }

  @Override
  public Planner planner(Program program) {
    return stage -> {
      limitExport(program, stage);
      limitImport(program, stage);
    };
  }

  private void limitExport(Program program, PlanStage stage) {
    Rates rates = stage.circumstances().rates();
    double beyondKw = stage.mostSurplusKw() - rates.exportLimitKw();
    boolean pays = rates.importCost() < 0 || (rates.exportPrice() < 0 && stage.mostSurplusKw() > 0);
    double mostKw = curtails && pays ? rates.pvKw() : Math.min(rates.pvKw(), beyondKw);
    double leastLoadKw = -rates.exportLimitKw() - rates.idleKw();
    if (mostKw > 0) {
      int curtailed = program.add(0, 0, mostKw);
      stage.draw(new LinearSum().add(curtailed, 1), mostKw);
      if (pays && !curtails) {
        // It may be turned down only while export is at its limit.
        int atLimit = program.addSwitch(0, stage.decided());
        program.atMost(0).add(curtailed, 1).add(atLimit, -mostKw);
        program
            .atMost(stage.mostElectricKw())
            .add(stage.electricKw(), 1)
            .add(atLimit, stage.mostElectricKw() - leastLoadKw);
      } else if (rates.importCost() < 0) {
        stage
            .setPoints()
            .put(
                FLOOR,
                values -> {
                  double gridKw = stage.electricKw().at(values) + rates.idleKw();
                  return values[curtailed] > ROUNDING_KW && gridKw > 0 ? gridKw : Double.NaN;
                });
      }
    }
    if (beyondKw > 0) {
      // A base load below 0 is generation that cannot be turned down.
      program.atMost(-Math.min(leastLoadKw, Math.max(0, mostKw))).add(stage.electricKw(), -1);
    }
  }

  /**
   * Where the base load alone is over the limit, the inputs get nothing and a battery gives what it
   * can.
   */
  private static void limitImport(Program program, PlanStage stage) {
    Rates rates = stage.circumstances().rates();
    double roomKw = Math.max(rates.importLimitKw() - rates.idleKw(), -stage.mostSupplyKw());
    if (stage.mostElectricKw() > roomKw) {
      Program.Constraint row = program.atMost(roomKw).add(stage.electricKw(), 1);
      boolean forced = Arrays.stream(stage.ranges()).anyMatch(InputRange::mustRun);
      if (forced || roomKw < 0) {
        double mostKw = (forced ? stage.mostElectricKw() : 0) - roomKw;
        row.add(stage.breach(program, mostKw * stage.hours()), -1 / stage.hours());
      }
    }
  }

  @Override
  public Equipment run(Operation step) {
    Rates rates = step.circumstances().rates();
    double ownFloorKw = curtails && rates.exportPrice() < 0 ? 0 : -rates.exportLimitKw();
    step.load()
        .curtailBelow(Math.min(step.setPoint(FLOOR).orElse(ownFloorKw), rates.importLimitKw()));
    if (curtails || Double.isFinite(rates.exportLimitKw())) {
      step.report(CURTAILED_KW, step.load().curtailedKw());
    }
    if (Double.isFinite(rates.importLimitKw())) {
      double overloadKw = step.load().gridKw() - rates.importLimitKw();
      step.report(OVERLOAD_KW, overloadKw > ROUNDING_KW ? overloadKw : 0);
    }
    return this;
  }
}
