package org.thermohedge.ccg.master;

import java.util.List;
import java.util.Optional;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.master.Copies.BranchScenario;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.lp.sparse.VectorKey;

/**
 * The entries of v that each reach one row of a band alone, as a zone's model error in one step
 * does. A Wasserstein adversary decides on each of them apart from the others, so there are
 * exponentially many worst cases. Here one {@link Family} stands for all that differ only in those
 * entries.
 */
final class OwnErrors {
  /** With fewer, plain scenarios are quicker. */
  private static final int MANY = 48;

  /** And so they are where the own errors make less than this share of all that v can cost. */
  private static final double LEAST_SHARE = 0.01;

  /**
   * A point with its own errors back at the sample, and how far each can be moved from there.
   *
   * @param low by row, the breakpoints of the two hinges in H x
   * @param fall by row, the distance from its own error down to the end of its range
   * @param rise the same upwards
   * @param distance how far the own errors had been moved in all
   */
  record Family(
      int branch, double[] low, double[] high, double[] fall, double[] rise, double distance) {
    List<Object> key() {
      return List.of(
          branch,
          new VectorKey(low),
          new VectorKey(high),
          new VectorKey(fall),
          new VectorKey(rise));
    }
  }

  /** The master's variable for the price of a unit of distance. */
  final int rate;

  /** By row, what a unit of its own error adds to it; 0 if it has none. */
  final double[] gain;

  private final SparseBand band;
  private final MasterObjective objective;
  private final int[] entry;

  private OwnErrors(SparseBand band, MasterObjective objective, int rate) {
    this.band = band;
    this.objective = objective;
    this.rate = rate;
    gain = new double[band.free().length];
    entry = new int[gain.length];
    SparseRow[] columns = SparseRow.transpose(band.g(), band.dimension());
    for (int j = 0; j < columns.length; j++) {
      if (columns[j].index().length == 1 && columns[j].value()[0] > gain[columns[j].index()[0]]) {
        gain[columns[j].index()[0]] = columns[j].value()[0];
        entry[columns[j].index()[0]] = j;
      }
    }
  }

  /** Whether they call for {@link MovingHinges}, and so for a branch for each sample. */
  static boolean areMany(SparseBand band, Region region) {
    if (band.dimension() <= MANY) {
      return false;
    }
    SparseRow[] columns = SparseRow.transpose(band.g(), band.dimension());
    double[] widths = region.corner(1);
    Vectors.addTo(widths, region.corner(-1), -1);
    int count = 0;
    double own = 0;
    double all = 0;
    for (int j = 0; j < columns.length; j++) {
      double cost = Math.abs(columns[j].dot(band.penalty())) * widths[j];
      all += cost;
      if (columns[j].index().length == 1 && cost > 0) {
        own += cost;
        count++;
      }
    }
    return count > MANY && own > LEAST_SHARE * all;
  }

  /** Empty unless the objective prices the distance, and they are many. */
  static Optional<OwnErrors> of(SparseBand band, MasterObjective objective) {
    return objective.rateVariable().isPresent() && areMany(band, sample(objective, 0).region())
        ? Optional.of(new OwnErrors(band, objective, objective.rateVariable().getAsInt()))
        : Optional.empty();
  }

  /** A branch's one subproblem, at a price of 0. */
  private static Subproblem sample(MasterObjective objective, int branch) {
    return objective
        .subproblems(branch, new double[objective.rateVariable().orElseThrow() + 1])
        .get(0);
  }

  Family family(BranchScenario scenario) {
    Subproblem sample = sample(objective, scenario.branch());
    double[] worst = scenario.points()[0];
    Region box = sample.region().boxAround(worst);
    double[] least = box.corner(-1);
    double[] most = box.corner(1);
    double[] v = worst.clone();
    double[] fall = new double[gain.length];
    double[] rise = new double[gain.length];
    for (int i = 0; i < gain.length; i++) {
      if (gain[i] > 0) {
        int j = entry[i];
        v[j] = Vectors.clamp(sample.transport().centre()[j], least[j], most[j]);
        fall[i] = v[j] - least[j];
        rise[i] = most[j] - v[j];
      }
    }
    BandPoint point = new BandPoint(band, v);
    return new Family(
        scenario.branch(), point.low, point.high, fall, rise, Vectors.distance(v, worst));
  }
}
