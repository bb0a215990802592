package org.thermohedge.tuning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/**
 * Runs a sweep as one Slurm job array on a shared folder. With more runs than an array may have
 * tasks, each task takes several.
 *
 * @param options for sbatch
 * @param concurrency the most tasks that run at once; 0 for no limit
 * @param worker the command that calls {@link #work} with the arguments put after it
 */
public record Slurm(List<String> options, int concurrency, List<String> worker) {
  private static final Pattern MAX_ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d+)");
  private static final long POLL_MILLIS = 2000;

  void run(List<Sweep.Task> tasks, PointStore store, DoubleConsumer progress) {
    if (tasks.isEmpty()) {
      return;
    }
    Matcher limit = MAX_ARRAY_SIZE.matcher(call(List.of("scontrol", "show", "config")));
    int size = Math.min(tasks.size(), limit.find() ? Integer.parseInt(limit.group(1)) : 0);
    if (size == 0) {
      throw new BadInputException(
          "This cluster allows no job arrays (MaxArraySize). Leave out --slurm.");
    }
    String name = "thermohedge-" + UUID.randomUUID();
    Thread cancel = new Thread(() -> call(List.of("scancel", "--name=" + name)));
    Runtime.getRuntime().addShutdownHook(cancel);
    try {
      submit(
          tasks,
          size,
          name,
          Files.createDirectories(store.folder().resolve(name)).toAbsolutePath());
      while (!call(List.of("squeue", "--noheader", "--format=%i", "--name=" + name)).isBlank()) {
        progress.accept(
            (double) tasks.stream().filter(task -> store.has(task.key())).count() / tasks.size());
        Thread.sleep(POLL_MILLIS);
      }
      Runtime.getRuntime().removeShutdownHook(cancel);
    } catch (IOException e) {
      throw store.unwritable(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private void submit(List<Sweep.Task> tasks, int size, String name, Path batch)
      throws IOException {
    for (int i = 0; i < tasks.size(); i++) {
      Files.writeString(batch.resolve(i + ".yaml"), tasks.get(i).job().scenario());
      PointStore.JSON.writeValue(batch.resolve(i + ".json").toFile(), tasks.get(i).job());
    }
    String command = worker.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
    Path script =
        Files.writeString(
            batch.resolve("task.sh"),
            "#!/bin/sh\nexec "
                + command
                + " "
                + quoted(batch.toString())
                + " \"$SLURM_ARRAY_TASK_ID\" "
                + size
                + "\n");
    List<String> sbatch = new ArrayList<>(List.of("sbatch"));
    sbatch.addAll(options);
    sbatch.addAll(
        List.of(
            "--job-name=" + name,
            "--chdir=" + batch,
            "--output=%a.log",
            "--array=0-" + (size - 1) + (concurrency > 0 ? "%" + concurrency : ""),
            script.toString()));
    call(sbatch);
  }

  /** One task's share of a batch: the runs {@code first}, {@code first + stride} and so on. */
  public static void work(Path batch, int first, int stride) throws IOException {
    PointStore store = new PointStore(batch.resolve("..").normalize());
    for (int i = first; Files.exists(batch.resolve(i + ".json")); i += stride) {
      Job job = PointStore.JSON.readValue(batch.resolve(i + ".json").toFile(), Job.class);
      Scenario loaded = ScenarioFile.open(batch.resolve(i + ".yaml")).load();
      store.save(store.key(job, loaded), job.run(loaded));
    }
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new BadInputException(
            command.get(0)
                + " failed: "
                + output.strip()
                + "\nCheck the cluster and the --sbatch options, and run the command again.");
      }
      return output;
    } catch (IOException e) {
      throw new BadInputException(
          "--slurm needs " + command.get(0) + " on PATH. Run it on a login node, or leave it out.",
          e);
    }
  }
}
