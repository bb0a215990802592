package org.thermohedge.tuning.runs;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.thermohedge.simulation.Parallel;

/** Makes runs side by side on this machine. */
public final class LocalThreads extends Workers {
  private final int threads;

  /** Reports the share of the runs that is done to {@code progress}. */
  public LocalThreads(int threads, Consumer<String> notices, DoubleConsumer progress) {
    super(notices, progress);
    this.threads = threads;
  }

  @Override
  void make(List<Job> jobs, RunStore store, BiConsumer<Job, SavedRun> done) {
    Parallel.map(
        jobs,
        threads,
        this::show,
        job -> {
          SavedRun run = job.run();
          store.save(job.key(), run);
          done.accept(job, run);
          return job;
        });
  }
}
