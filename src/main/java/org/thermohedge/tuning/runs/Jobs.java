package org.thermohedge.tuning.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/** The runs that one command needs. Those that an earlier command saved are not made again. */
public final class Jobs {
  private final RunStore store;
  private final List<Job> wanted = new ArrayList<>();

  /** Keeps its runs under this folder of results. */
  public Jobs(Path results) {
    store = new RunStore(results.resolve("points"));
  }

  /**
   * Asks for a run with each of some seeds, from the scenario's own on.
   *
   * @param loaded the file as it loads, if the caller has that at hand
   */
  public List<Job> add(ScenarioFile file, int seeds, @Nullable Scenario loaded) {
    List<Job> jobs = new ArrayList<>();
    for (int more = 0; more < seeds; more++) {
      ScenarioFile seeded = file.withSeedsMoved(more);
      jobs.add(new Job(seeded, store.key(seeded), more == 0 ? loaded : null));
    }
    wanted.addAll(jobs);
    return jobs;
  }

  /**
   * Reads or makes every run, and returns each job's digest. A run that failed is tried again,
   * since it may only have lacked memory.
   *
   * @param digest keeps what is needed of a run, whose steps are then let go. Any thread may call
   *     it
   */
  public <T> Function<Job, T> complete(Workers workers, BiFunction<Job, SavedRun, T> digest) {
    workers.awaitEarlier(store);
    Map<Job, T> digests = new ConcurrentHashMap<>();
    List<Job> missing = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Job job : wanted) {
      Optional<SavedRun> saved = store.find(job.key());
      if (saved.isPresent() && saved.get().failure().isEmpty()) {
        digests.put(job, digest.apply(job, saved.get()));
      } else {
        missing.add(job);
        saved.ifPresent(failed -> failures.add(failed.failure()));
      }
    }
    if (!failures.isEmpty()) {
      workers.tell(
          "Saved runs that failed or are damaged, and are made again: "
              + failures.size()
              + ". The first: "
              + failures.get(0));
    }
    missing.forEach(job -> store.forget(job.key()));
    workers.tell(
        "This needs " + wanted.size() + " runs, of which " + missing.size() + " are still to do.");
    // Shuffled, the first ones foretell the time left.
    Collections.shuffle(missing, new Random(1));
    if (!missing.isEmpty()) {
      workers.make(missing, store, (job, run) -> digests.put(job, digest.apply(job, run)));
    }
    return job -> Objects.requireNonNull(digests.get(job));
  }
}
