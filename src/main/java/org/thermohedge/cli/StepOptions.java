package org.thermohedge.cli;

import picocli.CommandLine.Option;

/** One controller at one step. */
final class StepOptions {
  @Option(
      names = "--controller",
      required = true,
      paramLabel = "NAME",
      description = "The controller that plans.")
  String controller;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "TIME",
      description = "When the step starts, as in 2025-01-13T06:00.")
  String time;
}
