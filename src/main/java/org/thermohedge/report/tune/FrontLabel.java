package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thermohedge.tuning.sweep.GridPoint;

/** The one label of points that lie too close together on a front to be told apart. */
final class FrontLabel {
  /** Past so many in a panel, only those of the curves' ends and of the choices are kept. */
  private static final int MOST = 24;

  private enum Rank {
    CHOICE,
    END,
    INNER
  }

  private record Spot(KeyLine line, GridPoint point, Rank rank) {}

  private final GridPoint point;
  private final Color colour;

  /** For each controller, its points here. */
  private final Map<String, KeyLine> lines = new LinkedHashMap<>();

  private FrontLabel(GridPoint point, Color colour) {
    this.point = point;
    this.colour = colour;
  }

  /** Those of choices and ends come first, and so get the best places. */
  static List<FrontLabel> of(
      List<KeyLine> lines, Predicate<GridPoint> labelled, BiPredicate<GridPoint, GridPoint> close) {
    List<Spot> spots = new ArrayList<>();
    for (KeyLine line : lines) {
      List<GridPoint> points = line.points().stream().filter(labelled).toList();
      for (int i = 0; i < points.size() && line.along() != null; i++) {
        boolean chosen = points.get(i).equals(line.tuned().chosen());
        spots.add(
            new Spot(
                line,
                points.get(i),
                chosen ? Rank.CHOICE : i == 0 || i == points.size() - 1 ? Rank.END : Rank.INNER));
      }
    }
    spots.sort(Comparator.comparing(Spot::rank));
    List<FrontLabel> all = gathered(spots, close);
    return all.size() <= MOST
        ? all
        : gathered(spots.stream().filter(spot -> spot.rank != Rank.INNER).toList(), close);
  }

  private static List<FrontLabel> gathered(
      List<Spot> spots, BiPredicate<GridPoint, GridPoint> close) {
    List<FrontLabel> labels = new ArrayList<>();
    for (Spot spot : spots) {
      Optional<FrontLabel> near =
          labels.stream().filter(label -> close.test(label.point, spot.point)).findFirst();
      if (near.isEmpty()) {
        labels.add(new FrontLabel(spot.point, spot.line.colour()));
      }
      near.orElse(labels.get(labels.size() - 1)).add(spot.line, spot.point);
    }
    return labels;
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
