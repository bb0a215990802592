package org.thermohedge.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's files go. */
public final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the results. Default: one in results/, named after the scenario.")
  private @Nullable Path folder;

  public Path or(String name) {
    return folder == null ? Path.of("results", name) : folder;
  }

  /** A file's name without its ending, to name results after. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
