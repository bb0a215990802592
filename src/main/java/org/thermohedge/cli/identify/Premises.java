package org.thermohedge.cli.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.model.PriorModel;
import org.thermohedge.scenario.model.PriorModel.PriorInput;
import org.thermohedge.scenario.model.ResultColumns;
import org.thermohedge.table.HeaderText;

/**
 * What the user says of the building, and so which zone and which input each column is.
 *
 * @param indoor as given: a column, or with a prior also NAME=COLUMN. The same for {@code heat}
 */
record Premises(
    @Nullable Double floorArea,
    @Nullable Double groundCelsius,
    @Nullable PriorModel prior,
    List<String> indoor,
    List<String> heat) {
  /** What a lone zone is called in the fit. */
  static final String ROOM = "room";

  private static final double DEFAULT_FLOOR_AREA = 100;
  private static final int LONGEST_NAME = 40;

  /** With what a run knows, where the user says nothing. */
  Premises orElse(Optional<Double> area, Optional<Double> ground) {
    return new Premises(
        floorArea == null && prior == null ? area.orElse(null) : floorArea,
        groundCelsius == null ? ground.orElse(null) : groundCelsius,
        prior,
        indoor,
        heat);
  }

  double floorAreaOrDefault() {
    if (floorArea != null) {
      return floorArea;
    }
    return prior == null ? DEFAULT_FLOOR_AREA : prior.floorArea();
  }

  List<String> indoorColumns() {
    return indoor.stream().map(this::column).toList();
  }

  List<String> heatColumns() {
    return heat.stream().map(this::column).toList();
  }

  private String column(String given) {
    return prior == null ? given : given.substring(given.indexOf('=') + 1);
  }

  /** The zones that these columns measure. */
  List<String> zoneNames(List<String> columns, Consumer<String> notices) {
    if (prior != null) {
      List<String> given = indoor.isEmpty() ? columns : indoor;
      List<String> names = assigned(given, prior.zones(), i -> List.of(), "--indoor", "zones");
      notices.accept(pairs("zones", given, names, prior));
      return names;
    }
    if (columns.size() == 1) {
      return List.of(ROOM);
    }
    List<String> names = columns.stream().map(Premises::name).toList();
    boolean usable =
        new HashSet<>(names.stream().map(HeaderText::fold).toList()).size() == names.size()
            && names.stream().map(HeaderText::fold).noneMatch(Premises::isTaken);
    return usable
        ? names
        : IntStream.rangeClosed(1, columns.size()).mapToObj(z -> "zone_" + z).toList();
  }

  private static boolean isTaken(String name) {
    return List.of("", RcNetwork.GROUND, "heating", "cooling").contains(name)
        || name.matches(".*_(mass|envelope|emitter)")
        || ResultColumns.LEADING.contains(name)
        || ResultColumns.TRAILING.contains(name);
  }

  /** Without its unit, Home Assistant's prefix, and what a model's names cannot have. */
  private static String name(String column) {
    String name =
        HeaderText.withoutBrackets(column)
            .strip()
            .replaceFirst("^(sensor|climate)\\.", "")
            .replaceAll("[^\\p{L}\\p{M}\\p{N}_ .-]+", "_")
            .replaceFirst("^[ .-]+", "");
    return name.substring(0, Math.min(name.length(), LONGEST_NAME)).strip();
  }

  /**
   * The zones of each of some heaters: the n-th has the n-th, and a lone one has all.
   *
   * @param strict whether that is all there is to go by, so that more heaters than zones are
   *     refused
   */
  List<List<String>> zonesInTurn(List<String> zones, int heaters, boolean strict) {
    if (strict && prior == null && zones.size() > 1 && heaters > zones.size()) {
      throw new BadInputException(
          "--heat is given %d times for %d zones, but the n-th --heat belongs to the n-th --indoor. Add up each zone's heat in the log, or describe the building with --model."
              .formatted(heaters, zones.size()));
    }
    return IntStream.range(0, heaters)
        .mapToObj(i -> heaters == 1 || i >= zones.size() ? zones : List.of(zones.get(i)))
        .toList();
  }

  /** The prior's input for each {@code --heat}, or for the one meter if there is none. */
  List<PriorInput> inputsOf(PriorModel model, List<String> zones, Consumer<String> notices) {
    List<String> given = heat.isEmpty() ? List.of("--electricity") : heat;
    List<PriorInput> all =
        model.inputs().stream().sorted(Comparator.comparing(PriorInput::cools)).toList();
    List<String> names =
        assigned(
            given,
            all.stream().map(PriorInput::name).toList(),
            i ->
                Stream.concat(
                        model.zones().stream().filter(zone -> mentions(given.get(i), zone)),
                        zones.stream().skip(i).limit(1))
                    .flatMap(zone -> all.stream().filter(input -> input.zones().contains(zone)))
                    .map(PriorInput::name)
                    .toList(),
            "--heat",
            "inputs");
    notices.accept(pairs("inputs", given, names, model));
    return names.stream().map(model::input).toList();
  }

  /** A name for each column: the one that it is given or has, else a likely one, else the next. */
  private List<String> assigned(
      List<String> given,
      List<String> known,
      IntFunction<List<String>> likely,
      String option,
      String what) {
    List<String> names = new ArrayList<>(Collections.nCopies(given.size(), ""));
    for (int i = 0; i < given.size(); i++) {
      String text = given.get(i);
      if (text.contains("=")) {
        String name = text.substring(0, text.indexOf('='));
        if (!known.contains(name) || names.contains(name)) {
          throw new BadInputException(
              "%s %s must start with one of the model's %s, each at most once: %s."
                  .formatted(option, text, what, HeaderText.list(known)));
        }
        names.set(i, name);
      }
    }
    fill(
        names,
        i -> known.stream().filter(name -> name.equalsIgnoreCase(name(given.get(i)))).toList());
    fill(names, i -> only(known.stream().filter(name -> mentions(given.get(i), name)).toList()));
    fill(names, likely);
    fill(names, i -> known);
    if (names.contains("")) {
      throw new BadInputException(
          "%s is given %d times, but the model's %s are only %s. Leave some out, or add them to the model."
              .formatted(option, given.size(), what, HeaderText.list(known)));
    }
    return names;
  }

  private static List<String> only(List<String> matches) {
    return matches.size() == 1 ? matches : List.of();
  }

  private static void fill(List<String> names, IntFunction<List<String>> choices) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty()) {
        names.set(
            i,
            choices.apply(i).stream().filter(name -> !names.contains(name)).findFirst().orElse(""));
      }
    }
  }

  /** Whether a column has a name among its words. */
  private static boolean mentions(String column, String name) {
    return words(column).contains(words(name));
  }

  private static String words(String text) {
    return (" " + HeaderText.fold(text) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
  }

  private String pairs(String what, List<String> given, List<String> names, PriorModel model) {
    return "The %s of %s are read as %s. To pair them otherwise, write NAME=COLUMN."
        .formatted(
            what,
            model.file(),
            String.join(
                ", ",
                IntStream.range(0, names.size())
                    .mapToObj(i -> names.get(i) + "=" + column(given.get(i)))
                    .toList()));
  }
}
