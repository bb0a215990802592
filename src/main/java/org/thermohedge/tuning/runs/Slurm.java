package org.thermohedge.tuning.runs;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Folders;

/**
 * Makes runs as one Slurm job array on a shared folder. With more runs than an array may have
 * tasks, each task takes several.
 */
public final class Slurm extends Workers {
  /**
   * How to submit.
   *
   * @param options for sbatch
   * @param concurrency the most tasks that run at once; 0 for no limit
   * @param mostTasks the most tasks in the array, if the cluster allows so many
   * @param worker the command that calls {@link Batch#work} with the arguments put after it
   */
  public record Submission(
      List<String> options, int concurrency, int mostTasks, List<String> worker) {}

  private static final Duration POLL = Duration.ofSeconds(2);

  /** A busy or restarting controller may not answer for minutes, while its jobs run on. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  /** How long after its task's end a result may take to show on a network file system. */
  private static final Duration LONGEST_LAG = Duration.ofSeconds(30);

  private final Submission how;

  /** Reports the share of the runs that is done to {@code progress}. */
  public Slurm(Submission how, Consumer<String> notices, DoubleConsumer progress) {
    super(notices, progress);
    this.how = how;
  }

  /** A killed command's array runs on, and what it makes need not be submitted twice. */
  @Override
  void awaitEarlier(RunStore store) {
    for (Batch batch : Batch.leftIn(store)) {
      if (batch.clients().isQueued(batch.name())) {
        tell(
            "Waiting for an earlier command's jobs in this folder. To drop them: "
                + batch.clients().cancelCommand(batch.name()));
        await(batch, () -> {});
      }
    }
  }

  @Override
  void make(List<Job> jobs, RunStore store, BiConsumer<Job, SavedRun> done) {
    SlurmCommands clients = SlurmCommands.of(how.options(), System.getenv());
    int tasks = Math.min(Math.min(jobs.size(), how.mostTasks()), clients.largestArray());
    if (tasks == 0) {
      throw new BadInputException(
          "This cluster allows no job arrays (MaxArraySize). Leave out --slurm.");
    }
    Batch batch = Batch.fresh(store);
    Thread onCtrlC = new Thread(() -> cancel(batch));
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    try {
      submit(clients, batch, jobs, tasks);
      tell("Submitted " + batch.name() + ", an array of " + tasks + " tasks.");
      await(
          batch,
          () ->
              show(
                  (double) jobs.stream().filter(job -> store.has(job.key())).count()
                      / jobs.size()));
    } catch (IOException e) {
      throw store.unwritable(e);
    } finally {
      disarm(onCtrlC);
    }
    collect(batch, jobs, tasks, store, done);
  }

  /** Hands over each run's outcome. The batch's folder stays if its logs may explain a loss. */
  void collect(
      Batch batch, List<Job> jobs, int tasks, RunStore store, BiConsumer<Job, SavedRun> done) {
    Map<Job, Integer> taskOf = new LinkedHashMap<>();
    jobs.forEach(job -> taskOf.put(job, taskOf.size() % tasks));
    for (long look = 0; ; look++) {
      store.refresh();
      for (Job job : List.copyOf(taskOf.keySet())) {
        Optional<SavedRun> saved = store.find(job.key());
        if (saved.isPresent()) {
          taskOf.remove(job);
          done.accept(job, saved.get());
        }
      }
      if (look == LONGEST_LAG.dividedBy(POLL)
          || taskOf.values().stream().allMatch(batch::hasDied)) {
        break;
      }
      if (look == 0) {
        tell(
            "The array has ended with "
                + taskOf.size()
                + " results missing. In case the file system lags, they are looked for again for "
                + LONGEST_LAG.toSeconds()
                + " s.");
      }
      pause(POLL);
    }
    taskOf.forEach(
        (job, task) ->
            done.accept(job, SavedRun.failed(batch.whyMissing(task) + " Run the command again.")));
    try {
      if (taskOf.isEmpty()) {
        Folders.deleteFlat(batch.folder());
      }
    } catch (IOException e) {
      throw store.unwritable(e);
    }
  }

  /** Synchronised with {@link #cancel}, which must not overtake a submission. */
  private synchronized void submit(SlurmCommands clients, Batch batch, List<Job> jobs, int tasks)
      throws IOException {
    List<String> arguments = new ArrayList<>(how.options());
    arguments.add(
        "--array=0-" + (tasks - 1) + (how.concurrency() > 0 ? "%" + how.concurrency() : ""));
    arguments.addAll(batch.write(jobs, tasks, how.worker()));
    batch.remember(clients);
    try {
      batch.remember(clients.submit(arguments));
    } catch (BadInputException refused) {
      // Left there, it would make the next command ask a cluster that may not exist.
      Folders.deleteFlat(batch.folder());
      throw refused;
    }
  }

  private synchronized void cancel(Batch batch) {
    try {
      batch.clients().cancel(batch.name());
      tell("Cancelled " + batch.name() + ". The same command goes on from here.");
    } catch (BadInputException e) {
      tell(
          "The jobs could not be cancelled: "
              + e.getMessage()
              + "\nTry: "
              + batch.clients().cancelCommand(batch.name()));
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

  private void await(Batch batch, Runnable eachPoll) {
    Instant heard = Instant.now();
    boolean warned = false;
    for (boolean queued = true; queued; eachPoll.run()) {
      pause(POLL);
      try {
        queued = batch.clients().isQueued(batch.name());
        heard = Instant.now();
      } catch (BadInputException e) {
        if (Instant.now().isAfter(heard.plus(LONGEST_SILENCE))) {
          throw new BadInputException("The jobs are left to run, but " + e.getMessage(), e);
        }
        if (!warned) {
          tell(
              "squeue does not answer. The jobs run on, and it is asked again. "
                  + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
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
