package org.thermohedge.control.equipment;

import java.util.List;
import org.thermohedge.building.Input;
import org.thermohedge.control.program.Program;
import org.thermohedge.tariff.Rates;

/**
 * Keeps a plan from heating and cooling one zone at once, which would pay where energy costs
 * nothing or less.
 *
 * <p>A switch s for each such stage forbids it: heater − min ≤ s · range and cooler − min ≤ (1 − s)
 * · range. An input that its shortest run keeps on may stay at its least level.
 */
record Changeover(List<Input> inputs, int heater, int cooler) implements Equipment {
  @Override
  public Planner planner(Program program) {
    return stage -> {
      Rates rates = stage.circumstances().rates();
      if (Math.min(rates.costFor(inputs.get(heater)), rates.costFor(inputs.get(cooler))) <= 0
          || (rates.idleKw() < 0
              && (rates.exportPrice() <= 0 || -rates.idleKw() > rates.exportLimitKw()))
          || (stage.mostSurplusKw() > 0 && rates.exportPrice() < 0)) {
        keepApart(program, stage);
      }
    };
  }

  private void keepApart(Program program, PlanStage stage) {
    InputRange heating = stage.ranges()[heater];
    InputRange cooling = stage.ranges()[cooler];
    int heats = program.addSwitch(0, stage.decided());
    program
        .atMost(inputs.get(heater).min())
        .add(stage.move(heater), 1)
        .add(heats, inputs.get(heater).min() - heating.most())
        .add(stage.keptOn(heater), -heating.least());
    program
        .atMost(cooling.most())
        .add(stage.move(cooler), 1)
        .add(heats, cooling.most() - inputs.get(cooler).min())
        .add(stage.keptOn(cooler), -cooling.least());
  }
}
