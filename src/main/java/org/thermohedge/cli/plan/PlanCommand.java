package org.thermohedge.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Plan;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Memory;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.live.LiveStep;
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

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private TelemetryOptions telemetry;

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      description = "The controller that plans. Default: the scenario's only one.")
  private @Nullable String controller;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "A time in the step, as in 2025-01-13T06:00. Default: now.")
  private String at = "now";

  @Option(
      names = "--memory",
      paramLabel = "FILE",
      description = "Keeps what the controller and its filter carry from call to call.")
  private @Nullable Path memory;

  @Option(names = "--json", description = "Print JSON, for programs.")
  private boolean json;

  private final List<String> notices = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    ScenarioFile all = scenarioOptions.open();
    String name = controllerIn(all);
    ScenarioFile file = all.only(List.of(name));
    boolean now = at.strip().equalsIgnoreCase("now");
    String minute = at.replaceFirst("([T ]\\d\\d:\\d\\d):(?!00(?![.,]))[0-5]\\d([.,]\\d+)?", "$1");
    Instant time = now ? Instant.now() : file.time(minute, "--at");
    // A caller who keeps the state may keep the clock too, and start a step at any minute.
    boolean ownClock = !now && minute.equals(at) && memory == null && !telemetry.measures();
    Scenario scenario = ownClock ? file.loadStepAt(time) : file.loadStepAround(time);
    scenario.notices().forEach(this::notice);
    Setup setup = scenario.setup();
    Telemetry told = telemetry.read(setup.model(), time, this::notice);
    Decision decision = decide(setup, scenario.contenders().get(0), told);

    PlanOutput output = new PlanOutput(name, setup, decision);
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

  private String controllerIn(ScenarioFile file) {
    List<String> names = file.controllerNames();
    if (controller == null && names.size() != 1) {
      throw new BadInputException(
          "Say which controller plans, as in --controller NAME. The scenario has "
              + (names.isEmpty() ? "none" : String.join(", ", names))
              + ".");
    }
    String name = controller == null ? names.get(0) : controller;
    if (file.controllerType(name) == ControllerType.PLANT) {
      throw new BadInputException(
          name
              + " leaves the plant to its own control, and so has no move to give. Use another controller.");
    }
    if (file.controllerType(name) == ControllerType.OPTIMUM) {
      throw new BadInputException(
          name
              + " is an optimum, which needs the whole period in advance, and so cannot plan one step. Use another controller.");
    }
    return name;
  }

  private Decision decide(Setup setup, Contender contender, Telemetry told) throws IOException {
    if (memory == null) {
      ControllerSettings settings = contender.settings();
      if (settings != null && (!settings.type().predicts() || settings.margins().targeted())) {
        notice(
            contender.name()
                + " goes by its earlier steps, so without --memory this is the move of one that starts now.");
      }
      return LiveStep.plan(setup, contender, told, Memory.empty(), this::notice).decision();
    }
    try (MemoryFile file = MemoryFile.open(memory, PATIENCE)) {
      LiveStep.Answer answer =
          LiveStep.plan(setup, contender, told, file.read(this::notice), this::notice);
      file.write(answer.memory(), answer.forgot(), this::notice);
      return answer.decision();
    }
  }

  private void notice(String sentence) {
    notices.add(sentence);
    spec.commandLine().getErr().println(sentence);
  }
}
