package org.thermohedge.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Plan;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Memory;
import org.thermohedge.results.LiveLog;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.live.LiveStep;
import org.thermohedge.simulation.live.Logbook;
import org.thermohedge.simulation.live.LoggedStep;
import org.thermohedge.simulation.live.Telemetry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plans one step. */
@Command(
    name = "plan",
    description = "Plan one step from measurements or a state, for another program to apply.")
public final class PlanCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String GOOD_THERMOSTAT =
      "type: thermostat, heating_curve: true, optimal_start: true, staging: true";

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private LiveOptions live;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "With --memory, adds each finished step to this CSV file, for report.")
  private @Nullable Path log;

  @Option(names = "--json", description = "Print JSON, for programs.")
  private boolean json;

  private final List<String> notices = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    if (log != null && live.memory() == null) {
      throw new BadInputException(
          "--log needs --memory, since a step is logged by the call that follows it. Add --memory FILE.");
    }
    ScenarioFile all = scenarioOptions.open();
    ScenarioFile file = live.planner(all);
    Instant time = live.time(file);
    Scenario scenario = live.load(file, time);
    scenario.notices().forEach(this::notice);
    Decision decision = decide(all, scenario, live.told(scenario, time, this::notice));

    PlanOutput output =
        new PlanOutput(scenario.contenders().get(0).name(), scenario.setup(), decision);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      output.printJson(out, notices);
    } else {
      output.print(out);
    }
    return decision.plan().source() == Plan.Source.CONTROLLER
        ? ExitCode.DONE
        : ExitCode.NO_SOLUTION;
  }

  private Decision decide(ScenarioFile all, Scenario scenario, Telemetry told) throws IOException {
    Contender contender = scenario.contenders().get(0);
    Path memory = live.memory();
    if (memory == null) {
      ControllerSettings settings = contender.settings();
      if (settings != null && (!settings.type().predicts() || settings.margins().targeted())) {
        notice(
            contender.name()
                + " goes by its earlier steps, so without --memory this is the move of one that starts now.");
      }
      return LiveStep.plan(scenario.setup(), contender, told, Memory.empty(), this::notice)
          .decision();
    }
    try (MemoryFile file = MemoryFile.open(memory, PATIENCE)) {
      LiveStep.Answer answer =
          LiveStep.plan(scenario.setup(), contender, told, file.read(this::notice), this::notice);
      Optional<LoggedStep> ended = log == null ? Optional.empty() : account(all, contender, answer);
      file.write(answer.memory(), answer.forgot(), this::notice);
      if (log != null) {
        LiveLog.append(log, scenario.setup(), scenario.currency(), ended, this::notice);
      }
      return answer.decision();
    }
  }

  /** The heating goes on even if the thermostat cannot be run beside it. */
  private Optional<LoggedStep> account(
      ScenarioFile all, Contender planner, LiveStep.Answer answer) {
    try {
      Scenario rival = thermostat(all, planner).loadStepAt(answer.decision().outlook().now());
      return Logbook.keep(rival.setup(), rival.contenders().get(0), answer);
    } catch (BadInputException e) {
      notice(
          "warning: nothing is logged, since the thermostat to compare with cannot run: "
              + e.getMessage());
      return Optional.empty();
    }
  }

  /**
   * The scenario's first other thermostat, or else a good one with the planner's comfort target.
   */
  private static ScenarioFile thermostat(ScenarioFile all, Contender planner) {
    for (String name : all.controllerNames()) {
      if (!name.equals(planner.name()) && all.controllerType(name) == ControllerType.THERMOSTAT) {
        return all.only(List.of(name));
      }
    }
    ControllerSettings settings = planner.settings();
    String target =
        settings != null && settings.margins().targeted()
            ? ", discomfort_target: " + settings.margins().targetKhPerWeek().getAsDouble()
            : "";
    return all.set("controllers=[{" + GOOD_THERMOSTAT + target + "}]");
  }

  private void notice(String sentence) {
    notices.add(sentence);
    spec.commandLine().getErr().println(sentence);
  }
}
