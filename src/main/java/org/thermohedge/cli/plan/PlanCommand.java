package org.thermohedge.cli.plan;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.options.StepOptions;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Plan;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.scenario.UnitSlips;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plans one step. */
@Command(
    name = "plan",
    description = "Plan one step from a given state, for another program to apply.")
public final class PlanCommand implements Callable<Integer> {
  private static final double LARGEST_CELSIUS = 1000;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;

  @Mixin private StepOptions step;

  @Option(
      names = "--state",
      required = true,
      paramLabel = "S1,S2,...",
      description = "Each of the building's states, in degrees Celsius.")
  private String state;

  @Option(
      names = "--offsets",
      paramLabel = "K1,K2,...",
      description = "Kelvin to add to each zone's prediction. Default: 0.")
  private @Nullable String offsets;

  @Option(names = "--json", description = "Print JSON, for programs.")
  private boolean json;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    ScenarioFile file = scenarioOptions.open().only(List.of(step.controller));
    Scenario scenario = file.loadStepAt(file.time(step.time, "--at"));
    Setup setup = scenario.setup();
    Contender contender = scenario.contenders().get(0);
    Estimate estimate = estimate(setup.model());
    UnitSlips.checkState(setup.model(), estimate.state(), "--state", err::println);
    scenario.notices().forEach(err::println);
    if (contender.is(ControllerType.THERMOSTAT)) {
      err.println(
          "A thermostat's integrator is not in --state, so this is the move of one that starts now.");
    }
    try (Controller controller = contender.factory().apply(setup.model())) {
      Decision decision = Decision.of(controller, estimate, setup.outlookAt(0, contender));
      PlanOutput output = new PlanOutput(step.controller, setup, decision);
      if (json) {
        spec.commandLine().getOut().println(output.json().toPrettyString());
      } else {
        output.print(spec.commandLine().getOut());
      }
      return decision.plan().source() == Plan.Source.CONTROLLER
          ? ExitCode.DONE
          : ExitCode.NO_SOLUTION;
    }
  }

  private Estimate estimate(ThermalModel model) {
    return new Estimate(
        numbers("--state", state, model.states()),
        offsets == null
            ? new double[model.zones().size()]
            : numbers("--offsets", offsets, model.zones()));
  }

  private static double[] numbers(String option, String text, List<String> names) {
    String[] words = text.split(",", -1);
    String fix =
        " Give one for each of "
            + String.join(", ", names)
            + ", with commas between, as in 20.5,18.";
    if (words.length != names.size()) {
      throw new BadInputException(
          option + " has " + words.length + " values but needs " + names.size() + "." + fix);
    }
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Digits.isNumber(words[i]) ? Double.parseDouble(words[i]) : Double.NaN;
      if (!(Math.abs(numbers[i]) <= LARGEST_CELSIUS)) {
        throw new BadInputException(option + ": \"" + words[i] + "\" is not a temperature." + fix);
      }
    }
    return numbers;
  }
}
