package org.thermohedge.ccg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** Small problems from a seed, with subsets whose rows the brute-force solver can read. */
public final class RandomProblems {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** {@code rows . v <= limits}, and a point inside. */
  record Subset(double[][] rows, double[] limits, double[] inside) {}

  public final Random random;
  final List<Subset> subsets = new ArrayList<>();
  final int stages;
  final FirstStage first;
  final Recourse recourse;
  public final Samples samples;
  final double[] probabilities;

  /** What the penalties are multiplied by. */
  private final double steepness;

  private RandomProblems(long seed, boolean band, double steepness) {
    this.steepness = steepness;
    random = new Random(new Random(seed).nextLong());
    int size = 1 + random.nextInt(band ? 3 : 2);
    stages = size == 1 ? 1 + random.nextInt(3) : 1;
    for (int k = random.nextInt(3); k >= 0; k--) {
      subsets.add(subset(size, !band && size > 1));
    }
    first = firstStage(2 + random.nextInt(2));
    recourse = band ? band(first.c().length, size * stages) : linear(size * stages);
    double[][] points = new double[1 + random.nextInt(3)][];
    Arrays.setAll(points, i -> pointInside());
    samples = new Samples(points, distribution(points.length));
    probabilities = distribution(subsets.size());
  }

  /** Polytopes, a whole first entry of x in some, and in some a recourse that can be infeasible. */
  public static RandomProblems general(long seed) {
    return new RandomProblems(seed, false, 1);
  }

  /**
   * Intervals with gaps or tubes, and one- and two-sided bands with more rows than v has entries.
   */
  public static RandomProblems band(long seed) {
    return new RandomProblems(seed, true, 1);
  }

  /** Either kind, with penalties of up to 1e4 to 1e7 beside costs of about 1. */
  static RandomProblems steep(long seed) {
    return new RandomProblems(seed, seed % 3 == 0, Math.pow(10, 3 + seed % 4));
  }

  public Union union() {
    return new Union(
        subsets.stream().map(s -> new Polytope(s.rows(), s.limits())).toList(), stages);
  }

  TwoStageProblem under(Objective objective) {
    return new TwoStageProblem(first, recourse, union(), objective);
  }

  List<Objective> objectives() {
    return List.of(
        new Objective.Robust(),
        new Objective.Kl(probabilities, between(0, 0.5), 1 + random.nextInt(Math.min(2, stages))),
        new Objective.Wasserstein(samples, between(0, 1.5)),
        new Objective.WassersteinEnvelope(samples, between(0, 1.5)));
  }

  public double between(double least, double most) {
    return Math.rint(20 * (least + (most - least) * random.nextDouble())) / 20;
  }

  public double[] vector(int length, double least, double most) {
    return IntStream.range(0, length).mapToDouble(j -> between(least, most)).toArray();
  }

  private double[][] matrix(int rows, int columns, double least, double most) {
    return Stream.generate(() -> vector(columns, least, most)).limit(rows).toArray(double[][]::new);
  }

  private double[] distribution(int length) {
    double[] weights = vector(length, 0.1, 1);
    return Vectors.scaled(weights, 1 / Arrays.stream(weights).sum());
  }

  private double[] pointInside() {
    return Stream.generate(() -> subsets.get(random.nextInt(subsets.size())).inside())
        .limit(stages)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private Subset subset(int size, boolean cut) {
    double[] inside = vector(size, -2, 2);
    double[][] rows = new double[2 * size + (cut ? 1 : 0)][size];
    for (int j = 0; j < size; j++) {
      rows[2 * j][j] = 1;
      rows[2 * j + 1][j] = -1;
    }
    if (cut) {
      rows[2 * size] = vector(size, -2, 2);
    }
    double[] limits = new double[rows.length];
    Arrays.setAll(limits, i -> Vectors.dot(rows[i], inside) + between(0, 1));
    return new Subset(rows, limits, inside);
  }

  private FirstStage firstStage(int n) {
    double[] upper = Vectors.filled(n, 6);
    upper[0] = 2;
    int[] integer = random.nextInt(3) == 0 ? new int[] {0} : new int[0];
    return new FirstStage(
        vector(n, -0.5, 3), matrix(1, n, 0, 1), vector(1, 3, 9), new double[n], upper, integer);
  }

  private LinearRecourse linear(int dimension) {
    int rows = 4;
    int slacks = random.nextBoolean() ? rows : 2;
    double[][] w = matrix(rows, 2 + slacks, -3, 2);
    double[] b = Vectors.scaled(vector(2 + slacks, 4, 12), steepness);
    double[] upper = Vectors.filled(b.length, INFINITY);
    for (int j = 0; j < 2; j++) {
      b[j] = between(-1, 3);
      upper[j] = 3;
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < slacks; j++) {
        w[i][2 + j] = i == j ? -1 : 0;
      }
    }
    return new LinearRecourse(
        b,
        matrix(rows, first.c().length, -3, 1),
        w,
        matrix(rows, dimension, -3, 3),
        vector(rows, -4, 2),
        new double[b.length],
        upper);
  }

  public BandRecourse band(int n, int dimension) {
    int rows = dimension * (1 + random.nextInt(3));
    double[] min = vector(rows, 0, 2);
    double[] max = new double[rows];
    for (int i = 0; i < rows; i++) {
      max[i] = random.nextInt(4) == 0 ? INFINITY : min[i] + between(0, 2);
      min[i] = random.nextInt(6) == 0 ? -INFINITY : min[i];
    }
    double[][] g = matrix(rows, dimension, -0.4, 1);
    for (double[] row : g) {
      Arrays.setAll(row, j -> Math.max(0, row[j]));
    }
    return new BandRecourse(
        vector(rows, -1, 1),
        matrix(rows, n, -0.3, 1),
        g,
        min,
        max,
        Vectors.scaled(vector(rows, 0, 5), steepness));
  }
}
