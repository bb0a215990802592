package org.thermohedge;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
public final class Fixtures {
  private Fixtures() {}

  /** Our own synthetic inputs, and the answers of the SciPy solvers in src/test/oracle. */
  public static Path reference(String name) {
    return Path.of("src/test/resources/reference", name);
  }

  /** A public file that is not ours to ship. The test is skipped where it is absent. */
  public static Path realData(String name) {
    Path file = Path.of("../shared/data", name);
    assumeTrue(Files.exists(file), () -> "Skipped: the public data file " + file + " is absent");
    return file;
  }
}
