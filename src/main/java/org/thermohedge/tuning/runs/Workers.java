package org.thermohedge.tuning.runs;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Where runs are made: on {@link LocalThreads} or on {@link Slurm}. */
public abstract class Workers {
  private final Consumer<String> notices;
  private final DoubleConsumer progress;

  Workers(Consumer<String> notices, DoubleConsumer progress) {
    this.notices = notices;
    this.progress = progress;
  }

  /** Waits for what an earlier command left running. */
  void awaitEarlier(RunStore store) {}

  /** Makes and saves the runs, and hands over an outcome for each, be it a failure. */
  abstract void make(List<Job> jobs, RunStore store, BiConsumer<Job, SavedRun> done);

  final void tell(String notice) {
    notices.accept(notice);
  }

  final void show(double shareDone) {
    progress.accept(shareDone);
  }
}
