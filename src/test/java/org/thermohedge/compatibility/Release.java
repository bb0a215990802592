package org.thermohedge.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files of a release, and its answers on them. record.py beside them made those. */
enum Release {
  FIRST,
  SECOND;

  /**
   * The default gap, and the one tolerance of these tests. An objective lies above the optimum by
   * at most gap · max(1, |objective|), then as now, so two of them differ by no more. Plans within
   * the gap are ties, and an engine may pick any: moves are therefore never compared. A run may
   * lose each step's gap, so its total of cost and penalty is held to their sum.
   */
  static final double GAP = 1e-4;

  /** Result files have 12 digits. This is all the room that a thermostat gets. */
  static final double ROUNDING = 1e-9;

  Path file(String name) {
    return Path.of("src/test/resources/release-" + (ordinal() + 1), name);
  }

  /** Copies a stored folder's files, for a command that writes beside them. */
  void copy(String stored, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(file(stored))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  static double gapOf(double objective) {
    return GAP * Math.max(1, Math.abs(objective));
  }
}
