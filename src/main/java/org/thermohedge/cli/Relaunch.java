package org.thermohedge.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.StringArray;
import java.nio.file.Files;
import java.util.List;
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

  private Relaunch() {}

  /** Replaces this process with a new start of the same command, if that pays and can be done. */
  static void ifLong(Scenario scenario, int repeats, List<String> arguments) {
    String launcher = System.getProperty(LAUNCHER);
    if (launcher == null || !pays(scenario, repeats)) {
      return;
    }
    String shell = "/bin/sh";
    String[] command =
        Stream.concat(Stream.of(shell, launcher, "--long-run"), arguments.stream())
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

  /** Never where an input is a pipe, which cannot be read twice. */
  static boolean pays(Scenario scenario, int repeats) {
    double effort =
        scenario.contenders().stream()
            .mapToDouble(contender -> contender.effort(scenario.setup()))
            .sum();
    return repeats * effort >= LONG_RUN && scenario.files().stream().allMatch(Files::isRegularFile);
  }
}
