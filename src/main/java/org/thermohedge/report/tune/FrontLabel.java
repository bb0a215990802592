package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermohedge.tuning.sweep.GridPoint;

/**
 * The one label of points that coincide on a front.
 *
 * @param stands whether it is of a curve's end or of a choice
 */
record FrontLabel(GridPoint point, List<String> texts, Color colour, boolean stands) {
  /** Past so many in a panel, only those that stand are kept. */
  private static final int MOST = 24;

  /** Those that stand come first, and so get the best places. */
  static List<FrontLabel> of(List<KeyLine> lines, Predicate<GridPoint> labelled) {
    List<FrontLabel> labels = new ArrayList<>();
    for (KeyLine line : lines) {
      List<List<GridPoint>> groups =
          line.distinctPoints().stream().filter(group -> labelled.test(group.get(0))).toList();
      for (int i = 0; i < groups.size() && line.along() != null; i++) {
        List<GridPoint> group = groups.get(i);
        boolean stands = i == 0 || i == groups.size() - 1 || group.contains(line.tuned().chosen());
        add(
            labels,
            new FrontLabel(group.get(0), List.of(line.label(group)), line.colour(), stands));
      }
    }
    return labels.stream()
        .filter(label -> label.stands || labels.size() <= MOST)
        .sorted(Comparator.comparing(label -> !label.stands))
        .toList();
  }

  private static void add(List<FrontLabel> labels, FrontLabel next) {
    for (int i = 0; i < labels.size(); i++) {
      FrontLabel twin = labels.get(i);
      if (twin.point.coincidesWith(next.point)) {
        List<String> texts =
            Stream.concat(twin.texts.stream(), next.texts.stream()).distinct().toList();
        labels.set(i, new FrontLabel(twin.point, texts, twin.colour, twin.stands || next.stands));
        return;
      }
    }
    labels.add(next);
  }

  String text() {
    return String.join(" = ", texts);
  }
}
