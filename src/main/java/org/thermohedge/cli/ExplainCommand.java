package org.thermohedge.cli;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.plan.LiveOptions;
import org.thermohedge.cli.plan.PlanOutput;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.Explanation;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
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
    description = "Show why a controller moves as it does, in a step of a run or in a live plan.")
final class ExplainCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private LiveOptions step;
  @Mixin private OutOption out;

  @Override
  public void run() {
    ScenarioFile all = scenarioOptions.open();
    if (step.isLive()) {
      List<String> notices = new ArrayList<>();
      LiveOptions.Replanned live =
          step.replan(
              all,
              notice -> {
                notices.add(notice);
                spec.commandLine().getErr().println(notice);
              });
      show(live.scenario(), live.decision(), notices, folder(live.scenario()));
      return;
    }
    ScenarioFile file = all.only(List.of(step.controllerIn(all)));
    String at =
        step.at()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Say which step: --at TIME for one in the scenario's period, or --memory FILE or --measured for a live plan."));
    Scenario scenario = file.load();
    int index = indexOf(file.time(at, "--at"), at, scenario.setup());
    ResultFolder folder = folder(scenario);
    scenario.notices().forEach(spec.commandLine().getErr()::println);
    show(
        scenario,
        Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), index),
        scenario.notices(),
        folder);
  }

  private ResultFolder folder(Scenario scenario) {
    return ResultFolder.check(
            out.or(scenarioOptions.name() + "-explain"), "explain", List.of("report.html"))
        .sparing(scenario.files());
  }

  private void show(
      Scenario scenario, Decision decision, List<String> notices, ResultFolder folder) {
    Contender contender = scenario.contenders().get(0);
    PrintWriter err = spec.commandLine().getErr();
    Explanation explanation =
        new Explanation(contender, scenario.setup(), decision, scenario.currency());
    new PlanOutput(contender.name(), scenario.setup(), decision).print(spec.commandLine().getOut());
    explanation.reasons().forEach(err::println);
    explanation.writeTo(folder, notices).forEach(err::println);
    err.println(
        "The plan, its worst cases and its bounds are in "
            + folder.path()
            + "; open report.html there.");
  }

  private static int indexOf(Instant time, String at, Setup setup) {
    TimeGrid period = setup.period();
    if (time.isBefore(period.start())
        || !time.isBefore(period.end())
        || !period.at(period.indexOf(time)).equals(time)) {
      throw new BadInputException(
          "--at "
              + at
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
