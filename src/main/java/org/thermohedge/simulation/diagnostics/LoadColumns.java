package org.thermohedge.simulation.diagnostics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thermohedge.building.Input;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.simulation.Setup;
import org.thermohedge.tariff.Rates;

/** Records how near the inputs were to limits that their max does not show, for one run. */
public final class LoadColumns {
  private final Setup setup;

  private final List<int[]> machines;

  /**
   * The inputs that the weather, a flow temperature, a schedule, a pause or the grid can hold below
   * their max.
   */
  private final BitSet limited = new BitSet();

  public LoadColumns(Setup setup) {
    this.setup = setup;

    machines = Input.byMachine(setup.plant().inputs());
  }

  /** Of a step in which the inputs had these ranges. */
  public Map<Detail, Double> of(int step, InputRange[] ranges, double[] move, double gridKw) {
    List<Input> inputs = setup.plant().inputs();

    double outdoor = setup.surroundings().conditionsAt(step).outdoor();
    Rates rates = setup.surroundings().ratesAt(step);
    Map<Detail, Double> columns = new LinkedHashMap<>();
    for (int i = 0; i < move.length; i++) {
      double most = ranges[i].most();
      if (most < inputs.get(i).max()
          || limited.get(i)
          || setup.surroundings().tariff().mayHoldBack(inputs.get(i))) {
        limited.set(i);
        boolean full = most <= 0 || rates.heldBack(inputs.get(i), move[i], outdoor, gridKw);
        columns.put(Detail.LOAD.of(inputs.get(i).name()), full ? 1 : move[i] / most);
      }
    }
    for (int[] members : machines) {
      columns.put(
          Detail.MACHINE_LOAD.of(
              Objects.requireNonNull(inputs.get(members[0]).datasheet().machine())),
          Arrays.stream(members)
              .mapToDouble(i -> setup.plant().machineLoad(i, move, outdoor))
              .min()
              .orElseThrow());
    }
    return columns;
  }
}
