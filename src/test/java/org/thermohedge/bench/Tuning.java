package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thermohedge.cli.Cli;

/** A sweep and a run with many seeds, from cold, as a user runs them. */
final class Tuning {
  private Tuning() {}

  static void grid(Sheet sheet) throws Exception {
    long began = System.nanoTime();
    Cli tuned =
        Cli.run(
                "tune",
                "src/test/resources/plain-cop-house.yaml",
                "--controller",
                "wasserstein",
                "--set",
                "period.days=14",
                "--grid",
                "horizon=6,12,18,24",
                "--grid",
                "epsilon=0,0.02,0.05,0.1,0.2",
                "--threads",
                2,
                "--out",
                fresh(sheet))
            .succeeded();
    double seconds = (System.nanoTime() - began) / 1e9;
    System.out.print(tuned.out());
    sheet.target(
        seconds < 300,
        "a 4 x 5 grid of wasserstein over two weeks takes %.0f s, under 300",
        seconds);
  }

  /** Ten times the seeds against a few, and the same command again against its first time. */
  static void seeds(Sheet sheet) throws IOException {
    secondsFor(2, fresh(sheet)); // Warms Java up.
    double few = secondsFor(2, fresh(sheet));
    Path folder = fresh(sheet);
    double many = secondsFor(20, folder);
    double again = secondsFor(20, folder);
    sheet.target(
        many < 10 * few,
        "20 seeds of the office take %.1f s, %.1f times as long as 2; under 10",
        many,
        many / few);
    sheet.target(
        again < many / 3,
        "with every run saved they take %.2f of that; under a third",
        again / many);
  }

  private static double secondsFor(int seeds, Path folder) {
    long began = System.nanoTime();
    Cli.run("run", "scenarios/office.yaml", "--seeds", seeds, "--threads", 2, "--out", folder)
        .succeeded();
    return (System.nanoTime() - began) / 1e9;
  }

  private static Path fresh(Sheet sheet) throws IOException {
    return Files.createTempDirectory(sheet.file("tune").getParent(), "tune");
  }
}
