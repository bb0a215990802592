package org.thermohedge.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.ThreadsOption;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.tuning.runs.LocalThreads;
import org.thermohedge.tuning.runs.Slurm;
import org.thermohedge.tuning.runs.Workers;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where runs are made. */
final class WorkerOptions {
  @Mixin private ThreadsOption threads;

  @ArgGroup(validate = false, heading = "%nOn a Slurm cluster:%n")
  private Cluster cluster = new Cluster();

  private static final class Cluster {
    @Option(names = "--slurm", description = "Make the runs as a Slurm job array.")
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

    @Option(
        names = "--max-array-size",
        paramLabel = "N",
        description = "With --slurm, the most tasks to submit; each then makes several runs.")
    private @Nullable Integer maxArraySize;
  }

  /** Refuses options that make no sense. Call it before any work. */
  void check() {
    threads.count();

    RunOptions.require(cluster.concurrency >= 0, "--concurrency must be 1 or more.");
    RunOptions.require(
        cluster.maxArraySize == null || cluster.maxArraySize >= 1,
        "--max-array-size must be 1 or more.");
    RunOptions.require(
        cluster.slurm
            || (cluster.sbatch.isEmpty()
                && cluster.concurrency == 0
                && cluster.maxArraySize == null),
        "--sbatch, --concurrency and --max-array-size need --slurm. Add it, or use --threads.");
    RunOptions.require(
        cluster.sbatch.stream().noneMatch(option -> option.matches("--array(=.*)?|-a.*")),
        "--sbatch cannot set --array, which follows from the runs. Use --max-array-size or --concurrency.");
  }

  int threads() {
    return threads.count();
  }

  boolean onSlurm() {
    return cluster.slurm;
  }

  Workers workers(Progress progress) {
    if (!cluster.slurm) {
      return new LocalThreads(threads(), progress::tell, progress::show);
    }
    int mostTasks = cluster.maxArraySize == null ? Integer.MAX_VALUE : cluster.maxArraySize;
    return new Slurm(
        new Slurm.Submission(cluster.sbatch, cluster.concurrency, mostTasks, task()),
        progress::tell,
        progress::show);
  }

  /** This very program, with the same limit on its heap. */
  private static List<String> task() {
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
