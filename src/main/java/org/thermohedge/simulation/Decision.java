package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Installation;
import org.thermohedge.control.equipment.Operation;

/**
 * What a controller knew at one step, and what it made of it.
 *
 * @param solveMs the wall time that the controller took
 * @hidden
 */
public record Decision(Estimate estimate, Outlook outlook, Plan plan, double solveMs) {
  /** What the equipment would do in each step of the plan, if the forecast came true. */
  public List<Operation> expectedOperations(ThermalModel model) {
    List<Operation> operations = new ArrayList<>();
    Installation equipment = outlook.terms().equipmentOf(model);
    double[] state = estimate.levelled();
    for (int step = 0; step < Math.min(plan.moves().size(), outlook.horizon()); step++) {
      Circumstances expected =
          new Circumstances(
              outlook.forecast().get(step),
              outlook.terms().rates().get(step),
              outlook.comfort().get(step),
              state);
      Operation operation =
          new Operation(
              expected,
              plan.moves().get(step),
              step < plan.setPoints().size() ? plan.setPoints().get(step) : Map.of(),
              Double.NaN);
      equipment = equipment.run(operation);
      state = model.advance(state, operation.move(), expected.weather());
      operations.add(operation);
    }
    return operations;
  }
}
