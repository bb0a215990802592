package org.thermohedge.tuning;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;

/** Slurm's command-line clients. Each throws a {@link BadInputException} if it fails. */
final class SlurmCommands {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})");

  private SlurmCommands() {}

  /** The most tasks in an array; 0 where there are no arrays. */
  static int largestArray() {
    return ARRAY_LIMIT
        .matcher(call(List.of("scontrol", "show", "config")))
        .results()
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .orElse(0);
  }

  static void submit(List<String> arguments) {
    call(Stream.concat(Stream.of("sbatch"), arguments.stream()).toList());
  }

  /** Whether a job of this name waits or runs, also in a hidden partition. */
  static boolean isQueued(String name) {
    return call(List.of("squeue", "--all", "--noheader", "--format=%j", "--name=" + name))
        .lines()
        .anyMatch(name::equals);
  }

  static void cancel(String name) {
    call(List.of("scancel", "--name=" + name));
  }

  private static String call(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's standing filters would hide our jobs from us.
    builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*"));
    try {
      Process process = builder.start();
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
