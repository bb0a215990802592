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
  static final String FIRST_RELEASE = "572b13a97a846ea58c963e482615b2623d259e67";
  static final String SECOND_RELEASE = "b6e61894f336a1b4166acb0d7313f6f8fd98f2be";

  /**
   * A release, cloned and built beside this checkout's classes unless a property says where it is.
   */
  static Launcher released(String commit) throws Exception {
    String name = "release-" + commit.substring(0, 7);
    Path clone = Path.of(System.getProperty(name, "target/benchmark/" + name));
    if (!Files.exists(clone.resolve("thermohedge"))) {
      output(new ProcessBuilder("git", "clone", "-q", "--no-checkout", ".", clone.toString()), 0);
      output(new ProcessBuilder("git", "-C", clone.toString(), "checkout", "-q", commit), 0);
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

  static String output(ProcessBuilder builder, int exitCode) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != exitCode) {
      throw new IllegalStateException(output.replaceAll("(?m)^.*class,load.*\\R", ""));
    }
    return output;
  }
}
