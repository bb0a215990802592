package org.thermohedge.ccg;

import java.util.Arrays;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.uncertainty.Union;

/**
 * A {@link TwoStageProblem} in the form that the engine works on. A controller writes this form
 * directly, since a large building's dense matrices would cost more than their solve.
 *
 * @hidden
 */
public record SparseProblem(
    Decisions firstStage, SecondStage recourse, Union uncertainty, Objective objective) {
  /**
   * A {@link FirstStage} with sparse rows.
   *
   * @hidden
   */
  public record Decisions(
      double[] c, SparseRow[] a, double[] q, double[] lower, double[] upper, int[] integer) {}

  /**
   * A {@link Recourse}.
   *
   * @hidden
   */
  public sealed interface SecondStage {
    /** The same cost in the general form. */
    LinearRecourse linear();
  }

  /**
   * Any recourse. It stays dense, because the general search suits only small problems.
   *
   * @hidden
   */
  public record GeneralStage(LinearRecourse linear) implements SecondStage {}

  /**
   * A {@link BandRecourse} with sparse matrices.
   *
   * @param columns the length of x
   * @param dimension the length of v
   * @hidden
   */
  public record SparseBand(
      double[] free,
      Response h,
      int columns,
      SparseRow[] g,
      int dimension,
      double[] min,
      double[] max,
      double[] penalty)
      implements SecondStage {
    /** The same band, for a v of this length and an x of this. */
    static SparseBand of(BandRecourse band, int columns, int dimension) {
      return new SparseBand(
          band.free(),
          new StoredResponse(SparseRow.ofRows(band.h()), columns),
          columns,
          SparseRow.ofRows(band.g()),
          dimension,
          band.min(),
          band.max(),
          band.penalty());
    }

    /** What one row costs at this value of z. */
    public double penaltyAt(int row, double z) {
      return z < min[row]
          ? penalty[row] * (min[row] - z)
          : z > max[row] ? penalty[row] * (z - max[row]) : 0;
    }

    @Override
    public LinearRecourse linear() {
      double[][] denseH = new double[free.length][];
      double[][] denseG = new double[free.length][];
      Arrays.setAll(denseH, i -> h.row(i).dense(columns));
      Arrays.setAll(denseG, i -> g[i].dense(dimension));
      return new BandRecourse(free, denseH, denseG, min, max, penalty).linear();
    }
  }

  /** The same problem, whose parts must fit. */
  static SparseProblem of(TwoStageProblem dense) {
    FirstStage first = dense.firstStage();
    return new SparseProblem(
        new Decisions(
            first.c(),
            SparseRow.ofRows(first.a()),
            first.q(),
            first.lower(),
            first.upper(),
            first.integer()),
        dense.recourse() instanceof BandRecourse band
            ? SparseBand.of(band, first.c().length, dense.uncertainty().dimension())
            : new GeneralStage(dense.recourse().linear()),
        dense.uncertainty(),
        dense.objective());
  }
}
