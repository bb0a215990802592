package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;

/**
 * Turns a {@link Dual} into one mixed-integer program over duals and v, with a binary for each
 * stage and subset.
 *
 * <p>The only products are those of the slope {@code g = M' pi} with v. Each entry of g is split
 * into a share for every option of v, which is 0 unless that option's binary is 1. The options are
 * the ends and the centre of a box's side, the corners of a small polytope, or a large polytope as
 * a whole, through its {@link OptimalityConditions}.
 */
final class UnifiedModel {
  /** A binary, and the variable that equals it times the dual's weight. */
  record Option(int binary, int weight) {}

  /** One entry of g under one option: {@code unit * (rise - fall)}; -1 where a part is always 0. */
  record Share(int rise, int fall, double unit) {
    void addTo(LinearRow row, double onRise, double onFall) {
      if (rise >= 0) {
        row.add(rise, unit * onRise);
      }
      if (fall >= 0) {
        row.add(fall, unit * onFall);
      }
    }
  }

  final LinearProgram program;
  final Slopes slopes;
  final TransportCost transport;
  private final Dual dual;
  private final BiFunction<Polytope, double[], Optional<List<double[]>>> corners;
  private final double[] middle;
  private final double[] units;
  private final LinearRow[] balances;
  private final LinearRow[] ceilings;

  UnifiedModel(
      Dual dual,
      Slopes slopes,
      TransportCost transport,
      BiFunction<Polytope, double[], Optional<List<double[]>>> corners) {
    this.dual = dual;
    this.program = dual.program;
    this.slopes = slopes;
    this.transport = transport;
    this.corners = corners;
    middle = new double[transport.centre().length];
    units = new double[middle.length];
    balances = new LinearRow[middle.length];
    ceilings = new LinearRow[middle.length];
  }

  /** Makes the program's optimum the negative of the worst value against x. */
  void build(double[] x, Region region) {
    double[] lower = region.corner(-1);
    double[] upper = region.corner(1);
    Arrays.setAll(middle, j -> (lower[j] + upper[j]) / 2);
    dual.aimAt(x, middle, 0);
    for (int j = 0; j < middle.length; j++) {
      addSlope(j);
    }
    Option always = new Option(program.addVariable(1, 1, 0), dual.weight);
    for (int stage = 0; stage < region.stages().size(); stage++) {
      List<Polytope> subsets = region.stages().get(stage);
      List<Option> options = split(always, subsets.size());
      for (int k = 0; k < subsets.size(); k++) {
        addSubset(subsets.get(k), stage * region.blockSize(), options.get(k));
      }
    }
  }

  /**
   * The shares sum to g, and their rises to no more than g's positive terms. The second needs no
   * big-M, and keeps the relaxation within the cost of meeting each row at its own worst v.
   */
  private void addSlope(int j) {
    double[] column = Vectors.column(dual.recourse.m(), j);
    units[j] = Vectors.unit(Vectors.largest(column));
    balances[j] = program.addRow(0, 0).add(0, column, -1 / units[j]);
    Arrays.setAll(column, i -> Math.max(0, column[i]));
    ceilings[j] = program.atMost(0).add(0, column, -1 / units[j]);
  }

  private void addSubset(Polytope subset, int first, Option chosen) {
    if (subset.isBox()) {
      for (int j = 0; j < subset.dimension(); j++) {
        addPoints(pointsOnSide(first + j, subset.lower(j), subset.upper(j)), first + j, chosen);
      }
      return;
    }
    double[] centre =
        transport.rate() > 0 ? transport.block(first, subset.dimension()).centre() : new double[0];
    corners
        .apply(subset, centre)
        .ifPresentOrElse(
            points -> addPoints(points, first, chosen),
            () -> new OptimalityConditions(this, subset, first, chosen).add());
  }

  /** Of the two ends and the centre, those that are best for some slope in the range. */
  private List<double[]> pointsOnSide(int j, double lower, double upper) {
    double down = transport.tilt()[j] - transport.rate();
    double up = transport.tilt()[j] + transport.rate();
    List<Double> points = new ArrayList<>();
    if (slopes.least()[j] < Math.max(down, dual.pricing.leastWeight * down)) {
      points.add(lower);
    }
    if (slopes.most()[j] > Math.min(up, dual.pricing.leastWeight * up)) {
      points.add(upper);
    }
    if (transport.rate() > 0 || points.isEmpty()) {
      points.add(Vectors.clamp(transport.centre()[j], lower, upper));
    }
    return points.stream().distinct().map(point -> new double[] {point}).toList();
  }

  private void addPoints(List<double[]> points, int first, Option chosen) {
    List<Option> options = split(chosen, points.size());
    for (int p = 0; p < points.size(); p++) {
      for (int j = 0; j < points.get(p).length; j++) {
        double value = points.get(p)[j];
        share(first + j, options.get(p), value);
        program.addCost(options.get(p).weight(), transport.at(first + j, value));
      }
    }
  }

  /** Options of which exactly one holds if the parent does, and none otherwise. */
  private List<Option> split(Option parent, int count) {
    if (count == 1) {
      return List.of(parent);
    }
    List<Option> options = new ArrayList<>();
    LinearRow one = program.addRow(0, 0).add(parent.binary(), -1);
    boolean weighted = dual.pricing != Dual.Pricing.COST && !transport.isNone();
    for (int k = 0; k < count; k++) {
      int binary = program.addInteger(0, 1, 0);
      one.add(binary, 1);
      options.add(new Option(binary, weighted ? capped(1, binary, 0) : binary));
    }
    if (weighted) {
      LinearRow whole = program.addRow(0, 0).add(parent.weight(), -1);
      options.forEach(option -> whole.add(option.weight(), 1));
    }
    return options;
  }

  /** Adds an option's share of g[j], which earns that share times {@code value} of v[j]. */
  Share share(int j, Option option, double value) {
    double gain = units[j] * (value - middle[j]);
    Share share =
        new Share(
            capped(slopes.most()[j] / units[j], option.binary(), -gain),
            capped(-slopes.least()[j] / units[j], option.binary(), gain),
            units[j]);
    share.addTo(balances[j], 1 / units[j], -1 / units[j]);
    share.addTo(ceilings[j], 1 / units[j], 0);
    return share;
  }

  /** A variable between 0 and {@code most * binary}; -1 if that leaves it no room. */
  int capped(double most, int binary, double cost) {
    if (most == 0) {
      return -1;
    }
    int variable = program.addVariable(0, most, cost);
    program.atMost(0).add(variable, 1).add(binary, -most);
    return variable;
  }
}
