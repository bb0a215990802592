package org.thermohedge.cli.options;

import picocli.CommandLine.Option;

/** One controller at one step. */
public final class StepOptions {
  @Option(
      names = "--controller",
      required = true,
      paramLabel = "NAME",
      description = "The controller that plans.")
  public String controller;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "TIME",
      description = "When the step starts, as in 2025-01-13T06:00.")
  public String time;
}
