package org.thermohedge.tuning.sweep;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.control.ControllerType;

/**
 * One controller's sweep. Its components are stored.
 *
 * @param type as a scenario spells it
 * @param points those that did not fail, in the grid's order
 */
public record Tuned(
    String controller, String type, List<GridKey> keys, List<GridPoint> points, Choice choice) {
  /** A stored one may be damaged. */
  public Tuned {
    if (choice.index() < 0
        || choice.index() >= points.size()
        || !points.stream().allMatch(point -> GridKey.allow(keys, point.values()))) {
      throw new IllegalArgumentException("the points or the choice lie outside the grid");
    }
  }

  /** The point that was chosen. */
  public GridPoint chosen() {
    return points.get(choice.index());
  }

  /** Such as "horizon 12, epsilon 0.05". */
  public String name(GridPoint point) {
    return GridKey.name(keys, point.values());
  }

  /** The keys that have several values. */
  public List<GridKey> varying() {
    return keys.stream().filter(GridKey::varies).toList();
  }

  /** A point's value for one of the keys. */
  public String value(GridPoint point, GridKey key) {
    return point.values().get(keys.indexOf(key));
  }

  /** Its points, in lines within which only this key differs, each in the key's order. */
  public List<List<GridPoint>> linesAlong(GridKey key) {
    return key.lines(keys.indexOf(key), points);
  }

  boolean is(ControllerType wanted) {
    return type.equals(wanted.label());
  }

  /** Whether it could run a building: it neither knows the future nor heats at random. */
  boolean competes() {
    return !is(ControllerType.EXCITE)
        && Arrays.stream(ControllerType.values()).noneMatch(known -> is(known) && known.foresees());
  }
}
