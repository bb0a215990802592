package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.master.Copies.BranchScenario;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.VectorKey;

/**
 * Hinges whose breakpoints stay where they are. Few of them bend anywhere near the optimum. So an
 * entry of H x gets its {@link Segments} only once a solution breaks one of its limits, and a
 * breakpoint becomes a knot only once a solution has crossed it, in a {@link BandScenario} that
 * then costs more than the master has allowed for.
 */
final class KnottedHinges implements Hinges {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A scenario that is covered with more to spare than this is taken out of the master. */
  private static final double SPARE = 1e-6;

  /**
   * Alike zones let a solution dodge a scenario's knots, one zone after another. So once it has
   * been broken more often than this, it gets knots in all rows, as far as they are near the
   * solution.
   */
  private static final int LAZY_TIMES = 2;

  private static final double NEAR = 0.1;

  /**
   * In a large building, a limit whose breach costs less than this share of the median, as at
   * night, seldom binds.
   */
  private static final double SLIGHT = 0.4;

  private final SparseBand band;
  private final LinearProgram master;
  private final @Nullable Segments[] rows;
  private final WeakCoupling coupling;
  private final List<BandScenario> scenarios = new ArrayList<>();

  /** Many scenarios have points in common, such as a sample that the worst case leaves in place. */
  private final Map<VectorKey, BandPoint> points = new LinkedHashMap<>();

  /** For each entry of H x, the range in which no point costs anything. */
  private final double[] safeFrom;

  private final double[] safeTo;

  /** If c . x has no lower bound, only the hinges keep the master bounded. */
  private final boolean boundedByCosts;

  // Of the last solution; empty before the start.
  private double[] values = new double[0];
  private double[] response = new double[0];

  KnottedHinges(
      SparseBand band, LinearProgram master, WeakCoupling coupling, boolean boundedByCosts) {
    this.band = band;
    this.master = master;
    this.coupling = coupling;
    this.boundedByCosts = boundedByCosts;
    rows = coupling.rows;
    safeFrom = Vectors.filled(rows.length, -INFINITY);
    safeTo = Vectors.filled(rows.length, INFINITY);
  }

  @Override
  public void add(BranchScenario added, LinearRow cover) {
    Map<BandPoint, Double> distinct = new LinkedHashMap<>();
    for (int k = 0; k < added.points().length; k++) {
      distinct.merge(point(added.points()[k]), added.shares()[k], Double::sum);
    }
    double[] summed = new double[distinct.size()];
    int k = 0;
    for (double share : distinct.values()) {
      summed[k++] = summed.length == 1 ? 1 : share;
    }
    BandScenario scenario =
        new BandScenario(distinct.keySet().toArray(new BandPoint[0]), summed, cover);
    scenarios.add(scenario);
    if (response.length > 0) {
      write(scenario);
    }
  }

  private BandPoint point(double[] v) {
    VectorKey key = new VectorKey(v);
    BandPoint point = points.get(key);
    if (point == null) {
      point = new BandPoint(band, v);
      points.put(key, point);
      for (int i = 0; i < rows.length; i++) {
        safeFrom[i] = point.low[i] > safeFrom[i] ? point.low[i] : safeFrom[i];
        safeTo[i] = point.high[i] < safeTo[i] ? point.high[i] : safeTo[i];
      }
    }
    return point;
  }

  /** The first knots are the tightest limits that the cheapest x breaks. */
  @Override
  public void start(double[] cheapest) {
    response = cheapest;
    if (coupling.dropsEntries()) {
      overlookSlightBreaches();
    }
    for (int i = 0; i < rows.length; i++) {
      if (response[i] < safeFrom[i]) {
        response[i] = safeFrom[i];
        addInitialKnot(i, safeFrom[i], 1);
      }
      if (response[i] > safeTo[i]) {
        response[i] = safeTo[i];
        addInitialKnot(i, safeTo[i], -1);
      }
      if (!boundedByCosts) {
        for (BandPoint point : points.values()) {
          addInitialKnot(i, point.low[i], 1);
          addInitialKnot(i, point.high[i], -1);
        }
      }
    }
    scenarios.forEach(this::write);
  }

  /** Their rows enter only if a solution breaks them. */
  private void overlookSlightBreaches() {
    double[] safe = new double[rows.length];
    Arrays.setAll(safe, i -> Vectors.clamp(response[i], safeFrom[i], safeTo[i]));
    double[] costs = new double[rows.length];
    Arrays.setAll(costs, i -> band.penalty()[i] * Math.abs(safe[i] - response[i]));
    double slight = SLIGHT * Vectors.typical(costs);
    Arrays.setAll(response, i -> costs[i] < slight ? safe[i] : response[i]);
  }

  private void addInitialKnot(int i, double knot, int side) {
    Segments segments = rows[i];
    if (segments == null && Double.isFinite(knot)) {
      coupling.addRow(i, knot, side);
    } else if (segments != null && Double.isFinite(knot) && !segments.hasKnot(knot)) {
      segments.split(master, knot, knot < response[i], new int[master.variables() + 1]);
    }
  }

  private void write(BandScenario scenario) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null && (response[i] < safeFrom[i] || response[i] > safeTo[i])) {
        boolean under = response[i] < safeFrom[i];
        coupling.addRow(i, under ? safeFrom[i] : safeTo[i], under ? 1 : -1);
      }
    }
    scenario.write(rows, response, band.penalty());
    scenario.writtenAt = master.variables();
  }

  @Override
  public void moveTo(double[] solution, double[] itsResponse) {
    values = solution;
    response = itsResponse;
  }

  @Override
  public double[] violations(double[] at) {
    evaluate(at);
    double[] violations = new double[scenarios.size()];
    for (int s = 0; s < violations.length; s++) {
      violations[s] = scenarios.get(s).violation(values);
    }
    return violations;
  }

  /** They get more knots. */
  @Override
  public boolean tighten(double[] violations, double accuracy) {
    List<BandScenario> broken = new ArrayList<>();
    for (int s = 0; s < violations.length; s++) {
      BandScenario scenario = scenarios.get(s);
      double violation = violations[s];
      if (violation > accuracy && violation + scenario.row.surplus(values) > BROKEN) {
        broken.add(scenario);
      }
    }
    if (broken.isEmpty()) {
      return false;
    }
    addKnots(broken, accuracy / rows.length);
    boolean changed = false;
    for (BandScenario scenario : broken) {
      int before = scenario.reference == null ? -1 : scenario.writtenAt;
      write(scenario);
      changed |= scenario.writtenAt > before;
    }
    return changed;
  }

  private void evaluate(double[] at) {
    int[] unsafe = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      if (at[i] < safeFrom[i] || at[i] > safeTo[i]) {
        unsafe[count++] = i;
      }
    }
    unsafe = Arrays.copyOf(unsafe, count);
    for (BandPoint point : points.values()) {
      point.evaluate(at, unsafe, band.penalty());
    }
  }

  /**
   * Gives each row up to three knots among the breakpoints that it has crossed: the middle one,
   * which halves what is left to find, and the outer two, beyond which the slopes and so the duals
   * then stay. A mean of many points bends only a little at each, so there the quartiles replace
   * those two.
   */
  private void addKnots(List<BandScenario> broken, double negligible) {
    int size = 0;
    List<BandScenario> repeated = new ArrayList<>();
    for (BandScenario scenario : broken) {
      size += 2 * scenario.points.length;
      if (++scenario.timesBroken > LAZY_TIMES) {
        repeated.add(scenario);
      }
    }
    boolean ofMeans = size > 2 * broken.size();
    double[] crossed = new double[size];
    int[] twins = new int[master.variables() + 3 * rows.length];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments == null) {
        continue;
      }
      double r = response[i];
      int count = listCrossed(i, segments, broken, negligible, crossed);
      if (count > 0) {
        Arrays.sort(crossed, 0, count);
        int outer = ofMeans ? count / 4 : 0;
        for (double knot :
            new double[] {crossed[outer], crossed[count / 2], crossed[count - 1 - outer]}) {
          if (!segments.hasKnot(knot)) {
            segments.split(master, knot, knot > r, twins);
          }
        }
      } else if (!repeated.isEmpty()) {
        double knot = nearest(i, segments, repeated);
        if (!Double.isNaN(knot)) {
          segments.split(master, knot, knot < r, twins);
        }
      }
    }
    scenarios.forEach(scenario -> scenario.row.addTwins(twins));
  }

  /** The breakpoint that the response would cross first, if it is near and before any knot. */
  private double nearest(int i, Segments segments, List<BandScenario> among) {
    double r = response[i];
    double from = Math.max(r - NEAR, segments.knot(segments.knotBelow(r - 1e-9)));
    double to = Math.min(r + NEAR, segments.knot(segments.knotBelow(r + 1e-9) + 1));
    double best = Double.NaN;
    for (BandScenario scenario : among) {
      for (int k = 0; k < 2 * scenario.points.length; k++) {
        double at = k % 2 == 0 ? scenario.points[k / 2].low[i] : scenario.points[k / 2].high[i];
        if (at > from
            && at < to
            && !(Math.abs(best - r) < Math.abs(at - r))
            && !segments.hasKnot(at)) {
          best = at;
        }
      }
    }
    return best;
  }

  /** The breakpoints between the scenarios' references and the response that are no knots yet. */
  private int listCrossed(
      int i, Segments segments, List<BandScenario> broken, double negligible, double[] crossed) {
    int count = 0;
    double r = response[i];
    double error = 0;
    for (BandScenario scenario : broken) {
      double from = scenario.reference == null ? r : scenario.reference[i];
      for (int k = 0; k < 2 * scenario.points.length && from != r; k++) {
        BandPoint point = scenario.points[k / 2];
        double at = k % 2 == 0 ? point.low[i] : point.high[i];
        if ((at - from) * (r - at) >= 0 && Math.abs(r - at) > BROKEN && !segments.hasKnot(at)) {
          crossed[count++] = at;
          error += scenario.shares[k / 2] * Math.abs(r - at);
        }
      }
    }
    return band.penalty()[i] * error > negligible ? count : 0;
  }

  @Override
  public void relaxSlackScenarios(double[] values) {
    for (BandScenario scenario : scenarios) {
      if (boundedByCosts && scenario.row.surplus(values) > SPARE) {
        scenario.clear();
      }
    }
  }
}
