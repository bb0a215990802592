package org.thermohedge.building.identification;

import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;
import org.thermohedge.building.identification.NetworkPart.Inflow;

/**
 * The size of one part of a network, and how a search may move it. The search's coordinate is the
 * logarithm of a positive size, or a signed one over its scale, so all are alike in any building.
 *
 * @param scale of a positive size, the share of the usual doubt that its prior has
 * @param prior the size that the user believes; NaN for none
 */
public record Coefficient(
    NetworkPart part, double value, Freedom freedom, double scale, double prior) {
  /** The standard error of the logarithm of a size that the user gives: a factor of 2. */
  private static final double PRIOR_SPREAD = 0.7;

  private static final double MEASURED_DOUBT = 0.15;

  /** The sizes that a part may take. */
  public enum Freedom {
    FIXED,
    POSITIVE,
    SIGNED
  }

  /** One that is not fitted. */
  public static Coefficient fixed(NetworkPart part, double value) {
    return new Coefficient(part, value, Freedom.FIXED, 1, Double.NaN);
  }

  /** A positive one that the log may correct. A size of 0 stays. */
  public static Coefficient believed(NetworkPart part, double value) {
    return value > 0
        ? new Coefficient(part, value, Freedom.POSITIVE, 1, value)
        : fixed(part, value);
  }

  /** One of either sign that the log may correct by about its own size. */
  public static Coefficient believedSigned(NetworkPart part, double value) {
    return value == 0
        ? fixed(part, value)
        : new Coefficient(part, value, Freedom.SIGNED, Math.abs(value), value);
  }

  static Coefficient positive(NetworkPart part, double value) {
    return new Coefficient(part, value, Freedom.POSITIVE, 1, Double.NaN);
  }

  static Coefficient signed(NetworkPart part, double scale) {
    return new Coefficient(part, 0, Freedom.SIGNED, scale, Double.NaN);
  }

  /** Whether it is fitted. */
  public boolean free() {
    return freedom != Freedom.FIXED;
  }

  /** Whether it is heat that enters with a forcing of this kind. */
  public boolean follows(Class<? extends Forcing> kind) {
    return part instanceof Inflow inflow && kind.isInstance(inflow.forcing());
  }

  Coefficient withValue(double other) {
    return new Coefficient(part, other, freedom, scale, prior);
  }

  /** The standard error of the prior's coordinate. */
  double priorSpread() {
    return PRIOR_SPREAD * (freedom == Freedom.POSITIVE ? scale : 1);
  }

  /** A positive one whose size another sensor has shown. */
  Coefficient measuredAs(double size) {
    return new Coefficient(part, size, freedom, MEASURED_DOUBT, size);
  }

  double coordinateOf(double size) {
    return freedom == Freedom.POSITIVE ? Math.log(size) : size / scale;
  }

  Coefficient at(double coordinate) {
    return withValue(freedom == Freedom.POSITIVE ? Math.exp(coordinate) : coordinate * scale);
  }

  /**
   * What the results call it.
   *
   * @param placed whether an inflow's name has to say where it enters
   */
  String name(boolean placed) {
    if (part instanceof HeatStore store) {
      return "capacity " + store.node();
    }
    if (part instanceof HeatPath link) {
      return "conductance " + link.from() + "-" + link.to();
    }
    Inflow inflow = (Inflow) part;
    return nameOf(inflow.forcing()) + (placed ? " " + inflow.node() : "");
  }

  private static String nameOf(Forcing forcing) {
    if (forcing instanceof Forcing.OnTheClock clock) {
      return "gain " + clock.from() + "-" + clock.to() + " " + clock.days();
    }
    if (forcing instanceof Forcing.OtherColumn column) {
      return column.name();
    }
    if (forcing instanceof Forcing.HeatOf) {
      return "share of heat";
    }
    return forcing.equals(Forcing.SUNSHINE) ? "solar aperture" : "steady gain";
  }

  String unit() {
    if (!(part instanceof Inflow)) {
      return part instanceof HeatStore ? "kWh/K" : "kW/K";
    }
    if (follows(Forcing.HeatOf.class) || follows(Forcing.OtherColumn.class)) {
      return "of 1";
    }
    return follows(Forcing.Sunlight.class) ? "m²" : "kW";
  }
}
