package org.thermohedge.scenario.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.thermohedge.building.Office;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.scenario.DocumentKind;

/** Thermal models by name or from a file, which holds either matrices or an RC network. */
public final class ModelFile {
  public static final List<String> BUILT_IN = List.of("office", "office-as-printed");

  private ModelFile() {}

  public static Optional<ThermalModel> builtIn(String name) {
    return switch (name) {
      case "office" -> Optional.of(Office.corrected());
      case "office-as-printed" -> Optional.of(Office.asPrinted());
      default -> Optional.empty();
    };
  }

  /**
   * Reads a model.
   *
   * @param stepMinutes the step that the scenario asks for, if it does
   */
  public static ThermalModel read(Path file, OptionalInt stepMinutes) {
    return read(DocumentKind.MODEL.read(file), stepMinutes);
  }

  /** The same from a tree. */
  public static ThermalModel read(DocumentNode root, OptionalInt stepMinutes) {
    boolean network = ModelNetwork.NODES.isIn(root) || ModelNetwork.LINKS.isIn(root);
    boolean matrices = ModelMatrices.STATES.isIn(root) || ModelMatrices.PHI.isIn(root);
    if (network == matrices) {
      throw root.refuse(
          "must hold either an RC network (nodes, links) or matrices (states, phi), but has "
              + (network ? "both. Remove one." : "neither. Is it a model file?"));
    }
    return network ? ModelNetwork.read(root, stepMinutes) : ModelMatrices.read(root, stepMinutes);
  }
}
