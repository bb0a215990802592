package org.thermohedge.cli;

import java.io.File;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.options.ThreadsOption;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.cli.terminal.TextTable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.TuneResults;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.tuning.Axis;
import org.thermohedge.tuning.Slurm;
import org.thermohedge.tuning.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description =
        "Choose a controller's settings on the first part of the period, and report on the rest.")
final class TuneCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private ThreadsOption threads;
  @Mixin private OutOption out;

  @Option(
      names = "--controller",
      required = true,
      paramLabel = "NAME",
      description = "The controller to tune.")
  private String controller;

  @Option(
      names = "--grid",
      paramLabel = "KEY=V1,V2,...",
      description =
          "A controller's key or a dotted scenario key, with values or a range: lin:FROM:TO:COUNT, log:FROM:TO:COUNT.")
  private List<String> grid = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Repeat each point with N forecast seeds. Default: 1.")
  private int seeds = 1;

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

  @Option(names = "--slurm", description = "Run the points as a Slurm job array.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "With --slurm, an option for sbatch, as in --sbatch=--partition=short.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--concurrency",
      paramLabel = "N",
      description = "With --slurm, the most tasks that run at once.")
  private int concurrency;

  @Override
  public void run() {
    checkOptions();
    int threadCount = threads.count();
    PrintWriter err = spec.commandLine().getErr();
    Path path = out.or(scenarioOptions.name() + "-tune");
    ResultFolder folder =
        ResultFolder.check(path, "tune", List.of("results.csv", "best.yaml", "report.html"));
    Sweep sweep =
        new Sweep(
            scenarioOptions.open(),
            controller,
            grid.stream().map(Axis::parse).toList(),
            seeds,
            split,
            path.resolve("points"));
    folder.sparing(sweep.inputs());
    sweep.notices().forEach(err::println);
    try (Progress progress = Progress.alsoInLogs(err, "Tuning")) {
      if (slurm) {
        sweep.runOn(new Slurm(sbatch, concurrency, worker()), progress::tell, progress::show);
      } else {
        sweep.runHere(threadCount, progress::tell, progress::show);
      }
    }
    TuneResults results =
        new TuneResults(
            sweep.result(
                maxDiscomfort == null ? OptionalDouble.empty() : OptionalDouble.of(maxDiscomfort)));
    TextTable table = new TextTable(TuneResults.HEADER);
    results.rows().forEach(table::add);
    table.print(spec.commandLine().getOut());
    results.findings().forEach(spec.commandLine().getOut()::println);
    results.writeTo(folder).forEach(err::println);
    err.println("The results are in " + path + "; run takes best.yaml there as it is.");
  }

  private void checkOptions() {
    require(seeds >= 1, "--seeds must be 1 or more.");
    require(split > 0 && split < 1, "--split must lie between 0 and 1.");
    require(
        maxDiscomfort == null || (maxDiscomfort >= 0 && Double.isFinite(maxDiscomfort)),
        "--max-discomfort must be 0 or more.");
    require(concurrency >= 0, "--concurrency must be 1 or more.");
    require(
        slurm || (sbatch.isEmpty() && concurrency == 0),
        "--sbatch and --concurrency need --slurm. Add it, or use --threads.");
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  /** This very program, with the same limit on its heap. */
  private static List<String> worker() {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-Xmx.*|--enable-native-access.*"))
        .forEach(command::add);
    command.addAll(List.of("-cp", classPath, Main.class.getName(), "tune-task"));
    return command;
  }
}
