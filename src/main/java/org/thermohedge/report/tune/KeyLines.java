package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.chart.Style;
import org.thermohedge.report.page.ControllerColours;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/**
 * Cuts grids into the lines that figures draw. A line runs along the key that trades cost for
 * comfort, and there is one for each value of a second key. Further keys keep their chosen values.
 */
final class KeyLines {
  /** More cannot be told apart. */
  private static final int MOST_LINES = 8;

  /** Which of the palette's colours the lines of a lone controller get; none is the margin's. */
  private static final int[] COLOURS = {0, 5, 3, 6, 7, 4, 8, 9};

  private final Ranking ranking;
  private final List<Tuned> shown;

  KeyLines(Ranking ranking, List<Tuned> shown) {
    this.ranking = ranking;
    this.shown = shown;
  }

  /** The keys that vary: first the one that lines run along, then the one that parts them. */
  static List<GridKey> inOrder(Tuned tuned) {
    List<GridKey> keys = new ArrayList<>(tuned.varying());
    keys.sort(Comparator.comparing(key -> !key.is("horizon")));
    keys.stream()
        .min(
            Comparator.comparing((GridKey key) -> !key.isRadius())
                .thenComparing(key -> !key.is("margin") && !key.is("discomfort_target"))
                .thenComparing(key -> !key.numeric())
                .thenComparing(key -> -key.values().size()))
        .ifPresent(along -> keys.add(0, keys.remove(keys.indexOf(along))));
    return keys;
  }

  /** With lines that coincide as one, which bears all their values. */
  List<KeyLine> merged() {
    return lines(true);
  }

  /** Those along ε or ρ, also where they coincide, since their plans may promise differently. */
  List<KeyLine> alongRadii() {
    return lines(false).stream().filter(KeyLine::isAlongRadius).toList();
  }

  private List<KeyLine> lines(boolean merge) {
    List<Color> taken = new ArrayList<>(shown.stream().map(this::colour).toList());
    List<KeyLine> lines = new ArrayList<>();
    for (Tuned tuned : shown) {
      List<KeyLine> own = thinned(of(tuned, merge), Math.max(1, MOST_LINES / shown.size()));
      for (KeyLine line : own) {
        Color colour = colour(tuned);
        if (own.size() > 1 && (shown.size() == 1 || !line.hasChoice())) {
          colour = shown.size() == 1 ? Style.colour(COLOURS[lines.size()]) : free(taken);
        }
        String name =
            ranking.controllers().size() > 1 || line.name().isEmpty() ? tuned.controller() : "";
        name += (name.isEmpty() || line.name().isEmpty() ? "" : ", ") + line.name();
        lines.add(new KeyLine(tuned, line.along(), name, line.points(), colour));
      }
    }
    return lines;
  }

  private static Color free(List<Color> taken) {
    Color colour =
        Arrays.stream(COLOURS)
            .mapToObj(Style::colour)
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElse(Style.GREY);
    taken.add(colour);
    return colour;
  }

  /** A controller keeps its colour, whichever others are shown. The rival is black. */
  Color colour(Tuned tuned) {
    List<Tuned> all = ranking.controllers();
    return all.contains(tuned)
        ? ControllerColours.of(all.stream().map(Tuned::type).toList()).get(all.indexOf(tuned))
        : Style.colour(1);
  }

  /** All of one controller's lines, named after the second key's values. */
  static List<KeyLine> of(Tuned tuned, boolean merge) {
    List<GridKey> keys = inOrder(tuned);
    if (keys.size() < 2) {
      return List.of(line(tuned, keys.isEmpty() ? null : keys.get(0), "", tuned.points()));
    }
    GridKey second = keys.get(1);
    List<KeyLine> lines = new ArrayList<>();
    for (String value : second.sorted()) {
      List<GridPoint> points =
          tuned.points().stream()
              .filter(point -> tuned.value(point, second).equals(value))
              .filter(
                  point ->
                      keys.stream()
                          .skip(2)
                          .allMatch(
                              key ->
                                  tuned.value(point, key).equals(tuned.value(tuned.chosen(), key))))
              .toList();
      KeyLine line = line(tuned, keys.get(0), KeyName.of(second, tuned.keys()).with(value), points);
      Optional<KeyLine> twin =
          lines.stream().filter(other -> merge && line.coincidesWith(other)).findFirst();
      if (twin.isPresent()) {
        List<GridPoint> kept = (line.hasChoice() ? line : twin.get()).points();
        lines.set(
            lines.indexOf(twin.get()),
            line(tuned, keys.get(0), twin.get().name() + " = " + KeyName.value(value), kept));
      } else if (!points.isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static KeyLine line(
      Tuned tuned, @Nullable GridKey along, String name, List<GridPoint> points) {
    List<GridPoint> ordered = new ArrayList<>(points);
    if (along != null) {
      List<String> order = along.sorted();
      ordered.sort(Comparator.comparingInt(point -> order.indexOf(tuned.value(point, along))));
    }
    return new KeyLine(tuned, along, name, ordered, Style.GREY);
  }

  /** The line with the choice, and others spread evenly from the first to the last. */
  private static List<KeyLine> thinned(List<KeyLine> lines, int most) {
    int others = most - 1;
    Set<Integer> kept = new HashSet<>();
    for (int i = 0; i < others; i++) {
      kept.add(i * (lines.size() - 1) / Math.max(1, others - 1));
    }
    return IntStream.range(0, lines.size())
        .filter(i -> lines.size() <= most || kept.contains(i) || lines.get(i).hasChoice())
        .mapToObj(lines::get)
        .toList();
  }

  /** For a caption: what the lines leave out. */
  String omissions() {
    StringBuilder text = new StringBuilder();
    List<KeyLine> drawn = merged();
    for (Tuned tuned : shown) {
      List<String> held =
          inOrder(tuned).stream()
              .skip(2)
              .map(key -> KeyName.of(key, tuned.keys()).with(tuned.value(tuned.chosen(), key)))
              .toList();
      if (!held.isEmpty()) {
        text.append(
            " The lines of "
                + tuned.controller()
                + " have the chosen "
                + String.join(" and ", held)
                + ".");
      }
      long count = drawn.stream().filter(line -> line.tuned().equals(tuned)).count();
      int all = of(tuned, true).size();
      if (count < all) {
        text.append(
            " Of the "
                + all
                + " lines of "
                + tuned.controller()
                + ", there is room for "
                + count
                + ".");
      }
    }
    return text.toString();
  }
}
