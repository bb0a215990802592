package org.thermohedge.tuning.runs;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/** A run that is wanted: a scenario with one controller and one seed. */
public final class Job {
  private final ScenarioFile file;
  private final String key;

  /** Soft, because thousands of points that each hold a year of data need not fit in memory. */
  private final SoftReference<Scenario> loaded;

  Job(ScenarioFile file, String key, @Nullable Scenario loaded) {
    this.file = file;
    this.key = key;
    this.loaded = new SoftReference<>(loaded);
  }

  /** Its scenario. */
  public ScenarioFile file() {
    return file;
  }

  String key() {
    return key;
  }

  SavedRun run() {
    Scenario ready = loaded.get();
    loaded.clear();
    return SavedRun.of(() -> ready == null ? file.load() : ready);
  }
}
