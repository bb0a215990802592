package org.thermohedge.tuning.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.tuning.runs.Job;

/** A point of a grid that has been checked. One that cannot run has a failure, and no jobs. */
record PlannedPoint(List<String> values, int horizon, List<Job> jobs, String failure) {
  /**
   * Refuses a value with which no point can run, unless the fault lies with another key's value
   * that is good elsewhere, as with 5 committed moves in a horizon of 3.
   */
  static void refuseBadValues(Grid grid, List<PlannedPoint> points) {
    List<GridKey> keys = grid.keys();
    Set<List<Object>> good = new HashSet<>();
    for (PlannedPoint point : points) {
      for (int i = 0; i < keys.size() && point.failure.isEmpty(); i++) {
        good.add(point.setting(i));
      }
    }
    for (PlannedPoint point : points) {
      List<Integer> blamed =
          IntStream.range(0, keys.size()).filter(i -> point.blames(keys.get(i))).boxed().toList();
      boolean bad =
          IntStream.range(0, keys.size())
              .filter(i -> blamed.isEmpty() || blamed.contains(i))
              .anyMatch(i -> !good.contains(point.setting(i)));
      if (!point.failure.isEmpty() && (bad || good.isEmpty())) {
        throw new BadInputException(
            good.isEmpty() || !blamed.isEmpty()
                ? point.failure
                : "--grid has "
                    + GridKey.name(keys, point.values)
                    + ", which cannot run: "
                    + point.failure);
      }
    }
  }

  private List<Object> setting(int key) {
    return List.of(key, values.get(key));
  }

  private boolean blames(GridKey key) {
    return failure.startsWith("--grid " + key.key() + ":");
  }
}
