package org.thermohedge.tuning.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;

/**
 * Slurm's command-line clients. Each throws a {@link BadInputException} if it fails.
 *
 * @param clusters those that the clients ask, as {@code --clusters} takes them; empty for this one
 */
record SlurmCommands(String clusters) {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");
  private static final Pattern CLUSTERS_OPTION =
      Pattern.compile("(?:^|\\n)(?:--clusters?[=\\n]|-M\\n?)(.+)");

  /** The second form is that of --parsable. */
  private static final Pattern SUBMITTED =
      Pattern.compile("(?m)^(?:Submitted batch job \\d+ on cluster |\\d+;)(\\S+)$");

  /** For the clusters to which sbatch would submit, given these options and this environment. */
  static SlurmCommands of(List<String> options, Map<String, String> environment) {
    return new SlurmCommands(
        CLUSTERS_OPTION
            .matcher(String.join("\n", options))
            .results()
            .map(option -> option.group(1).strip())
            .reduce((earlier, later) -> later)
            .orElse(
                environment.getOrDefault(
                    "SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", ""))));
  }

  /**
   * The most tasks in an array on any of the clusters; 0 where there are no arrays. scontrol takes
   * one cluster at a time and cannot list them, so this one stands for "all".
   */
  int largestArray() {
    return Stream.of(clusters.split(","))
        .map(name -> new SlurmCommands(name.equalsIgnoreCase("all") ? "" : name))
        .flatMap(one -> ARRAY_LIMIT.matcher(one.ask("scontrol", "show", "config")).results())
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .orElse(0);
  }

  /** Returns the clients for the one cluster that took the job, if sbatch names it. */
  SlurmCommands submit(List<String> arguments) {
    ProcessBuilder sbatch = new ProcessBuilder(new ArrayList<>(List.of("sbatch")));
    sbatch.command().addAll(arguments);
    Matcher answer = SUBMITTED.matcher(call(sbatch));
    return answer.find() ? new SlurmCommands(answer.group(1)) : this;
  }

  /** Whether a job of this name waits or runs, also in a hidden partition. */
  boolean isQueued(String name) {
    return ask("squeue", "--all", "--noheader", "--format=%j", "--name=" + name)
        .lines()
        .anyMatch(name::equals);
  }

  void cancel(String name) {
    ask("scancel", "--name=" + name);
  }

  /** What a user types to cancel a job. */
  String cancelCommand(String name) {
    return String.join(" ", words("scancel", "--name=" + name));
  }

  private List<String> words(String... command) {
    List<String> words = new ArrayList<>(List.of(command));
    if (!clusters.isEmpty()) {
      words.add(1, "--clusters=" + clusters);
    }
    return words;
  }

  private String ask(String... command) {
    ProcessBuilder client = new ProcessBuilder(words(command));
    // A user's standing filters would hide our jobs from us.
    client
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SLURM_CLUSTERS"));
    return call(client);
  }

  private static String call(ProcessBuilder client) {
    String name = client.command().get(0);
    try {
      Process process = client.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new BadInputException(
            name
                + " failed: "
                + output.strip()
                + (output.contains("MaxSubmitJob")
                    ? "\nEach task of the array counts as a job. Stay within the limit with --max-array-size."
                    : "\nCheck the cluster and the --sbatch options, and run the command again."));
      }
      return output;
    } catch (IOException e) {
      throw new BadInputException(
          "--slurm needs " + name + " on PATH. Run it on a login node, or leave it out.", e);
    }
  }
}
