package org.thermohedge.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The {@code thermohedge} script of a checkout, run as a user runs it.
 *
 * @param javaOptions goes into JAVA_OPTS
 */
record Launcher(Path checkout, String javaOptions) {
  static final Launcher OURS = new Launcher(Path.of("."), "");
  private static final String RELEASED_COMMIT = "572b13a97a846ea58c963e482615b2623d259e67";

  /** The released commit, cloned and built beside this checkout's classes. */
  static Launcher released() throws Exception {
    Path clone = Path.of("target/benchmark/released");
    if (!Files.exists(clone.resolve("thermohedge"))) {
      output(new ProcessBuilder("git", "clone", "-q", "--no-checkout", ".", clone.toString()), 0);
      output(
          new ProcessBuilder("git", "-C", clone.toString(), "checkout", "-q", RELEASED_COMMIT), 0);
    }
    Launcher launcher = new Launcher(clone, "");
    launcher.run("--version");
    return launcher;
  }

  Launcher with(String options) {
    return new Launcher(checkout, options);
  }

  String run(String... args) throws Exception {
    return run(0, args);
  }

  /** Returns all that the command printed. */
  String run(int exitCode, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(checkout.resolve("thermohedge").toString()), Stream.of(args))
                .toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    return output(builder, exitCode);
  }

  double seconds(String... args) throws Exception {
    long began = System.nanoTime();
    run(args);
    return (System.nanoTime() - began) / 1e9;
  }

  private static String output(ProcessBuilder builder, int exitCode) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != exitCode) {
      throw new IllegalStateException(output.replaceAll("(?m)^.*class,load.*\\R", ""));
    }
    return output;
  }
}
