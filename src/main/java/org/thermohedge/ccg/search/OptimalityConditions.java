package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;

/**
 * A polytope with too many corners to list, in the {@link UnifiedModel}: v is held to the KKT
 * conditions of maximising {@code g . v - transport(v)} over {@code D v <= delta d}, whose optimum
 * is then the linear {@code d . mu}. v is measured from a point inside the polytope.
 *
 * <p>Both big-Ms are derived. A row's slack is at most its largest over the polytope, S. And by
 * duality {@code mu * S} is at most what the objective loses between the optimum and the point with
 * that slack, which the range of g and the polytope's width bound.
 */
final class OptimalityConditions {
  /** A row with less slack than this share of the width is one half of an equation. */
  private static final double EQUATION = 1e-9;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final UnifiedModel model;
  private final LinearProgram program;
  private final Polytope subset;
  private final int first;
  private final UnifiedModel.Option chosen;
  private final TransportCost transport;
  private final double[] inside;
  private final List<LinearRow> stationarity = new ArrayList<>();
  private final int firstOfV;
  private final LinearRow withinBox;
  private double mostLoss;

  OptimalityConditions(UnifiedModel model, Polytope subset, int first, UnifiedModel.Option chosen) {
    this.model = model;
    this.program = model.program;
    this.subset = subset;
    this.first = first;
    this.chosen = chosen;
    int n = subset.dimension();
    transport = model.transport.block(first, n);
    inside = subset.best(new double[n], 0, new double[n]);
    firstOfV = program.addVariables(Vectors.filled(n, -INFINITY), Vectors.filled(n, INFINITY));
    withinBox = program.atMost(0);
  }

  void add() {
    int n = subset.dimension();
    double mostTilt = 0;
    for (int j = 0; j < n; j++) {
      mostTilt += Math.abs(transport.tilt()[j]) * width(j);
      mostLoss += (model.slopes.steepest(first + j) + transport.rate()) * width(j);
      addEntry(j);
    }
    mostLoss += mostTilt;
    // No point of the polytope beats its box, which makes the relaxation as tight as a box's.
    withinBox.add(chosen.weight(), -mostTilt);
    for (int j = 0; j < n; j++) {
      addLimit(axis(j, 1), subset.upper(j), width(j));
      addLimit(axis(j, -1), -subset.lower(j), width(j));
      if (transport.rate() > 0) {
        addDistance(j);
      }
    }
    for (int i = 0; i < subset.cuts(); i++) {
      addLimit(subset.cut(i), subset.cutLimit(i), subset.cutDepth(i));
    }
  }

  private void addEntry(int j) {
    UnifiedModel.Share share = model.share(first + j, chosen, inside[j]);
    LinearRow row = program.addRow(0, 0).add(chosen.weight(), transport.tilt()[j]);
    share.addTo(row, -1, 1);
    stationarity.add(row);
    share.addTo(withinBox, inside[j] - subset.upper(j), subset.lower(j) - inside[j]);
    program.addCost(chosen.weight(), transport.tilt()[j] * (inside[j] - transport.centre()[j]));
  }

  private void addLimit(double[] normal, double limit, double mostSlack) {
    double span = 0;
    for (int j = 0; j < normal.length; j++) {
      span += Math.abs(normal[j]) * width(j);
    }
    if (mostSlack <= EQUATION * span) {
      program.atMost(0).add(firstOfV, normal, 1);
      addMultiplier(program.addVariable(0, INFINITY, 0), normal, 0);
      return;
    }
    double[] scaled = Vectors.scaled(normal, 1 / mostSlack);
    double room = (limit - Vectors.dot(normal, inside)) / mostSlack;
    int tight = program.addInteger(0, 1, 0);
    addSlack(scaled, room, 1, tight);
    addMultiplier(model.capped(mostLoss, tight, 0), scaled, room);
  }

  /** {@code t >= |v - centre|}, as two rows whose multipliers sum to the transport cost's rate. */
  private void addDistance(int j) {
    double centre = transport.centre()[j];
    double mostSlack = 2 * Math.max(subset.upper(j) - centre, centre - subset.lower(j));
    int distance = program.addVariable(0, INFINITY, 0);
    LinearRow rate = program.addRow(0, 0).add(chosen.weight(), -transport.rate());
    for (int sign = -1; sign <= 1; sign += 2) {
      double room = sign * (centre - inside[j]);
      int tight = program.addInteger(0, 1, 0);
      addSlack(axis(j, sign), room, mostSlack, tight).add(distance, -1);
      int multiplier = model.capped(transport.rate(), tight, 0);
      addMultiplier(multiplier, axis(j, sign), room);
      rate.add(multiplier, 1);
    }
  }

  /** {@code normal . v + slack = delta * room}, with no slack if the row is tight. */
  private LinearRow addSlack(double[] normal, double room, double mostSlack, int tight) {
    int slack = program.addVariable(0, mostSlack, 0);
    program.atMost(0).add(slack, 1).add(tight, mostSlack).add(chosen.binary(), -mostSlack);
    return program.addRow(0, 0).add(firstOfV, normal, 1).add(slack, 1).add(chosen.binary(), -room);
  }

  private void addMultiplier(int multiplier, double[] normal, double room) {
    if (multiplier >= 0) {
      for (int j = 0; j < normal.length; j++) {
        stationarity.get(j).add(multiplier, normal[j]);
      }
      program.addCost(multiplier, -room);
      withinBox.add(multiplier, room);
    }
  }

  private double width(int j) {
    return subset.upper(j) - subset.lower(j);
  }

  private double[] axis(int j, double sign) {
    double[] axis = new double[subset.dimension()];
    axis[j] = sign;
    return axis;
  }
}
