package org.thermohedge.ccg;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.GeneralStage;
import org.thermohedge.ccg.SparseProblem.SecondStage;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Magnitudes;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * A problem in units of its own {@link Magnitudes}, so that the solvers see the same numbers in
 * whatever units it came. x, y, v, each row and the cost are divided by powers of two, so nothing
 * is rounded, and no sign changes, which the min-cut needs.
 */
final class Scaled {
  /** A band's row is at least this share of its free response, which may sit on a limit. */
  private static final double LEAST_SHARE_OF_FREE = 1e-3;

  /** The general search is exact to a share of the cost unit, which a penalty must not blow up. */
  private static final double WIDEST_COST_RATIO = 1e3;

  private record ScaledResponse(Response given, double[] perRow, double[] xUnits)
      implements Response {
    @Override
    public double[] times(double[] x) {
      return Vectors.times(perRow, given.times(Vectors.times(xUnits, x)));
    }

    @Override
    public double[] transposeTimes(double[] y) {
      return Vectors.times(xUnits, given.transposeTimes(Vectors.times(perRow, y)));
    }

    @Override
    public SparseRow row(int i) {
      return given.row(i).scaled(perRow[i], xUnits);
    }

    @Override
    public boolean hasWeakEntries() {
      return given.hasWeakEntries();
    }

    @Override
    public SparseRow strongEntries(int i) {
      return given.strongEntries(i).scaled(perRow[i], xUnits);
    }

    @Override
    public double weakShare(int i) {
      return given.weakShare(i);
    }
  }

  final SparseProblem problem;

  /** What a cost of 1 here is in the original. */
  final double costUnit;

  /** The smaller of the two stages' typical costs, in the units here. */
  final double smallCost;

  private final double[] xUnits;
  private final double[] vUnits;

  Scaled(SparseProblem given) {
    Decisions first = given.firstStage();
    int n = first.c().length;
    double[] vSizes = sizesOfV(given.uncertainty());
    Magnitudes sizes = magnitudes(given, vSizes);
    xUnits = new double[n];
    for (int j = 0; j < n; j++) {
      xUnits[j] = sizes.ofVariable(j);
    }
    vUnits = unitsOfV(vSizes, given.objective());
    int firstRow = first.q().length;
    double firstCost = sizes.ofCosts(0, n);
    SecondStage recourse;
    if (given.recourse() instanceof SparseBand band) {
      double[] perRow = perRow(sizes, firstRow, band.free().length);
      double[] penalties = Vectors.times(band.penalty(), inverses(perRow));
      double penalty = Vectors.typical(penalties);
      costUnit = Vectors.unit(penalty > 0 ? penalty : firstCost);
      recourse =
          new SparseBand(
              Vectors.times(band.free(), perRow),
              new ScaledResponse(band.h(), perRow, xUnits),
              n,
              scaled(band.g(), perRow, vUnits),
              vUnits.length,
              Vectors.times(band.min(), perRow),
              Vectors.times(band.max(), perRow),
              Vectors.scaled(penalties, 1 / costUnit));
    } else {
      LinearRecourse linear = given.recourse().linear();
      double[] perRow = perRow(sizes, firstRow, linear.h().length);
      double[] yUnits = new double[linear.b().length];
      for (int j = 0; j < yUnits.length; j++) {
        yUnits[j] = sizes.ofVariable(n + 1 + j);
      }
      double cost = sizes.ofCosts(n + 1, n + 1 + yUnits.length);
      boolean dwarfs = firstCost > 0 && cost > WIDEST_COST_RATIO * firstCost;
      costUnit = Vectors.unit(dwarfs ? WIDEST_COST_RATIO * firstCost : cost > 0 ? cost : firstCost);
      recourse =
          new GeneralStage(
              new LinearRecourse(
                  Vectors.scaled(Vectors.times(linear.b(), yUnits), 1 / costUnit),
                  scaled(linear.t(), perRow, xUnits),
                  scaled(linear.w(), perRow, yUnits),
                  scaled(linear.m(), perRow, vUnits),
                  Vectors.times(linear.h(), perRow),
                  Vectors.times(linear.lower(), inverses(yUnits)),
                  Vectors.times(linear.upper(), inverses(yUnits))));
    }
    smallCost = firstCost > 0 ? Math.min(1, firstCost / costUnit) : 1;
    problem =
        new SparseProblem(
            scaled(first, perRow(sizes, 0, firstRow)),
            recourse,
            scaled(given.uncertainty()),
            scaled(given.objective()));
  }

  double[] originalX(double[] x) {
    return Vectors.times(x, xUnits);
  }

  double[] originalV(double[] v) {
    return Vectors.times(v, vUnits);
  }

  /** Of one program over x, a variable fixed at 1 that stands for v at its largest, and y. */
  private static Magnitudes magnitudes(SparseProblem given, double[] vSizes) {
    Decisions first = given.firstStage();
    try (LinearProgram sketch = new LinearProgram(Solver.AUTO)) {
      Master.addX(first, sketch);
      int one = sketch.addVariable(1, 1, 0);
      for (int i = 0; i < first.q().length; i++) {
        sketch.addRow(Double.NEGATIVE_INFINITY, first.q()[i], first.a()[i]);
      }
      if (given.recourse() instanceof SparseBand band) {
        for (int i = 0; i < band.free().length; i++) {
          double free = band.free()[i];
          LinearRow row = sketch.addRow(band.min()[i] - free, band.max()[i] - free);
          row.add(band.h().strongEntries(i))
              .add(one, largestTerm(band.g()[i], vSizes) + LEAST_SHARE_OF_FREE * Math.abs(free));
        }
      } else {
        LinearRecourse linear = given.recourse().linear();
        for (int j = 0; j < linear.b().length; j++) {
          sketch.addVariable(linear.lower()[j], linear.upper()[j], linear.b()[j]);
        }
        for (int i = 0; i < linear.h().length; i++) {
          LinearRow row = sketch.atMost(linear.h()[i]).add(0, linear.t()[i], 1);
          row.add(one, largestTerm(SparseRow.of(linear.m()[i]), vSizes))
              .add(one + 1, linear.w()[i], 1);
        }
      }
      return new Magnitudes(sketch);
    }
  }

  private static double largestTerm(SparseRow row, double[] sizes) {
    double largest = 0;
    for (int k = 0; k < row.index().length; k++) {
      largest = Math.max(largest, Math.abs(row.value()[k]) * sizes[row.index()[k]]);
    }
    return largest;
  }

  private static double[] sizesOfV(Union union) {
    double[] sizes = new double[union.dimension()];
    int block = sizes.length / union.stages();
    for (Polytope subset : union.subsets()) {
      for (int j = 0; j < block; j++) {
        sizes[j] = Math.max(sizes[j], Math.max(-subset.lower(j), subset.upper(j)));
      }
    }
    for (int j = block; j < sizes.length; j++) {
      sizes[j] = sizes[j - block];
    }
    return sizes;
  }

  /** A Wasserstein distance adds up the entries of v, so there they must keep one unit. */
  private static double[] unitsOfV(double[] sizes, Objective objective) {
    boolean apart = objective instanceof Objective.Robust || objective instanceof Objective.Kl;
    double common = Vectors.largest(sizes);
    double[] units = new double[sizes.length];
    for (int j = 0; j < units.length; j++) {
      units[j] = Vectors.unit(apart ? sizes[j] : common);
    }
    return units;
  }

  private Decisions scaled(Decisions first, double[] perRow) {
    double[] perX = inverses(xUnits);
    return new Decisions(
        Vectors.scaled(Vectors.times(first.c(), xUnits), 1 / costUnit),
        scaled(first.a(), perRow, xUnits),
        Vectors.times(first.q(), perRow),
        Vectors.times(first.lower(), perX),
        Vectors.times(first.upper(), perX),
        first.integer());
  }

  private Union scaled(Union union) {
    List<Polytope> subsets = new ArrayList<>();
    for (Polytope subset : union.subsets()) {
      subsets.add(subset.inUnits(vUnits));
    }
    return new Union(subsets, union.stages());
  }

  private Objective scaled(Objective objective) {
    if (objective instanceof Objective.Wasserstein exact) {
      return new Objective.Wasserstein(scaled(exact.samples()), exact.radius() / vUnits[0]);
    }
    if (objective instanceof Objective.WassersteinEnvelope envelope) {
      return new Objective.WassersteinEnvelope(
          scaled(envelope.samples()), envelope.radius() / vUnits[0]);
    }
    return objective;
  }

  private Samples scaled(Samples samples) {
    double[][] points = new double[samples.points().length][];
    for (int i = 0; i < points.length; i++) {
      points[i] = Vectors.scaled(samples.points()[i], 1 / vUnits[0]);
    }
    return new Samples(points, samples.weights());
  }

  private static SparseRow[] scaled(SparseRow[] rows, double[] perRow, double[] columnUnits) {
    SparseRow[] scaled = new SparseRow[rows.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = rows[i].scaled(perRow[i], columnUnits);
    }
    return scaled;
  }

  private static double[][] scaled(double[][] matrix, double[] perRow, double[] columnUnits) {
    double[][] scaled = new double[matrix.length][columnUnits.length];
    for (int i = 0; i < scaled.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          scaled[i][j] = Vectors.unlessNegligible(row[j] * perRow[i] * columnUnits[j]);
        }
      }
    }
    return scaled;
  }

  /** What each of these rows is multiplied by. */
  private static double[] perRow(Magnitudes sizes, int firstRow, int count) {
    double[] factors = new double[count];
    for (int i = 0; i < count; i++) {
      factors[i] = 1 / sizes.ofRow(firstRow + i);
    }
    return factors;
  }

  private static double[] inverses(double[] units) {
    double[] inverses = new double[units.length];
    for (int j = 0; j < units.length; j++) {
      inverses[j] = 1 / units[j];
    }
    return inverses;
  }
}
