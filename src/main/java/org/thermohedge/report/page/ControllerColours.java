package org.thermohedge.report.page;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thermohedge.chart.Style;

/** The first controller of a type has that type's colour in every figure; others get a free one. */
public final class ControllerColours {
  private static final List<String> TYPES =
      List.of(
          "thermostat",
          "perfect",
          "nominal",
          "robust",
          "kl",
          "wasserstein-envelope",
          "wasserstein",
          "optimum");

  private ControllerColours() {}

  /** A colour for each controller, given their types as a scenario spells them. */
  public static List<Color> of(List<String> types) {
    Set<Integer> taken = new HashSet<>();
    int[] indices = new int[types.size()];
    for (int i = 0; i < indices.length; i++) {
      int own = TYPES.indexOf(types.get(i));
      indices[i] = own >= 0 && taken.add(own) ? own : -1;
    }
    List<Color> colours = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      for (int free = 0; indices[i] < 0; free++) {
        indices[i] = taken.add(free) ? free : -1;
      }
      colours.add(Style.colour(indices[i]));
    }
    return colours;
  }

  /** The same, but the second of two that are compared gives way if their colours are alike. */
  public static List<Color> of(List<String> types, List<int[]> compared) {
    List<Color> colours = of(types);
    for (int[] pair : compared) {
      int own = pair[1];
      if (Style.alike(colours.get(pair[0]), colours.get(own))) {
        List<Color> rivals =
            compared.stream()
                .filter(each -> each[0] == own || each[1] == own)
                .map(each -> colours.get(each[0] + each[1] - own))
                .toList();
        Style.palette().stream()
            .filter(colour -> rivals.stream().noneMatch(rival -> Style.alike(rival, colour)))
            .min(Comparator.comparing(colours::contains))
            .ifPresent(colour -> colours.set(own, colour));
      }
    }
    return colours;
  }
}
