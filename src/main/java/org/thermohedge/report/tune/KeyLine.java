package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.Tuned;

/**
 * Points of one controller that differ in one key, in that key's order.
 *
 * @param along that key; null for a controller that has only one point
 * @param name for a legend; empty if the figure has no other line
 */
record KeyLine(
    Tuned tuned, @Nullable GridKey along, String name, List<GridPoint> points, Color colour) {

  /** The point's value of the key that the line runs along. */
  String value(GridPoint point) {
    return along == null ? "" : tuned.value(point, along);
  }

  KeyName keyName() {
    return KeyName.of(Objects.requireNonNull(along), tuned.keys());
  }

  boolean hasChoice() {
    return points.contains(tuned.chosen());
  }

  /** Whether it runs along the radius of an ambiguity set, ε or ρ. */
  boolean isAlongRadius() {
    return along != null && along.isRadius() && along.numeric();
  }

  /** Whether another line would hide it in every figure. */
  boolean coincidesWith(KeyLine other) {
    return tuned.equals(other.tuned)
        && points.size() == other.points.size()
        && IntStream.range(0, points.size())
            .allMatch(
                i ->
                    value(points.get(i)).equals(other.value(other.points.get(i)))
                        && points.get(i).coincidesWith(other.points.get(i)));
  }

  /** The points, with neighbours that coincide in one group. */
  List<List<GridPoint>> distinctPoints() {
    List<List<GridPoint>> groups = new ArrayList<>();
    for (GridPoint point : points) {
      if (groups.isEmpty() || !groups.get(groups.size() - 1).get(0).coincidesWith(point)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(point);
    }
    return groups;
  }

  /** Of some points, such as "ε 0.2–0.5". */
  String label(List<GridPoint> group) {
    if (along == null) {
      return "";
    }
    List<String> held =
        along.sorted().stream()
            .filter(each -> group.stream().map(this::value).anyMatch(each::equals))
            .map(KeyName::value)
            .toList();
    String values =
        along.numeric() && held.size() > 1
            ? held.get(0) + "–" + held.get(held.size() - 1)
            : String.join(" = ", held);
    return along.is("margin") ? values + " K" : keyName().brief() + " " + values;
  }
}
