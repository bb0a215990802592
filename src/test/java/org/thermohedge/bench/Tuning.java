package org.thermohedge.bench;

import java.nio.file.Files;
import org.thermohedge.cli.Cli;

/** A sweep from cold, as a user runs it. */
final class Tuning {
  private Tuning() {}

  static void grid(Sheet sheet) throws Exception {
    long began = System.nanoTime();
    Cli tuned =
        Cli.run(
                "tune",
                "scenarios/house.yaml",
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
                Files.createTempDirectory(sheet.file("tune").getParent(), "tune"))
            .succeeded();
    double seconds = (System.nanoTime() - began) / 1e9;
    System.out.print(tuned.out());
    sheet.target(
        seconds < 300,
        "a 4 x 5 grid of wasserstein over two weeks takes %.0f s, under 300",
        seconds);
  }
}
