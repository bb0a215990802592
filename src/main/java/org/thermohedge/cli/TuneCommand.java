package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.input.Version;
import org.thermohedge.report.tune.TuneFindings;
import org.thermohedge.report.tune.TuneInputs;
import org.thermohedge.report.tune.TuneResults;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.results.RunRecord;
import org.thermohedge.tuning.sweep.Goal;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.Sweep;
import org.thermohedge.tuning.sweep.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description =
        "Choose controllers' settings on the first part of the period, and compare them on the rest.")
final class TuneCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private RunOptions runOptions;
  @Mixin private OutOption out;

  @Option(
      names = "--controller",
      required = true,
      paramLabel = "NAME",
      description = "The controller to tune. Repeat it to compare several at equal comfort.")
  private List<String> controllers;

  @Option(
      names = "--grid",
      paramLabel = "KEY=V1,V2,...",
      description =
          "A controller's key or a dotted scenario key, with values or a range: lin:FROM:TO:COUNT, log:FROM:TO:COUNT.")
  private List<String> grid = new ArrayList<>();

  @Option(
      names = "--split",
      paramLabel = "SHARE",
      description = "The share of the period to choose on. Default: 0.5.")
  private double split = 0.5;

  @Option(
      names = "--max-discomfort",
      paramLabel = "KH",
      description = "Choose the cheapest point with at most this discomfort in the choosing part.")
  private @Nullable Double maxDiscomfort;

  @Option(
      names = "--no-rival",
      description = "Do not sweep a plain plan's margin beside a hedge that sweeps epsilon or rho.")
  private boolean noRival;

  @Override
  public void run() {
    runOptions.check();
    RunOptions.require(split > 0 && split < 1, "--split must lie between 0 and 1.");
    RunOptions.require(
        maxDiscomfort == null || (maxDiscomfort >= 0 && Double.isFinite(maxDiscomfort)),
        "--max-discomfort must be 0 or more.");
    Goal goal = new Goal(maxDiscomfort == null ? Double.POSITIVE_INFINITY : maxDiscomfort);
    PrintWriter err = spec.commandLine().getErr();
    Path path = out.or(scenarioOptions.name() + "-tune");
    ResultFolder folder = ResultFolder.check(path, "tune", TuneResults.NAMES);
    Sweep sweep =
        new Sweep(
            scenarioOptions.open(),
            controllers,
            grid.stream().map(GridKey::parse).toList(),
            runOptions.seeds(),
            split,
            path);
    if (!noRival) {
      sweep.addRival();
    }
    folder.sparing(sweep.inputs());
    sweep.notices().forEach(err::println);
    TuneInputs inputs = inputs(sweep);
    SweepResult result;
    try (Progress progress = Progress.alsoInLogs(err, "Tuning")) {
      result = sweep.run(runOptions.workers(progress), goal);
    }
    TuneFindings findings = new TuneFindings(result.ranking());
    spec.commandLine().getOut().print(findings.table().text());
    findings.paragraphs().forEach(spec.commandLine().getOut()::println);
    TuneResults.write(result, inputs, folder).forEach(err::println);
    err.println("The results are in " + path + "; run takes best.yaml there as it is.");
  }

  private TuneInputs inputs(Sweep sweep) {
    List<String> options = new ArrayList<>();
    controllers.forEach(name -> options.add("--controller=" + name));
    grid.forEach(key -> options.addAll(List.of("--grid", key)));
    options.addAll(List.of("--seeds=" + runOptions.seeds(), "--split=" + split));
    if (maxDiscomfort != null) {
      options.add("--max-discomfort=" + maxDiscomfort);
    }
    if (noRival) {
      options.add("--no-rival");
    }
    List<String> source =
        new ArrayList<>(spec.positionalParameters().get(0).originalStringValues());
    spec.findOption("--set")
        .originalStringValues()
        .forEach(set -> source.addAll(List.of("--set", set)));
    return new TuneInputs(
        Version.number(),
        spec.root().commandLine().getParseResult().originalArgs(),
        source,
        options,
        Path.of("").toAbsolutePath().toString(),
        sweep.yaml(),
        sweep.inputs().stream().map(RunRecord::source).toList());
  }
}
