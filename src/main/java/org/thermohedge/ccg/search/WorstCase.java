package org.thermohedge.ccg.search;

/**
 * A search's answer.
 *
 * @param value Q(x, v) less the transport cost; infinite if x has no recourse at v
 * @param bound no v of the region has a larger value
 */
public record WorstCase(double[] v, double value, double bound) {
  WorstCase(double[] v, double value) {
    this(v, value, value);
  }

  boolean isFeasible() {
    return value < Double.POSITIVE_INFINITY;
  }

  /** How far the bound lies above the value. */
  public double gap() {
    return isFeasible() ? bound - value : 0;
  }

  /** What tolerances on the value are shares of. */
  double size() {
    return Math.max(1, Math.abs(value));
  }

  /** The same v, with Q itself as its value. */
  public WorstCase withoutTransportCost(TransportCost transport) {
    return new WorstCase(v, value + transport.at(v));
  }

  /** The answer for the two regions together. */
  public WorstCase or(WorstCase other) {
    WorstCase worse = other.value > value ? other : this;
    return new WorstCase(worse.v, worse.value, Math.max(bound, other.bound));
  }
}
