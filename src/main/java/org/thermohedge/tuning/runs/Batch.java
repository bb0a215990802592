package org.thermohedge.tuning.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.Folders;
import org.thermohedge.input.Limit;
import org.thermohedge.input.ShellWords;
import org.thermohedge.input.TextFile;
import org.thermohedge.scenario.ScenarioFile;

/**
 * One job array's folder, beside the saved runs: a scenario for each run, the script, and each
 * task's log. The job has the folder's name. Of n tasks, task t makes the runs t, t + n and so on.
 */
public record Batch(Path folder) {
  private static final String PREFIX = "thermohedge-";
  private static final String CLUSTERS = "clusters";
  private static final Pattern DEATH = Pattern.compile("CANCELLED|Killed|Exception|[Ee]rror");

  /** A batch under a new name, of which nothing is written yet. */
  static Batch fresh(RunStore store) {
    return new Batch(store.folder().resolve(PREFIX + UUID.randomUUID()).toAbsolutePath());
  }

  /** Those of commands that were killed, or whose tasks failed. */
  static List<Batch> leftIn(RunStore store) {
    try {
      return Folders.list(store.folder()).stream()
          .filter(
              entry ->
                  Files.isDirectory(entry)
                      && String.valueOf(entry.getFileName()).startsWith(PREFIX))
          .map(Batch::new)
          .toList();
    } catch (IOException e) {
      throw store.unwritable(e);
    }
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  /** Notes the clusters that have the job, for this command and for any later one. */
  void remember(SlurmCommands clients) throws IOException {
    AtomicFile.write(folder.resolve(CLUSTERS), clients.clusters().getBytes(StandardCharsets.UTF_8));
  }

  /** The clients that can see the job. */
  SlurmCommands clients() {
    Path note = folder.resolve(CLUSTERS);
    return new SlurmCommands(
        Files.exists(note) ? TextFile.read(note, Limit.DOCUMENT_BYTES).text().strip() : "");
  }

  /**
   * Writes the folder, and returns sbatch's arguments for it.
   *
   * @param worker the command that calls {@link #work} with the arguments put after it
   */
  List<String> write(List<Job> runs, int tasks, List<String> worker) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < runs.size(); i++) {
      Files.writeString(scenario(i), runs.get(i).file().yaml());
    }
    List<String> words = new ArrayList<>(worker);
    if (runs.stream().allMatch(run -> run.file().allowsCommands())) {
      words.add("--allow-commands");
    }
    words.add(folder.toString());
    String command = ShellWords.joined(words);
    // Slurm takes % and \ anywhere in a log's path for its own marks. There the script keeps the
    // log.
    boolean marked = folder.toString().contains("%") || folder.toString().contains("\\");
    String task = "\"$SLURM_ARRAY_TASK_ID\"";
    Path script =
        Files.writeString(
            folder.resolve("task.sh"),
            "#!/bin/sh\nexec "
                + command
                + " "
                + task
                + " "
                + tasks
                + (marked ? " >" + task + ".log 2>&1\n" : "\n"));
    return List.of(
        "--job-name=" + name(),
        "--chdir=" + folder,
        "--output=" + (marked ? "/dev/null" : "%a.log"),
        script.toString());
  }

  private Path scenario(int run) {
    return folder.resolve(run + ".yaml");
  }

  /** Makes one task's share of the runs, but for those that it saved before it was requeued. */
  public void work(int task, int tasks, boolean allowCommands) {
    RunStore store = new RunStore(folder.resolve(".."));
    for (int run = task; Files.exists(scenario(run)); run += tasks) {
      ScenarioFile written = ScenarioFile.open(scenario(run));
      ScenarioFile file = allowCommands ? written.allowingCommands() : written;
      String key = store.key(file);
      if (!store.has(key)) {
        store.save(key, SavedRun.of(file::load));
      }
    }
  }

  /** Whether a task's log tells of an end by force or by a fault, so that no more will come. */
  boolean hasDied(int task) {
    return Files.exists(log(task)) && DEATH.matcher(logText(task)).find();
  }

  private Path log(int task) {
    return folder.resolve(task + ".log");
  }

  private String logText(int task) {
    return TextFile.read(log(task), Limit.TABLE_BYTES).text().strip();
  }

  /** Why a task left a run without an outcome, as far as its log tells. */
  String whyMissing(int task) {
    Path log = log(task);
    if (!Files.exists(log)) {
      return "Its Slurm task left no log: it was cancelled, or its node cannot write to "
          + folder
          + ".";
    }
    String said = logText(task);
    return said.isEmpty()
        ? "Its Slurm task ended without its result. An input file may have changed meanwhile."
        : "Its Slurm task ended with \""
            + said.substring(said.lastIndexOf('\n') + 1)
            + "\" in "
            + log
            + ".";
  }
}
