package org.thermohedge.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thermohedge.scenario.ScenarioFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario file and its overrides, for every command that takes one. */
public final class ScenarioOptions {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario file, YAML or JSON.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key, as in period.days=31 or controllers.robust.horizon=12.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--allow-commands",
      description = "Let the scenario start the programs of its external controllers.")
  private boolean allowCommands;

  public ScenarioFile open() {
    ScenarioFile scenario = ScenarioFile.open(file);
    for (String assignment : assignments) {
      scenario = scenario.set(assignment);
    }
    return allowCommands ? scenario.allowingCommands() : scenario;
  }

  public String name() {
    return OutOption.stem(file);
  }
}
