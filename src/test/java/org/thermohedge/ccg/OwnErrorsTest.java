package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * Bands in which each row has an error of its own, and all share one more, against their extensive
 * form.
 */
class OwnErrorsTest {
  private static final int ROWS = 50;
  private static final int MOVES = 6;
  private static final int SAMPLES = 3;

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.05, 3, 0",
    "2, 2, 0.5, 3, 0",
    "3, 2, 5, 3, 0",
    "4, 1, 100, 3, 0",
    "5, 2, 2, 0.3, 0",
    "6, 2, 1, 3, 2"
  })
  void theOptimumIsThatOfTheExtensiveForm(
      int seed, int tubes, double radius, double width, int integers) {
    Random random = new Random(seed);
    BandRecourse band = band(random, width);
    List<Polytope> boxes = new ArrayList<>();
    for (int k = 0; k < tubes; k++) {
      boxes.add(
          Polytope.box(
              random.doubles(ROWS + 1, -1, -0.1).toArray(),
              random.doubles(ROWS + 1, 0.1, 1).toArray()));
    }
    Union union = new Union(boxes, 1);
    double[][] samples = new double[SAMPLES][];
    Arrays.setAll(samples, s -> union.nearest(random.doubles(ROWS + 1, -0.6, 0.6).toArray()));
    FirstStage first =
        new FirstStage(
            random.doubles(MOVES, 0.2, 1).toArray(),
            new double[0][],
            new double[0],
            new double[MOVES],
            Vectors.filled(MOVES, 5),
            IntStream.range(0, integers).toArray());

    Solution solution =
        Ccg.solve(
            new TwoStageProblem(
                first,
                band,
                union,
                new Objective.Wasserstein(Samples.equallyLikely(samples), radius)),
            new SolveOptions(1e-8, Search.AUTO, Solver.AUTO, 600, 100));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.failures()).isEmpty();
    assertThat(solution.bounds().upper())
        .isCloseTo(extensive(first, band, boxes, samples, radius), within(1e-6));
    // A scenario stands for every choice of the own errors, which leaves three for each sample and
    // tube.
    assertThat(solution.iterations()).isLessThanOrEqualTo(3 * tubes * SAMPLES);
  }

  private static BandRecourse band(Random random, double width) {
    double[][] h = new double[ROWS][];
    double[][] g = new double[ROWS][ROWS + 1];
    for (int i = 0; i < ROWS; i++) {
      h[i] = random.doubles(MOVES, 0, 0.1).toArray();
      h[i][i % MOVES] += 1;
      g[i][i] = 0.2 + random.nextDouble();
      g[i][ROWS] = 0.3 * random.nextDouble();
    }
    return new BandRecourse(
        random.doubles(ROWS, -2, -1).toArray(),
        h,
        g,
        new double[ROWS],
        Vectors.filled(ROWS, width),
        random.doubles(ROWS, 0.2, 1).toArray());
  }

  /**
   * Each entry of a worst case is at an end of its box or nearest to the sample, and each row picks
   * its own.
   */
  private static double extensive(
      FirstStage first,
      BandRecourse band,
      List<Polytope> boxes,
      double[][] samples,
      double radius) {
    double free = Double.POSITIVE_INFINITY;
    try (LinearProgram program = new LinearProgram(Solver.ORTOOLS)) {
      for (int j = 0; j < MOVES; j++) {
        if (j < first.integer().length) {
          program.addInteger(0, 5, first.c()[j]);
        } else {
          program.addVariable(0, 5, first.c()[j]);
        }
      }
      int lambda = program.addVariable(0, free, radius);
      for (double[] sample : samples) {
        int theta = program.addVariable(-free, free, 1.0 / SAMPLES);
        for (Polytope box : boxes) {
          for (double shared : options(box, sample, ROWS)) {
            LinearRow total =
                program.atLeast(0).add(theta, 1).add(lambda, Math.abs(shared - sample[ROWS]));
            for (int i = 0; i < ROWS; i++) {
              int worst = program.addVariable(-free, free, 0);
              total.add(worst, -1);
              for (double own : options(box, sample, i)) {
                double level = band.free()[i] + band.g()[i][i] * own + band.g()[i][ROWS] * shared;
                for (int side = -1; side <= 1; side++) {
                  double slope = side * band.penalty()[i];
                  program
                      .atLeast(slope * (level - (side < 0 ? band.min() : band.max())[i]))
                      .add(worst, 1)
                      .add(lambda, Math.abs(own - sample[i]))
                      .add(0, band.h()[i], -slope);
                }
              }
            }
          }
        }
      }
      return program.solve(new Deadline(600)).bound();
    }
  }

  private static double[] options(Polytope box, double[] sample, int j) {
    return new double[] {
      box.lower(j), Vectors.clamp(sample[j], box.lower(j), box.upper(j)), box.upper(j)
    };
  }
}
