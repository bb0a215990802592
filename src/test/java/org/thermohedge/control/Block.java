package org.thermohedge.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Two floors of unlike rooms, each with air, a slab and a heater, on the heavy house's scenario.
 */
final class Block {
  private Block() {}

  /**
   * Writes the model.
   *
   * @param wall kW/K between neighbours, beside about 0.04 to the outside
   * @param weakKw the heater of the first room; the others have 2.5 kW
   */
  static Path write(Path folder, int rooms, double wall, double weakKw) throws IOException {
    List<String> nodes = new ArrayList<>();
    List<String> links = new ArrayList<>();
    List<String> zones = new ArrayList<>();
    List<String> inputs = new ArrayList<>();
    for (int r = 0; r < rooms; r++) {
      double size = 0.7 + 0.1 * (r * 5 % 7);
      nodes.add(
          text(
              "{name: r%d, capacity: %.3f}, {name: s%1$d, capacity: %.2f}",
              r, 0.4 * size, 3 * size));
      links.add(text("{between: [r%d, s%1$d], conductance: %.3f}", r, 0.25 * size));
      links.add(
          text("{between: [r%d, outdoor], conductance: %.3f}", r, 0.03 + 0.004 * (r * 3 % 5)));
      if (r % (rooms / 2) > 0) {
        links.add(text("{between: [r%d, r%d], conductance: %.3f}", r, r - 1, wall));
      }
      if (r >= rooms / 2) {
        links.add(text("{between: [s%d, r%d], conductance: 0.03}", r, r - rooms / 2));
      }
      zones.add("r" + r);
      inputs.add(text("{name: h%d, heats: r%1$d, max: %.2f, cop: 3}", r, r == 0 ? weakKw : 2.5));
    }
    return Files.writeString(
        folder.resolve("block.yaml"),
        text(
            "floor_area: %d%nnodes: %s%nlinks: %s%nzones: %s%ninputs: %s%n",
            25 * rooms, nodes, links, zones, inputs));
  }

  private static String text(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
