package org.thermohedge.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.StringArray;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;

/**
 * Gives a long run Java's optimising compiler. On two cores, that compiler costs a run of seconds
 * about as much as all its own work, and it speeds up a run of minutes by half. It cannot be turned
 * on later, so the launcher starts {@code run} without it, and a long run starts again before it
 * has printed or written anything.
 */
final class Relaunch {
  /** The launcher's path, if it has left the compiler off. */
  private static final String LAUNCHER = "thermohedge.relaunch";

  /** About where the compiler begins to pay, in units of {@link Contender#effort}. */
  private static final double LONG_RUN = 1e6;

  /** From here on, more inlining pays too. It makes a large building's steps a tenth faster. */
  private static final double VERY_LONG_RUN = 4e6;

  private Relaunch() {}

  /** Replaces this process with a new start of the same command, if that pays and can be done. */
  static void ifLong(Scenario scenario, int repeats, List<String> arguments) {
    String launcher = System.getProperty(LAUNCHER);
    Optional<String> flag = launcher == null ? Optional.empty() : flagFor(scenario, repeats);
    if (flag.isEmpty()) {
      return;
    }
    String shell = "/bin/sh";
    String[] command =
        Stream.concat(Stream.of(shell, launcher, flag.get()), arguments.stream())
            .toArray(String[]::new);
    try {
      // Unlike a child, the new process keeps this one's id, so signals and exit codes work as
      // ever.
      NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
          .getFunction("execv")
          .invokeInt(
              new Object[] {
                shell, new StringArray(command, System.getProperty("native.encoding"))
              });
    } catch (LinkageError noNativeCode) {
      // The run goes on here. It is slower, and has the same results.
    }
  }

  /**
   * What tells the launcher the run's length. None if it is short, or an input is a pipe, which
   * cannot be read twice.
   */
  static Optional<String> flagFor(Scenario scenario, int repeats) {
    double effort =
        repeats
            * scenario.contenders().stream()
                .mapToDouble(contender -> contender.effort(scenario.setup()))
                .sum();
    return effort >= LONG_RUN && scenario.files().stream().allMatch(Files::isRegularFile)
        ? Optional.of(effort >= VERY_LONG_RUN ? "--very-long-run" : "--long-run")
        : Optional.empty();
  }
}
