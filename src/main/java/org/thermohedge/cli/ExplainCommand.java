package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.options.StepOptions;
import org.thermohedge.cli.plan.PlanOutput;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.Explanation;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.time.TimeGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = "Show one step of a run: its plan, worst cases and bounds.")
final class ExplainCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private StepOptions step;
  @Mixin private OutOption out;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    ScenarioFile file = scenarioOptions.open().only(List.of(step.controller));
    Scenario scenario = file.load();
    Setup setup = scenario.setup();
    int index = indexOf(file.time(step.time, "--at"), setup);
    Path path = out.or(scenarioOptions.name() + "-explain");
    ResultFolder folder =
        ResultFolder.check(path, "explain", List.of("report.html")).sparing(scenario.files());
    scenario.notices().forEach(err::println);

    Decision decision = Simulation.decisionAt(setup, scenario.contenders().get(0), index);
    new PlanOutput(step.controller, setup, decision).print(spec.commandLine().getOut());
    new Explanation(scenario.contenders().get(0), setup, decision, scenario.currency())
        .writeTo(folder)
        .forEach(err::println);
    err.println("The worst cases and the bounds are in " + path + "; open report.html there.");
  }

  private int indexOf(Instant time, Setup setup) {
    TimeGrid period = setup.period();
    if (time.isBefore(period.start())
        || !time.isBefore(period.end())
        || !period.at(period.indexOf(time)).equals(time)) {
      throw new BadInputException(
          "--at "
              + step.time
              + " is not the start of a step. Steps start every "
              + period.step().toMinutes()
              + " minutes from "
              + setup.local(period.start())
              + " to "
              + setup.local(period.at(period.count() - 1))
              + ".");
    }
    return period.indexOf(time);
  }
}
