package org.thermohedge.ccg.master;

import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * One scenario's row in the master: its mean penalty over some points, as terms in the {@link
 * Segments}.
 *
 * <p>A hinge whose breakpoint is a knot is exact. Any other is bent at the next knot further from a
 * reference response, and keeps its value and slope at that reference. That is never above the
 * hinge, so the row is a relaxation that is exact at the reference.
 */
final class BandScenario {
  final BandPoint[] points;
  final double[] shares;
  final LinearRow row;

  /** Null while the row says only that the penalty is at least 0. */
  double @Nullable [] reference;

  /** How many variables the master had when the row was written. */
  int writtenAt;

  int timesBroken;

  private final int coverTerms;

  BandScenario(BandPoint[] points, double[] shares, LinearRow cover) {
    this.points = points;
    this.shares = shares;
    row = cover;
    coverTerms = cover.size();
  }

  /** The penalty at the response that the points were last evaluated at, less what covers it. */
  double violation(double[] values) {
    double sum = -row.sum(values, coverTerms);
    for (int k = 0; k < points.length; k++) {
      sum += shares[k] * points[k].cost;
    }
    return sum;
  }

  void clear() {
    row.truncate(coverTerms).setLimits(0, Double.POSITIVE_INFINITY);
    reference = null;
  }

  /**
   * Writes the row anew. Each row of the band that it breaks at the response must have segments.
   */
  void write(@Nullable Segments[] rows, double[] response, double[] penalty) {
    clear();
    reference = response;
    double constant = 0;
    double[] falls = new double[0];
    double[] rises = new double[0];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null) {
        if (falls.length <= segments.count()) {
          falls = new double[2 * segments.count()];
          rises = new double[falls.length];
        }
        constant += penalty[i] * bendAtKnots(i, segments, response[i], falls, rises);
        addSlopes(segments, penalty[i], falls, rises);
      }
    }
    row.setLimits(constant, Double.POSITIVE_INFINITY);
  }

  /**
   * Sums by knot the shares of the hinges that fall up to it and of those that rise from it.
   *
   * @return the mean of those hinges at the anchor
   */
  private double bendAtKnots(int i, Segments segments, double r, double[] falls, double[] rises) {
    double anchor = segments.anchor;
    double first = segments.knot(1);
    double last = segments.knot(segments.count() - 1);
    double atAnchor = 0;
    for (int k = 0; k < points.length; k++) {
      double low = points[k].low[i];
      if (low > r || low >= first) {
        int at = segments.knotBelow(low);
        at += low > r && segments.knot(at) < low ? 1 : 0;
        double knot = segments.knot(at);
        falls[at] += shares[k];
        atAnchor += shares[k] * ((knot < low ? knot : low) - (knot < anchor ? knot : anchor));
      }
      double high = points[k].high[i];
      if (high < r || high <= last) {
        int at = segments.knotBelow(high);
        at += high >= r && segments.knot(at) < high ? 1 : 0;
        double knot = segments.knot(at);
        rises[at] += shares[k];
        atAnchor += shares[k] * ((knot > anchor ? knot : anchor) - (knot > high ? knot : high));
      }
    }
    return atAnchor;
  }

  /** Turns the shares by knot into terms, and leaves the arrays at 0. */
  private void addSlopes(Segments segments, double penalty, double[] falls, double[] rises) {
    int count = segments.count();
    for (int k = count - 1; k > 0; k--) {
      falls[k] += falls[k + 1];
    }
    double rising = 0;
    for (int k = 0; k < count; k++) {
      rising += rises[k];
      double slope = Vectors.unlessNegligible(rising - falls[k + 1]);
      row.add(segments.variable(k), -segments.direction(k) * penalty * slope);
      rises[k] = 0;
      falls[k + 1] = 0;
    }
  }
}
