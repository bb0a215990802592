package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.options.ThreadsOption;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.cli.terminal.RunProgress;
import org.thermohedge.cli.terminal.TextTable;
import org.thermohedge.input.Digits;
import org.thermohedge.report.RunResults;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulate a scenario's controllers, and compare their cost and comfort.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private ThreadsOption threads;
  @Mixin private OutOption out;

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      description = "Run only this controller. May be repeated.")
  private List<String> controllers = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    ScenarioFile file = scenarioOptions.open();
    Scenario scenario = (controllers.isEmpty() ? file : file.only(controllers)).load();
    Path folder = out.or(scenarioOptions.name());
    RunResults results = RunResults.into(folder, scenario);
    scenario.notices().forEach(err::println);
    List<ControllerRun> runs = simulate(scenario, err);
    print(runs, spec.commandLine().getOut());
    results.write(runs).forEach(err::println);
    err.println("The results are in " + folder + "; open report.html there.");
    return ExitCode.DONE;
  }

  private List<ControllerRun> simulate(Scenario scenario, PrintWriter err) {
    try (Progress progress = Progress.onTerminal(err, "Simulating")) {
      RunProgress observer =
          new RunProgress(scenario.contenders(), scenario.setup().period().count(), progress::show);
      return Simulation.run(scenario.setup(), scenario.contenders(), threads.count(), observer);
    }
  }

  private static void print(List<ControllerRun> runs, PrintWriter out) {
    boolean co2 = !Double.isNaN(runs.get(0).indicators().co2Kg());
    List<String> header =
        new ArrayList<>(
            List.of(
                "controller",
                "energy kWh",
                "cost",
                "discomfort Kh",
                "violated %",
                "worst K",
                "peak kW",
                "unsolved",
                "ms/step"));
    if (co2) {
      header.add("CO2 kg");
    }
    TextTable table = new TextTable(header);
    for (ControllerRun run : runs) {
      Indicators found = run.indicators();
      table.add(
          List.of(
              run.name(),
              Digits.fixed(found.energyKwh(), 1),
              Digits.fixed(found.cost(), 2),
              Digits.fixed(found.discomfortKh(), 2),
              Digits.fixed(100 * found.violationRate(), 1),
              Digits.fixed(found.maxViolationK(), 2),
              Digits.fixed(found.peakKw(), 1),
              Integer.toString(found.unsolvedSteps()),
              Digits.fixed(found.solveMsMean(), 1),
              Digits.fixed(found.co2Kg(), 1)));
    }
    table.print(out);
  }
}
