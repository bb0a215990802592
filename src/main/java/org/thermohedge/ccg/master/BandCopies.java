package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.VectorKey;

/**
 * Copies of a band's penalty. It is a sum of hinges in the entries of H x, and few of them bend
 * anywhere near the optimum. So an entry gets its {@link Segments} only once a solution breaks one
 * of its limits, and a breakpoint becomes a knot only once a solution has crossed it, in a {@link
 * BandScenario} that then costs more than the master has allowed for.
 */
final class BandCopies implements Copies {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A smaller violation is rounding. A row's size is about 1. */
  private static final double BROKEN = 1e-11;

  /** A scenario that is covered with more to spare than this is taken out of the master. */
  private static final double SPARE = 1e-6;

  /**
   * Alike zones let a solution dodge a scenario's knots, one zone after another. So once it has
   * been broken more often than this, it gets knots in all rows, as far as they are near the
   * solution.
   */
  private static final int LAZY_TIMES = 2;

  private static final double NEAR = 0.1;

  /** While the weak coupling leaves a gap, a violation below this share of it can wait. */
  private static final double SHARE_OF_GAP = 0.1;

  /** What it adds to the objective if the scenarios, in their order, cost so much more. */
  interface CostRise {
    double of(double[] violations);
  }

  private final SparseBand band;
  private final Decisions first;
  private final LinearProgram master;
  private final double weight;
  private final CostRise rise;
  private final @Nullable Segments[] rows;
  private final WeakCoupling coupling;
  private final List<BandScenario> scenarios = new ArrayList<>();

  /** Many scenarios have points in common, such as a sample that the worst case leaves in place. */
  private final Map<VectorKey, BandPoint> points = new LinkedHashMap<>();

  /** For each entry of H x, the range in which no point costs anything. */
  private final double[] safeFrom;

  private final double[] safeTo;

  /** H x as the master's last solution has it; empty before the start. */
  private double[] response = new double[0];

  /** If c . x has no lower bound, only the hinges keep the master bounded. */
  private boolean boundedByCosts = true;

  /** The master's objective is the problem's times the weight. */
  BandCopies(
      SparseBand band,
      Decisions first,
      LinearProgram master,
      double weight,
      boolean dropsEntries,
      CostRise rise) {
    this.rise = rise;
    this.band = band;
    this.first = first;
    this.master = master;
    this.weight = weight;
    rows = new Segments[band.free().length];
    coupling =
        new WeakCoupling(band.h(), Vectors.scaled(first.c(), weight), master, rows, dropsEntries);
    safeFrom = Vectors.filled(rows.length, -INFINITY);
    safeTo = Vectors.filled(rows.length, INFINITY);
  }

  @Override
  public void add(double[][] vs, double[] shares, LinearRow cover) {
    Map<BandPoint, Double> distinct = new LinkedHashMap<>();
    for (int k = 0; k < vs.length; k++) {
      distinct.merge(point(vs[k]), shares[k], Double::sum);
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
  public void start() {
    double[] cheapest = new double[first.c().length];
    for (int j = 0; j < cheapest.length; j++) {
      double bound = first.c()[j] < 0 ? first.upper()[j] : first.lower()[j];
      boundedByCosts &= first.c()[j] == 0 || Double.isFinite(bound);
      cheapest[j] = Double.isFinite(bound) ? bound : 0;
    }
    response = band.h().times(cheapest);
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

  private void addInitialKnot(int i, double knot, int side) {
    Segments segments = rows[i];
    if (segments == null && Double.isFinite(knot)) {
      addRow(i, knot, side);
    } else if (segments != null && Double.isFinite(knot) && !segments.hasKnot(knot)) {
      segments.split(master, knot, knot < response[i], new int[master.variables() + 1]);
    }
  }

  private void addRow(int i, double knot, int side) {
    Segments segments = new Segments(master, coupling.keptEntries(i), knot, side);
    rows[i] = segments;
    coupling.startOffset(i, segments);
  }

  private void write(BandScenario scenario) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null && (response[i] < safeFrom[i] || response[i] > safeTo[i])) {
        boolean under = response[i] < safeFrom[i];
        addRow(i, under ? safeFrom[i] : safeTo[i], under ? 1 : -1);
      }
    }
    scenario.write(rows, response, band.penalty());
    scenario.writtenAt = master.variables();
  }

  @Override
  public double bound(LpResult result) {
    return coupling.bound(result);
  }

  @Override
  public boolean refine(LpResult result, double bound, double accuracy) {
    double[] values = result.values();
    double[] exact = band.h().times(values);
    response = coupling.responseInMaster(values, exact);
    if (!coupling.dropsEntries()) {
      evaluate(response);
      return overlooked(values) > accuracy && tighten(values, accuracy / 2);
    }
    evaluate(exact);
    double gap = coupling.cost(result) / weight + overlooked(values) - bound;
    if (gap <= accuracy) {
      coupling.restart();
      return false;
    }
    evaluate(response);
    double enough = Math.max(accuracy / 4, SHARE_OF_GAP * Math.min(gap, 0.01 * Math.abs(bound)));
    if (overlooked(values) > enough && tighten(values, enough / 2)) {
      coupling.restart();
    }
    coupling.iterate(weight * bound, weight * gap, weight * accuracy);
    return true;
  }

  /**
   * What the scenarios add to the objective at the response last evaluated, beyond the master's.
   */
  private double overlooked(double[] values) {
    double[] violations = new double[scenarios.size()];
    for (int s = 0; s < violations.length; s++) {
      violations[s] = scenarios.get(s).violation(values);
    }
    return rise.of(violations);
  }

  /** Rewrites the scenarios that the solution breaks by more than the accuracy, with more knots. */
  private boolean tighten(double[] values, double accuracy) {
    List<BandScenario> broken = new ArrayList<>();
    for (BandScenario scenario : scenarios) {
      double violation = scenario.violation(values);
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
   * Gives each row up to two knots among the breakpoints that it has crossed: the middle one, which
   * halves what is left to find, and the first, up to which the slopes and so the duals then stay.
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
    double[] crossed = new double[size];
    int[] twins = new int[master.variables() + 2 * rows.length];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments == null) {
        continue;
      }
      double r = response[i];
      int count = listCrossed(i, segments, broken, negligible, crossed);
      if (count > 0) {
        Arrays.sort(crossed, 0, count);
        double farthest = crossed[r - crossed[0] > crossed[count - 1] - r ? 0 : count - 1];
        segments.split(master, farthest, farthest > r, twins);
        if (!segments.hasKnot(crossed[count / 2])) {
          segments.split(master, crossed[count / 2], crossed[count / 2] > r, twins);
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

  @Override
  public void keepAllEntries() {
    coupling.keepAll();
  }

  @Override
  public boolean dropsEntries() {
    return coupling.dropsEntries();
  }

  @Override
  public boolean isRelaxed() {
    return true;
  }
}
