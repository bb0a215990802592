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
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/** The runs that one command needs. Those that an earlier command saved are not made again. */
public final class Jobs {
  /**
   * What was kept of a run, or else why it failed.
   *
   * @param failure empty if it did not
   */
  public record Outcome<T>(Optional<T> digest, String failure) {
    /**
     * For a command that needs every run.
     *
     * @param what says which run failed
     * @param otherFix a way out besides repeating the command, to follow that; may be empty
     */
    public T orRefuse(String what, String otherFix) {
      return digest.orElseThrow(
          () ->
              new BadInputException(
                  what
                      + ": "
                      + failure
                      + "\nThe finished runs are kept. Repeat the command"
                      + otherFix
                      + "."));
    }
  }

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
   * @param digest keeps what is needed of a whole run, whose steps are then let go. Any thread may
   *     call it
   */
  public <T> Function<Job, Outcome<T>> complete(
      Workers workers, BiFunction<Job, SavedRun, T> digest) {
    workers.awaitEarlier(store);
    Map<Job, Outcome<T>> outcomes = new ConcurrentHashMap<>();
    BiConsumer<Job, SavedRun> keep =
        (job, run) ->
            outcomes.put(
                job,
                new Outcome<>(
                    run.failure().isEmpty()
                        ? Optional.of(digest.apply(job, run))
                        : Optional.empty(),
                    run.failure()));
    List<Job> missing = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Job job : wanted) {
      Optional<SavedRun> saved = store.find(job.key());
      if (saved.isPresent() && saved.get().failure().isEmpty()) {
        keep.accept(job, saved.get());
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
      workers.make(missing, store, keep);
    }
    return job -> Objects.requireNonNull(outcomes.get(job));
  }
}
