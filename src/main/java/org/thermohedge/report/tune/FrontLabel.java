package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thermohedge.tuning.sweep.GridPoint;

/** The one label of points that lie too close together on a front to be told apart. */
final class FrontLabel {
  /** Past so many in a panel, only those of the curves' ends and of the choices are kept. */
  private static final int MOST = 24;

  private final GridPoint point;
  private final Color colour;

  /** For each controller, its points here. */
  private final Map<String, KeyLine> lines = new LinkedHashMap<>();

  private boolean stands;

  private FrontLabel(GridPoint point, Color colour) {
    this.point = point;
    this.colour = colour;
  }

  /** Those of ends and choices come first, and so get the best places. */
  static List<FrontLabel> of(
      List<KeyLine> lines, Predicate<GridPoint> labelled, BiPredicate<GridPoint, GridPoint> close) {
    List<FrontLabel> labels = new ArrayList<>();
    for (KeyLine line : lines) {
      List<GridPoint> points = line.points().stream().filter(labelled).toList();
      for (int i = 0; i < points.size() && line.along() != null; i++) {
        GridPoint point = points.get(i);
        if (labels.stream().noneMatch(label -> close.test(label.point, point))) {
          labels.add(new FrontLabel(point, line.colour()));
        }
        FrontLabel label =
            labels.stream().filter(each -> close.test(each.point, point)).findFirst().orElseThrow();
        label.add(line, point);
        label.stands |= i == 0 || i == points.size() - 1 || point.equals(line.tuned().chosen());
      }
    }
    return labels.stream()
        .filter(label -> label.stands || labels.size() <= MOST)
        .sorted(Comparator.comparing(label -> !label.stands))
        .toList();
  }

  private void add(KeyLine line, GridPoint added) {
    lines
        .computeIfAbsent(
            line.tuned().controller(),
            name -> new KeyLine(line.tuned(), line.along(), name, new ArrayList<>(), colour))
        .points()
        .add(added);
  }

  /** The point that it stands beside. */
  GridPoint point() {
    return point;
  }

  Color colour() {
    return colour;
  }

  String text() {
    return lines.values().stream()
        .map(here -> here.label(here.points()))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
