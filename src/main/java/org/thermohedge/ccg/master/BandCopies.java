package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.master.Hinges.Tangent;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * Copies of a band's penalty. It is a sum of {@link Hinges}, and few of them bend anywhere near the
 * optimum. So a copy starts with each as the line that it follows at the last solution, which is a
 * lower bound. A bend gets a row only once a solution has crossed it, in a copy that then costs
 * more than the master has allowed for.
 */
final class BandCopies implements Copies {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double BROKEN = 1e-11;

  /** Bends this close to the last solution get their rows at once. A row's size is about 1. */
  private static final double NEAR = 0.01;

  private record Copy(List<Hinges> hinges, LinearRow cost) {}

  private final BandRecourse band;
  private final LinearProgram master;
  private final List<Copy> copies = new ArrayList<>();

  /** Scenarios that agree up to a step share that step's slack, for lower and for upper limits. */
  private final List<Map<Tangent, Integer>> slacks = List.of(new HashMap<>(), new HashMap<>());

  private final boolean many;
  private final int[] responseVariables;

  /** H x at the master's last solution; before the first, a guess. */
  private final double[] response;

  /** If c . x has no floor, only the hinges keep the master bounded, from its first solve on. */
  private boolean hasFloor = true;

  private boolean solved;

  BandCopies(BandRecourse band, FirstStage first, LinearProgram master, boolean many) {
    this.band = band;
    this.master = master;
    this.many = many;
    double[] cheapest = new double[first.c().length];
    for (int j = 0; j < cheapest.length; j++) {
      double bound = first.c()[j] < 0 ? first.upper()[j] : first.lower()[j];
      hasFloor &= first.c()[j] == 0 || Double.isFinite(bound);
      cheapest[j] = Double.isFinite(bound) ? bound : 0;
    }
    response = new double[band.free().length];
    for (int i = 0; i < response.length; i++) {
      response[i] = Vectors.dot(band.h()[i], cheapest);
      if (many) {
        // Half of many scenarios' hinges are broken at the band's edge, and they are enough.
        double free = band.free()[i];
        response[i] = Vectors.clamp(response[i], band.min()[i] - free, band.max()[i] - free);
      }
    }
    responseVariables = new int[response.length];
  }

  @Override
  public LinearRow add(double[][] points, double[] shares) {
    List<Hinges> all = hinges(points, shares);
    double[] slopes = new double[response.length];
    double constant = 0;
    for (int k = 0; solved && many && k < all.size(); k++) {
      Tangent line = all.get(k).line();
      slopes[line.row()] += band.penalty()[line.row()] * line.slope();
      constant -= band.penalty()[line.row()] * line.offset();
    }
    Copy copy = new Copy(all, master.atLeast(constant));
    copies.add(copy);
    for (int i = 0; i < response.length; i++) {
      if (slopes[i] != 0) {
        addResponse(i, -slopes[i], copy.cost());
      }
    }
    for (Hinges hinges : all) {
      double r = response[hinges.row];
      if (solved) {
        write(copy, hinges, r + hinges.sign * NEAR);
        write(copy, hinges, r - hinges.sign * NEAR);
      } else {
        write(copy, hinges, hasFloor ? r : hinges.sign * INFINITY);
      }
    }
    if (!many && !solved) {
      // The plan will serve this scenario, so the next needs rows only where it conflicts with it.
      all.forEach(hinges -> response[hinges.row] = hinges.nearestKept(response[hinges.row]));
    }
    return copy.cost();
  }

  private List<Hinges> hinges(double[][] points, double[] shares) {
    boolean alike = true;
    for (double[] point : points) {
      alike &= Arrays.equals(point, points[0]);
    }
    double[] weights = alike ? new double[] {1} : shares;
    double[] levels = new double[weights.length];
    List<Hinges> all = new ArrayList<>();
    for (int i = 0; i < response.length; i++) {
      for (int k = 0; k < levels.length; k++) {
        levels[k] = band.free()[i] + Vectors.dot(band.g()[i], points[k]);
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        double limit = sign < 0 ? band.min()[i] : band.max()[i];
        if (Double.isFinite(limit) && band.penalty()[i] > 0) {
          double[] bends = new double[levels.length];
          for (int k = 0; k < bends.length; k++) {
            bends[k] = limit - levels[k];
          }
          double base = solved && many ? response[i] - (alike ? sign * NEAR : 0) : -sign * INFINITY;
          all.add(new Hinges(i, sign, bends, weights, base));
        }
      }
    }
    return all;
  }

  @Override
  public boolean complete(double[] values) {
    solved = true;
    for (int i = 0; i < response.length; i++) {
      response[i] = Vectors.dot(band.h()[i], values);
    }
    // A slack that is in the basis would spoil its duals by entering another binding row.
    for (Map<Tangent, Integer> shared : slacks) {
      shared.clear();
    }
    boolean grown = false;
    for (Copy copy : copies) {
      if (overlooked(copy, values) > Math.max(0, copy.cost().surplus(values))) {
        for (Hinges hinges : copy.hinges()) {
          if (overlooked(hinges, values) > BROKEN) {
            grown |= write(copy, hinges, response[hinges.row]);
          }
        }
      }
    }
    return grown;
  }

  private double overlooked(Copy copy, double[] values) {
    double sum = 0;
    for (Hinges hinges : copy.hinges()) {
      sum += band.penalty()[hinges.row] * Math.max(0, overlooked(hinges, values));
    }
    return sum;
  }

  private double overlooked(Hinges hinges, double[] values) {
    return hinges.excess(response[hinges.row]) - (hinges.slack < 0 ? 0 : values[hinges.slack]);
  }

  /** Gives the tangent at r a row, unless it has one or is the line itself. */
  private boolean write(Copy copy, Hinges hinges, double r) {
    Tangent tangent = hinges.above(r);
    if (tangent.slope() == 0 || !hinges.noteIfNew(tangent)) {
      return false;
    }
    Map<Tangent, Integer> shared = slacks.get(hinges.sign < 0 ? 0 : 1);
    Integer known = hinges.isSingle() ? shared.get(tangent) : null;
    if (hinges.slack < 0) {
      hinges.slack = known == null ? master.addVariable(0, INFINITY, 0) : known;
      copy.cost().add(hinges.slack, -band.penalty()[hinges.row]);
    }
    if (known == null) {
      addResponse(
          hinges.row, tangent.slope(), master.atMost(tangent.offset()).add(hinges.slack, -1));
      if (hinges.isSingle()) {
        shared.put(tangent, hinges.slack);
      }
    }
    return true;
  }

  /** Among many scenarios, a variable for each entry of H x keeps the rows short. */
  private void addResponse(int i, double factor, LinearRow row) {
    if (!many) {
      row.add(0, band.h()[i], factor);
      return;
    }
    if (responseVariables[i] == 0) {
      responseVariables[i] = master.addVariable(-INFINITY, INFINITY, 0);
      master.addRow(0, 0).add(0, band.h()[i], 1).add(responseVariables[i], -1);
    }
    row.add(responseVariables[i], factor);
  }
}
