package org.thermohedge.cli.plan;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.memory.Memory;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.live.LiveStep;
import org.thermohedge.simulation.live.Telemetry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which controller plans which step, and what it knows. */
public final class LiveOptions {
  /** A step that has been planned again, with no trace in any file. */
  public record Replanned(Scenario scenario, Decision decision) {}

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      description = "The controller that plans. Default: the scenario's only one.")
  private @Nullable String controller;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description =
          "A time in the step, as in 2025-01-13T06:00. Default: now; for explain with only --memory, its last step.")
  private @Nullable String at;

  @Option(
      names = "--memory",
      paramLabel = "FILE",
      description = "Keeps what the controller and its filter carry from call to call.")
  private @Nullable Path memory;

  @Mixin private TelemetryOptions telemetry;

  /** Whether they speak of a real building, and not of a step in a run. */
  public boolean isLive() {
    return memory != null || telemetry.tellsAnything();
  }

  public Optional<String> at() {
    return Optional.ofNullable(at);
  }

  @Nullable Path memory() {
    return memory;
  }

  public String controllerIn(ScenarioFile file) {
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
    return name;
  }

  /** The scenario with only the controller that plans. */
  ScenarioFile planner(ScenarioFile file) {
    String name = controllerIn(file);
    if (file.controllerType(name) == ControllerType.OPTIMUM) {
      throw new BadInputException(
          name
              + " is an optimum, which needs the whole period in advance, and so cannot plan one step. Use another controller.");
    }
    return file.only(List.of(name));
  }

  Instant time(ScenarioFile file) {
    return at == null || isNow() ? Instant.now() : file.time(toTheMinute(at), "--at");
  }

  private boolean isNow() {
    return at == null || at.strip().equalsIgnoreCase("now");
  }

  private static String toTheMinute(String time) {
    return time.replaceFirst("([T ]\\d\\d:\\d\\d):(?!00(?![.,]))[0-5]\\d([.,]\\d+)?", "$1");
  }

  Scenario load(ScenarioFile file, Instant time) {
    // A caller who keeps the state may keep the clock too, and start a step at any minute.
    boolean ownClock =
        at != null
            && !isNow()
            && toTheMinute(at).equals(at)
            && memory == null
            && !telemetry.measures();
    return ownClock ? file.loadStepAt(time) : file.loadStepAround(time);
  }

  Telemetry told(Scenario scenario, Instant time, Consumer<String> notices) {
    return telemetry.read(scenario.setup(), time, notices);
  }

  /** What {@code plan} would answer, or with a memory alone what it last did. */
  public Replanned replan(ScenarioFile all, Consumer<String> notices) {
    ScenarioFile file = planner(all);
    Memory stored = memory == null ? Memory.empty() : MemoryFile.peek(memory);
    Optional<LiveStep.Sent> last = LiveStep.lastSent(stored);
    Instant time =
        at == null && !telemetry.tellsAnything() && last.isPresent()
            ? last.get().start()
            : time(file);
    Scenario scenario = load(file, time);
    scenario.notices().forEach(notices);
    Decision decision =
        LiveStep.plan(
                scenario.setup(),
                scenario.contenders().get(0),
                told(scenario, time, notices),
                stored,
                notice -> {
                  if (!notice.endsWith(LiveStep.COUNTS_ONCE)) {
                    notices.accept(notice);
                  }
                })
            .decision();
    last.filter(sent -> sent.start().equals(decision.outlook().now()))
        .map(sent -> spelt(sent.move()))
        .filter(sent -> !sent.equals(spelt(decision.plan().firstMove())))
        .ifPresent(
            sent ->
                notices.accept(
                    "warning: plan gave the move "
                        + sent
                        + " for this step. This page has the plan for the files and options as they are now."));
    return new Replanned(scenario, decision);
  }

  private static List<String> spelt(double[] move) {
    return Arrays.stream(move).mapToObj(value -> Digits.fixed(value, 2)).toList();
  }
}
