package org.thermohedge.cli;

import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.input.BadInputException;
import org.thermohedge.tuning.runs.Workers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How often each run is repeated, and where the runs are made. */
final class RunOptions {
  @Mixin private WorkerOptions where;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Repeat each run with N seeds, and give means with their intervals.")
  private @Nullable Integer seeds;

  /** Refuses options that make no sense. Call it before any work. */
  void check() {
    require(seeds() >= 1, "--seeds must be 1 or more.");
    where.check();
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  int threads() {
    return where.threads();
  }

  int seeds() {
    return seeds == null ? 1 : seeds;
  }

  /** Whether seeds or a cluster were asked for. */
  boolean given() {
    return seeds != null || where.onSlurm();
  }

  Workers workers(Progress progress) {
    return where.workers(progress);
  }
}
