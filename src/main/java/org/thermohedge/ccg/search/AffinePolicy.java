package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Stop;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * An upper bound on the worst case in a box, from one linear program. Some worst case has each
 * entry of v at an end of its range or at the transport cost's centre. The recourse is held to
 * answering each entry on its own:
 *
 * <pre>
 * y = y0 + Σ_j Y[j, a(j)]        a(j) is the end that entry j goes to; at the centre, Y is 0
 * W Y[j, a] + M_j δ[j, a] ≤ s[j],   s[j] ≥ 0,   W y0 + Σ_j s[j] ≤ h − T x − M centre
 * </pre>
 *
 * So s[j] is the room that entry j is given in each row. The bounds of y and the cost are rows too.
 * A building's best recourse is nearly of this form, so the bound often proves what the {@link
 * Ascent} has found, where a mixed-integer search would need exponentially many nodes.
 *
 * <p>Only the rows' limits differ from one x or sample to the next, so each solve starts from the
 * last one's basis.
 */
final class AffinePolicy implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** With fewer entries of v, the mixed-integer search has a small tree. */
  private static final int LEAST_ENTRIES = 8;

  private static final int MOST_ROWS = 50_000;

  /** The bound, and the corner that its duals point to. */
  record Bound(double value, double[] corner) {}

  private final LinearRecourse recourse;
  private final LinearProgram program;

  /** The rows of W, then those of the bounds of y, and last the cost. */
  private final List<SparseRow> terms = new ArrayList<>();

  private final List<LinearRow> totals = new ArrayList<>();

  /** By entry, end and row. */
  private final LinearRow[][][] answers;

  AffinePolicy(LinearRecourse recourse, int entries, Solvers solvers) {
    this.recourse = recourse;

    program = LinearProgram.growing(solvers);
    double[] b = recourse.b();
    program.addVariables(recourse.lower(), recourse.upper());
    for (double[] row : recourse.w()) {
      addTotal(SparseRow.of(row), 0);
    }
    for (int k = 0; k < b.length; k++) {
      program.setCost(k, b[k]);
      addTotal(new SparseRow(new int[] {k}, new double[] {-1}), -recourse.lower()[k]);
      addTotal(new SparseRow(new int[] {k}, new double[] {1}), recourse.upper()[k]);
    }
    terms.add(SparseRow.of(b));
    answers = new LinearRow[entries][][];
    Arrays.setAll(answers, j -> addEntry());
  }

  /** Whether it pays, and the program is of a size that the solver takes. */
  static boolean suits(LinearRecourse recourse, int entries, Solvers solvers) {
    return solvers.keepsBasis()
        && entries >= LEAST_ENTRIES
        && 2L * entries * (recourse.h().length + 2L * recourse.b().length) <= MOST_ROWS;
  }

  private void addTotal(SparseRow row, double limit) {
    if (limit < INFINITY) {
      terms.add(row);
      totals.add(program.atMost(limit).add(row));
    }
  }

  private LinearRow[][] addEntry() {
    int room = program.variables();
    for (LinearRow total : totals) {
      total.add(program.addVariable(0, INFINITY, 0), 1);
    }
    program.addVariable(0, INFINITY, 1);
    int width = recourse.b().length;
    LinearRow[][] rows = new LinearRow[2][terms.size()];
    for (LinearRow[] atEnd : rows) {
      int y =
          program.addVariables(Vectors.filled(width, -INFINITY), Vectors.filled(width, INFINITY));
      Arrays.setAll(
          atEnd, i -> program.atMost(0).add(y, terms.get(i).dense(width), 1).add(room + i, -1));
    }
    return rows;
  }

  /** Empty if no such policy serves the whole box. */
  Optional<Bound> against(double[] x, Region box, TransportCost transport, Deadline deadline) {
    double[][] ends = {box.corner(1), box.corner(-1)};
    double[] centre = new double[answers.length];
    Arrays.setAll(centre, j -> Vectors.clamp(transport.centre()[j], ends[1][j], ends[0][j]));
    setLimits(x, centre, ends, transport);

    LpResult policy = program.relax(deadline);
    if (policy.state() == LpResult.State.TIME_LIMIT) {
      throw Stop.outOfTime();
    }
    if (!policy.isOptimal()) {
      return Optional.empty();
    }
    // The dual of an end's cost row is the chance with which the adversary goes there.
    double[] corner = centre.clone();
    for (int j = 0; j < corner.length; j++) {
      for (int end = 0; end < answers[j].length; end++) {
        corner[j] = -policy.dual(answers[j][end][totals.size()]) > 0.5 ? ends[end][j] : corner[j];
      }
    }
    return Optional.of(new Bound(program.cost(policy.values()) - transport.at(centre), corner));
  }

  private void setLimits(double[] x, double[] centre, double[][] ends, TransportCost transport) {
    double[][] m = recourse.m();
    for (int i = 0; i < m.length; i++) {
      totals
          .get(i)
          .setLimits(
              -INFINITY,
              recourse.h()[i] - Vectors.dot(recourse.t()[i], x) - Vectors.dot(m[i], centre));
    }
    for (int j = 0; j < centre.length; j++) {
      for (int end = 0; end < answers[j].length; end++) {
        LinearRow[] rows = answers[j][end];
        for (int i = 0; i < m.length; i++) {
          rows[i].setLimits(-INFINITY, m[i][j] * (centre[j] - ends[end][j]));
        }
        rows[totals.size()].setLimits(
            -INFINITY, transport.at(j, ends[end][j]) - transport.at(j, centre[j]));
      }
    }
  }

  @Override
  public void close() {
    program.close();
  }
}
