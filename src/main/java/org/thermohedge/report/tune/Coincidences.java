package org.thermohedge.report.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermohedge.chart.Style;
import org.thermohedge.report.page.TwinTypes;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.Tuned;

/** Says which points of a sweep coincide, and why. */
final class Coincidences {
  private Coincidences() {}

  /**
   * A sentence or two for each key that changes nothing somewhere, and for each such pair of
   * controllers.
   */
  static List<String> among(List<Tuned> controllers) {
    List<String> found = new ArrayList<>();
    for (Tuned tuned : controllers) {
      tuned.varying().forEach(key -> along(tuned, key).ifPresent(found::add));
    }
    for (int i = 0; i < controllers.size(); i++) {
      for (Tuned other : controllers.subList(i + 1, controllers.size())) {
        between(controllers.get(i), other).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The longest stretch of a key's values over which a point stays the same. */
  private static Optional<String> along(Tuned tuned, GridKey key) {
    List<List<GridPoint>> longest = new ArrayList<>();
    List<List<GridPoint>> lines = tuned.linesAlong(key);
    for (List<GridPoint> line : lines) {
      longest.add(
          Collections.max(
              new KeyLine(tuned, key, "", line, Style.GREY).distinctPoints(),
              Comparator.comparingInt(List::size)));
    }
    List<GridPoint> same = Collections.max(longest, Comparator.comparingInt(List::size));
    if (same.size() < 2) {
      return Optional.empty();
    }
    List<String> values = same.stream().map(point -> tuned.value(point, key)).toList();
    boolean everywhere =
        longest.stream()
            .allMatch(
                group ->
                    group.stream().map(point -> tuned.value(point, key)).toList().equals(values));
    String where =
        tuned.varying().stream()
            .filter(other -> !everywhere && !other.equals(key))
            .map(
                other ->
                    ", " + KeyName.of(other, tuned.keys()).with(tuned.value(same.get(0), other)))
            .collect(Collectors.joining());
    return Optional.of(
        "For "
            + tuned.controller()
            + where
            + ", the points with "
            + KeyName.of(key, tuned.keys()).brief()
            + " "
            + TuneWords.listed(values.stream().map(KeyName::value).toList())
            + " coincide. "
            + reason(key));
  }

  private static String reason(GridKey key) {
    if (key.is("horizon")) {
      return "Nothing past the shortest of these horizons changes the best move.";
    }
    if (key.isRadius()) {
      return "A plan guards against errors up to the size at which more heat would cost more than the"
          + " penalty that it avoids. These radii leave that size where it is: at the same sample, or at a subset's edge.";
    }
    return "That setting never decides a move there.";
  }

  private static Optional<String> between(Tuned one, Tuned other) {
    for (GridPoint point : one.points()) {
      for (GridPoint twin : other.points()) {
        if (point.coincidesWith(twin)) {
          return Optional.of(
              TuneWords.point(one, point)
                  + " and "
                  + TuneWords.point(other, twin)
                  + " coincide. "
                  + new TwinTypes(List.of(one.type(), other.type())).reasons());
        }
      }
    }
    return Optional.empty();
  }
}
