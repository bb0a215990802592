package org.thermohedge.series;

import java.nio.file.Path;
import java.util.Arrays;

/** Paths of forecast error, a row each, with weights that sum to 1. */
public record SamplesFile(double[][] paths, double[] weights, String description) {
  /** Reads a table with a column per step ahead. */
  public static SamplesFile read(Path file) {
    double[][] paths =
        Plain.rows(file).stream()
            .skip(1)
            .map(r -> r.stream().mapToDouble(Plain::number).toArray())
            .toArray(double[][]::new);
    double[] weights = new double[paths.length];
    Arrays.fill(weights, 1.0 / paths.length);
    return new SamplesFile(paths, weights, file + ": " + paths.length + " samples");
  }
}
