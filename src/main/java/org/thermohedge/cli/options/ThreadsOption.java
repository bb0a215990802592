package org.thermohedge.cli.options;

import org.thermohedge.input.BadInputException;
import picocli.CommandLine.Option;

/** How many runs go side by side. */
public final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs side by side. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  public int count() {
    if (threads < 1) {
      throw new BadInputException("--threads must be 1 or more, not " + threads + ".");
    }
    return threads;
  }
}
