package org.thermohedge.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Oversized;
import org.thermohedge.simulation.Runs;

/** What a short command costs, through the launcher. */
final class Startup {
  private static final int REPEATS = 9;

  private Startup() {}

  static void run(Sheet sheet) throws Exception {
    Launcher.OURS.run("--help");
    double[] seconds = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      seconds[i] = Launcher.OURS.seconds("--help");
    }
    sheet.target(
        Timing.median(seconds) < 0.5,
        "--help takes %.2f s (the median of %d), under 0.5",
        Timing.median(seconds),
        REPEATS);
    String classes =
        Launcher.OURS
            .with("-verbose:class")
            .run(
                "run",
                Runs.OFFICE.toString(),
                "--set",
                "period.days=1",
                "--out",
                sheet.file("startup").toString());
    sheet.target(
        classes.contains("org.thermohedge.ccg.Ccg ")
            && !classes.contains("com.google.ortools.Loader "),
        "an ordinary run does not load OR-Tools");
  }

  /** Each limit's refusal, in a small heap. */
  static void limits(Sheet sheet) throws Exception {
    Launcher.OURS.run("--help");
    Path folder = Files.createDirectories(sheet.file("oversized"));
    for (Limit limit : Limit.values()) {
      String[] command = new Oversized(folder).commandPast(limit).toArray(String[]::new);
      long began = System.nanoTime();
      boolean named = Launcher.OURS.with("-Xmx256m").run(2, command).contains("past the limit");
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
}
