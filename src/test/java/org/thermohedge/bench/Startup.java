package org.thermohedge.bench;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thermohedge.simulation.Runs;

/** What a short command costs, through the launcher. */
final class Startup {
  private static final int REPEATS = 9;

  private Startup() {}

  static void run(Sheet sheet) throws Exception {
    launch("", "--help");
    double[] seconds = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      long began = System.nanoTime();
      launch("", "--help");
      seconds[i] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    sheet.target(
        seconds[REPEATS / 2] < 0.5,
        "--help takes %.2f s (the median of %d), under 0.5",
        seconds[REPEATS / 2],
        REPEATS);
    for (String controller : List.of("thermostat", "nominal", "robust", "wasserstein")) {
      boolean loaded =
          launch(
                  "-verbose:class",
                  "run",
                  Runs.OFFICE.toString(),
                  "--controller",
                  controller,
                  "--set",
                  "period.days=1",
                  "--out",
                  sheet.file("startup").toString())
              .contains("com.google.ortools.Loader ");
      sheet.target(
          loaded == controller.equals("wasserstein"),
          "a run of %s %s OR-Tools",
          controller,
          loaded ? "loads" : "does not load");
    }
  }

  private static String launch(String javaOptions, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./thermohedge"), Stream.of(args)).toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(output.replaceAll("(?m)^.*class,load.*\\R", ""));
    }
    return output;
  }
}
