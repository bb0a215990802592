package org.thermohedge.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Oversized;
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

  /** Each limit's refusal, in a small heap. */
  static void limits(Sheet sheet) throws Exception {
    launch("", "--help");
    Path folder = Files.createDirectories(sheet.file("oversized"));
    for (Limit limit : Limit.values()) {
      String[] command = new Oversized(folder).commandPast(limit).toArray(String[]::new);
      long began = System.nanoTime();
      boolean named = launch(2, "-Xmx256m", command).contains("past the limit");
      double seconds = (System.nanoTime() - began) / 1e9;
      sheet.target(
          named && seconds < 2,
          "%s is %s in %.1f s, under 2",
          limit,
          named ? "named" : "NOT named",
          seconds);
    }
    Files.delete(folder.resolve("table.csv"));
  }

  private static String launch(String javaOptions, String... args) throws Exception {
    return launch(0, javaOptions, args);
  }

  private static String launch(int exitCode, String javaOptions, String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./thermohedge"), Stream.of(args)).toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != exitCode) {
      throw new IllegalStateException(output.replaceAll("(?m)^.*class,load.*\\R", ""));
    }
    return output;
  }
}
