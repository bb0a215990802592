package org.thermohedge.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.external.Episodes;
import org.thermohedge.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "env",
    description =
        "Let the calling program step through runs, by lines of JSON, as Python's Environment does.")
final class EnvCommand implements Runnable {

  @Mixin private ScenarioOptions scenarioOptions;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description =
          "The steps of each outlook. Default: the longest of the scenario's controllers, or 24.")
  private @Nullable Integer horizon;

  @Override
  public void run() {
    ScenarioFile all = scenarioOptions.open();
    int steps = horizon == null ? all.longestHorizon() : horizon;
    ScenarioFile file = all.only(List.of()).add(Episodes.caller(steps));
    new Episodes(
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
            System.out)
        .serve(seed -> file.withSeedsMoved(seed - file.seed()).load().setup(), file.seed(), steps);
  }
}
