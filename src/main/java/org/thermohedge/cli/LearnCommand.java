package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.report.LearnResults;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "learn",
    description =
        "Learn subsets and samples from the errors of the past, and test them on the period.")
final class LearnCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private OutOption out;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = scenarioOptions.open().learning().load();
    Path path = out.or(scenarioOptions.name() + "-learn");
    ResultFolder folder =
        ResultFolder.check(path, "learn", List.of("uncertainty.yaml", "samples.csv", "report.html"))
            .sparing(scenario.files());
    LearnResults results = new LearnResults(scenario);
    scenario.notices().forEach(err::println);
    results.findings().forEach(spec.commandLine().getOut()::println);
    results.writeTo(folder).forEach(err::println);
    err.println("The results are in " + path + "; uncertainty.yaml there goes into a scenario.");
  }
}
