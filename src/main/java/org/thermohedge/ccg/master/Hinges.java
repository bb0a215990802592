package org.thermohedge.ccg.master;

import java.util.Arrays;

/**
 * How far one scenario breaks one limit of one row of a band, as a function of that row's r = H x:
 * the mean of a hinge for each of its points. The master holds a tangent to it as a plain line, and
 * what lies above that line only through further {@link Tangent}s, under a slack.
 */
final class Hinges {
  /** The line {@code slope * r - offset}. Equal ones are common, and looked up in a hot loop. */
  record Tangent(int row, double slope, double offset) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Tangent t && row == t.row && slope == t.slope && offset == t.offset;
    }

    @Override
    public int hashCode() {
      return 31 * Double.hashCode(offset + 0.0) + 2 * row + (slope > 0 ? 1 : 0);
    }
  }

  final int row;

  /** -1 for a lower limit, +1 for an upper one. */
  final int sign;

  /** The master's variable for the part above the line; -1 until there is a tangent. */
  int slack = -1;

  private final double[] bends;
  private final double[] shares;
  private final double base;
  private double[] slopesWritten = {};

  /** The line is the tangent at the base. For a base far inside the band it is 0. */
  Hinges(int row, int sign, double[] bends, double[] shares, double base) {
    this.row = row;
    this.sign = sign;
    this.bends = bends;
    this.shares = shares;
    this.base = base;
  }

  /** One hinge has only one tangent beyond its line, so its slack can serve other scenarios too. */
  boolean isSingle() {
    return bends.length == 1;
  }

  Tangent line() {
    return between(-sign * Double.POSITIVE_INFINITY, base);
  }

  /** The tangent at r, less the line. */
  Tangent above(double r) {
    return between(base, r);
  }

  /** The value nearest to r at which no point breaks the limit. */
  double nearestKept(double r) {
    double kept = r;
    for (double bend : bends) {
      kept = sign < 0 ? Math.max(kept, bend) : Math.min(kept, bend);
    }
    return kept;
  }

  /** What the line overlooks at r. */
  double excess(double r) {
    double sum = 0;
    for (int k = 0; k < bends.length; k++) {
      if (isBroken(k, r) != isBroken(k, base)) {
        sum += shares[k] * Math.abs(r - bends[k]);
      }
    }
    return sum;
  }

  /** Notes a tangent as written; false if it has been written before. */
  boolean noteIfNew(Tangent tangent) {
    for (double slope : slopesWritten) {
      if (slope == tangent.slope()) {
        return false;
      }
    }
    slopesWritten = Arrays.copyOf(slopesWritten, slopesWritten.length + 1);
    slopesWritten[slopesWritten.length - 1] = tangent.slope();
    return true;
  }

  private Tangent between(double from, double to) {
    double slope = 0;
    double offset = 0;
    for (int k = 0; k < bends.length; k++) {
      if (isBroken(k, to) != isBroken(k, from)) {
        double change = to > from ? shares[k] : -shares[k];
        slope += change;
        offset += change * bends[k];
      }
    }
    return new Tangent(row, slope, offset);
  }

  private boolean isBroken(int k, double r) {
    return sign < 0 ? r < bends[k] : r > bends[k];
  }
}
