package org.thermohedge.tuning;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Folders;

/**
 * Runs a sweep as one Slurm job array on a shared folder. With more runs than an array may have
 * tasks, each task takes several.
 *
 * @param options for sbatch
 * @param concurrency the most tasks that run at once; 0 for no limit
 * @param worker the command that calls {@link Batch#work} with the arguments put after it
 */
public record Slurm(List<String> options, int concurrency, List<String> worker) {
  private static final Duration POLL = Duration.ofSeconds(2);

  /** A busy or restarting controller may not answer for minutes, while its jobs run on. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  /** A killed command's array runs on, and what it makes need not be submitted twice. */
  void awaitEarlier(PointStore store, Consumer<String> tell) {
    for (Batch batch : Batch.leftIn(store)) {
      if (SlurmCommands.isQueued(batch.name())) {
        tell.accept(
            "Waiting for an earlier command's jobs in this folder. To drop them: scancel --name="
                + batch.name());
        await(batch, tell, () -> {});
      }
    }
  }

  /** Returns, by key, why runs were left without an outcome. */
  Map<String, String> run(
      List<Sweep.Run> runs, PointStore store, Consumer<String> tell, DoubleConsumer progress) {
    if (runs.isEmpty()) {
      return Map.of();
    }
    int tasks = Math.min(runs.size(), SlurmCommands.largestArray());
    if (tasks == 0) {
      throw new BadInputException(
          "This cluster allows no job arrays (MaxArraySize). Leave out --slurm.");
    }
    Batch batch = Batch.fresh(store);
    Thread onCtrlC = new Thread(() -> cancel(batch, tell));
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    try {
      submit(batch, runs, tasks);
      tell.accept("Submitted " + batch.name() + ", an array of " + tasks + " tasks.");
      await(
          batch,
          tell,
          () ->
              progress.accept(
                  (double) runs.stream().filter(run -> store.has(run.key())).count()
                      / runs.size()));
      Map<String, String> lost = new HashMap<>();
      for (int i = 0; i < runs.size(); i++) {
        if (!store.has(runs.get(i).key())) {
          lost.put(runs.get(i).key(), batch.excuse(i % tasks));
        }
      }
      if (lost.isEmpty()) {
        Folders.deleteFlat(batch.folder());
      }
      return lost;
    } catch (IOException e) {
      throw store.unwritable(e);
    } finally {
      disarm(onCtrlC);
    }
  }

  /** Synchronised with {@link #cancel}, which must not overtake a submission. */
  private synchronized void submit(Batch batch, List<Sweep.Run> runs, int tasks)
      throws IOException {
    List<String> arguments = new ArrayList<>(options);
    arguments.add("--array=0-" + (tasks - 1) + (concurrency > 0 ? "%" + concurrency : ""));
    arguments.addAll(batch.write(runs, tasks, worker));
    SlurmCommands.submit(arguments);
  }

  private synchronized void cancel(Batch batch, Consumer<String> tell) {
    try {
      SlurmCommands.cancel(batch.name());
      tell.accept("Cancelled " + batch.name() + ". The same command goes on from here.");
    } catch (BadInputException e) {
      tell.accept("The jobs could not be cancelled. Try: scancel --name=" + batch.name());
    }
  }

  private static void disarm(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // Ctrl-C has come, and the array ended because of it. Its runs are not to be reported as
      // failed.
      pause(LONGEST_SILENCE);
    }
  }

  private static void await(Batch batch, Consumer<String> tell, Runnable eachPoll) {
    Instant heard = Instant.now();
    boolean warned = false;
    for (boolean queued = true; queued; eachPoll.run()) {
      pause(POLL);
      try {
        queued = SlurmCommands.isQueued(batch.name());
        heard = Instant.now();
      } catch (BadInputException e) {
        if (Instant.now().isAfter(heard.plus(LONGEST_SILENCE))) {
          throw new BadInputException("The jobs are left to run, but " + e.getMessage(), e);
        }
        if (!warned) {
          tell.accept("squeue does not answer. The jobs run on, and it is asked again.");
        }
        warned = true;
      }
    }
  }

  private static void pause(Duration length) {
    try {
      Thread.sleep(length.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
