package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.cli.terminal.RunProgress;
import org.thermohedge.report.RunResults;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.run.Comparison;
import org.thermohedge.report.run.Months;
import org.thermohedge.report.run.SeedResults;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.tuning.SeededRuns;
import org.thermohedge.tuning.Seeds;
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
  @Mixin private RunOptions runOptions;
  @Mixin private OutOption out;

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      description = "Run only this controller. May be repeated.")
  private List<String> controllers = new ArrayList<>();

  @Override
  public Integer call() {
    runOptions.check();
    PrintWriter err = spec.commandLine().getErr();
    ScenarioFile all = scenarioOptions.open();
    ScenarioFile file = controllers.isEmpty() ? all : all.only(controllers);
    Scenario scenario = file.load();
    Relaunch.ifLong(
        scenario, runOptions.seeds(), spec.root().commandLine().getParseResult().originalArgs());
    Path folder = out.or(scenarioOptions.name());
    RunResults results = RunResults.into(folder, scenario);
    scenario.notices().forEach(err::println);
    int code =
        runOptions.given() ? repeat(file, scenario, folder, results) : once(scenario, results);
    err.println("The results are in " + folder + "; open report.html there.");
    return code;
  }

  private int once(Scenario scenario, RunResults results) {
    PrintWriter err = spec.commandLine().getErr();
    List<ControllerRun> runs;
    TimeGrid period = scenario.setup().period();
    try (Progress progress =
        Months.areToldFor(period.count() * period.stepHours())
            ? Progress.alsoInLogs(err, "Simulating")
            : Progress.inLogsIfSlow(err, "Simulating")) {
      RunProgress observer = new RunProgress(scenario.contenders(), period.count(), progress::show);
      runs =
          Simulation.run(scenario.setup(), scenario.contenders(), runOptions.threads(), observer);
    }
    Comparison comparison = results.compare(runs);
    print(comparison);
    results.write(comparison).forEach(err::println);
    comparison.findings().forEach(err::println);
    return runs.stream().allMatch(run -> run.failure() == null)
        ? ExitCode.DONE
        : ExitCode.BAD_INPUT;
  }

  /** Here the verdict is the result, so it goes to standard output. */
  private int repeat(ScenarioFile file, Scenario scenario, Path folder, RunResults results) {
    PrintWriter err = spec.commandLine().getErr();
    ResultFolder.check(folder, "run", SeedResults.NAMES);
    Seeds seeds = new Seeds(runOptions.seeds(), file.hasArchive());
    seeds.notice().ifPresent(err::println);
    SeededRuns runs;
    try (Progress progress = Progress.alsoInLogs(err, "Simulating")) {
      runs = SeededRuns.make(file, scenario, seeds, folder, runOptions.workers(progress));
    }
    SeedResults repeats = SeedResults.of(runs, scenario);
    Comparison comparison = results.compare(runs.first(), repeats);
    print(comparison);
    spec.commandLine().getOut().println();
    spec.commandLine().getOut().println("With intervals from " + seeds.basis() + ":");
    print(repeats.table());
    comparison.findings().forEach(spec.commandLine().getOut()::println);
    runs.notice().ifPresent(spec.commandLine().getOut()::println);
    results.write(comparison).forEach(err::println);
    return ExitCode.DONE;
  }

  private void print(Comparison comparison) {
    print(comparison.table());
    if (!comparison.plantTable().isEmpty()) {
      spec.commandLine().getOut().println();
      spec.commandLine().getOut().println("The plant's own indicators:");
      print(comparison.plantTable());
    }
  }

  private void print(DisplayTable table) {
    spec.commandLine().getOut().print(table.text());
    spec.commandLine().getOut().flush();
  }
}
