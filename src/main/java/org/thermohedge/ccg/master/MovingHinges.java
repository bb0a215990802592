package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.master.Copies.BranchScenario;
import org.thermohedge.ccg.master.OwnErrors.Family;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * Hinges under {@link OwnErrors}, in scenarios of one point each. With r an entry of H x, p its
 * penalty, g its gain and λ the price of distance, a scenario costs in that row the largest of 0
 * and four pieces:
 *
 * <pre>
 * p (low − r),   p (low + g fall − r) − λ fall,   p (r − high),   p (r − high + g rise) − λ rise
 * </pre>
 *
 * The breakpoints move with λ, so they cannot be knots. Instead, a hinge that a solution breaks
 * gets a variable, which is at least each piece that has been the largest. A few hinges are enough
 * to hold an entry in place, so each solve adds only the most broken ones.
 */
final class MovingHinges implements Hinges {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int PIECES = 4;
  private static final int NONE = -1;

  /** How many hinges of one entry a solve may add. */
  private static final int AT_ONCE = 3;

  /** A scenario can wait while it is broken by less than this share of the most that any is. */
  private static final double URGENT = 0.5;

  /**
   * A scenario in the master.
   *
   * @param givenTerms how many of its row's first terms cover the hinges
   * @param variables of its hinges, by row; 0 for none
   * @param written as bits, the pieces that each of those is at least
   */
  private record Copy(
      Family family, LinearRow cover, int givenTerms, int[] variables, int[] written) {}

  /** A piece of a scenario's hinge, and how far the last solution has the hinge below it. */
  private record Breach(Copy copy, int piece, double shortfall) {}

  private final SparseBand band;
  private final OwnErrors own;
  private final LinearProgram master;
  private final WeakCoupling coupling;
  private final List<Copy> copies = new ArrayList<>();
  private final Set<List<Object>> known = new HashSet<>();

  /** A second variable for λ, since the rows that are given have a term in the first. */
  private final int rateAgain;

  // Of the last solution.
  private double[] values = new double[0];
  private double[] response = new double[0];
  private double rate;

  MovingHinges(SparseBand band, OwnErrors own, LinearProgram master, WeakCoupling coupling) {
    this.band = band;
    this.own = own;
    this.master = master;
    this.coupling = coupling;
    rateAgain = master.addVariable(0, INFINITY, 0);
    master.addRow(0, 0).add(own.rate, 1).add(rateAgain, -1).startWithBasic(rateAgain);
  }

  @Override
  public boolean covers(BranchScenario scenario) {
    return known.contains(own.family(scenario).key());
  }

  /** The pieces pay for moving the own errors, so the row no longer does. */
  @Override
  public void add(BranchScenario scenario, LinearRow cover) {
    Family family = own.family(scenario);
    known.add(family.key());
    cover.add(rateAgain, -Vectors.unlessNegligible(family.distance()));
    copies.add(
        new Copy(family, cover, cover.size(), new int[own.gain.length], new int[own.gain.length]));
  }

  /**
   * Each entry that the cheapest x takes out of range is held by its costliest hinge at the samples
   * themselves.
   */
  @Override
  public void start(double[] cheapest) {
    response = cheapest;
    rate = Double.MAX_VALUE;
    addMostBroken(copies.stream().filter(copy -> copy.family().distance() == 0).toList(), 1);
  }

  @Override
  public void moveTo(double[] solution, double[] itsResponse) {
    values = solution;
    response = itsResponse;
    rate = Math.max(0, solution[own.rate]);
  }

  @Override
  public double[] violations(double[] at) {
    double[] violations = new double[copies.size()];
    for (int s = 0; s < violations.length; s++) {
      Copy copy = copies.get(s);
      violations[s] = -copy.cover().sum(values, copy.givenTerms());
      for (int i = 0; i < at.length; i++) {
        int piece = largest(copy.family(), i, at[i]);
        violations[s] += piece == NONE ? 0 : cost(copy.family(), i, piece, at[i]);
      }
    }
    return violations;
  }

  @Override
  public boolean tighten(double[] violations, double accuracy) {
    double urgent = URGENT * Arrays.stream(violations).max().orElseThrow();
    return addMostBroken(brokenBy(violations, Math.max(accuracy, urgent)), AT_ONCE)
        || addMostBroken(brokenBy(violations, accuracy), AT_ONCE);
  }

  private List<Copy> brokenBy(double[] violations, double least) {
    return IntStream.range(0, violations.length)
        .filter(s -> violations[s] > least)
        .mapToObj(copies::get)
        .toList();
  }

  /** Adds up to so many of these scenarios' pieces for each entry. False if there are none. */
  private boolean addMostBroken(List<Copy> broken, int most) {
    boolean added = false;
    for (int i = 0; i < response.length; i++) {
      List<Breach> breaches = breaches(broken, i);
      breaches.sort(Comparator.comparingDouble(breach -> -breach.shortfall()));
      for (Breach breach : breaches.subList(0, Math.min(most, breaches.size()))) {
        write(breach.copy(), i, breach.piece());
        added = true;
      }
    }
    return added;
  }

  private List<Breach> breaches(List<Copy> broken, int i) {
    List<Breach> breaches = new ArrayList<>();
    for (Copy copy : broken) {
      int piece = largest(copy.family(), i, response[i]);
      if (piece != NONE && (copy.written()[i] & (1 << piece)) == 0) {
        int variable = copy.variables()[i];
        double shortfall =
            cost(copy.family(), i, piece, response[i]) - (variable == 0 ? 0 : values[variable]);
        if (shortfall > BROKEN) {
          breaches.add(new Breach(copy, piece, shortfall));
        }
      }
    }
    return breaches;
  }

  private void write(Copy copy, int i, int piece) {
    if (copy.variables()[i] == 0) {
      copy.variables()[i] = master.addVariable(0, INFINITY, 0);
      copy.cover().add(copy.variables()[i], -1);
    }
    copy.written()[i] |= 1 << piece;
    double breakpoint = breakpoint(copy.family(), i, piece);
    Segments existing = coupling.rows[i];
    Segments r = existing == null ? coupling.addRow(i, breakpoint, -side(piece)) : existing;
    double slope = side(piece) * band.penalty()[i];
    LinearRow row = master.atLeast(slope * (r.anchor - breakpoint)).add(copy.variables()[i], 1);
    row.add(rateAgain, Vectors.unlessNegligible(distance(copy.family(), i, piece)));
    r.addTo(row, -slope);
  }

  /** The piece that costs most at r, or none if none costs anything. */
  private int largest(Family family, int i, double r) {
    int found = NONE;
    double most = 0;
    for (int piece = 0; piece < PIECES; piece++) {
      double cost = cost(family, i, piece, r);
      if (cost > most) {
        most = cost;
        found = piece;
      }
    }
    return found;
  }

  private double cost(Family family, int i, int piece, double r) {
    return side(piece) * band.penalty()[i] * (r - breakpoint(family, i, piece))
        - rate * distance(family, i, piece);
  }

  private double breakpoint(Family family, int i, int piece) {
    return (side(piece) < 0 ? family.low() : family.high())[i]
        - side(piece) * own.gain[i] * distance(family, i, piece);
  }

  private static int side(int piece) {
    return piece < PIECES / 2 ? -1 : 1;
  }

  private static double distance(Family family, int i, int piece) {
    return piece % 2 == 0 ? 0 : (side(piece) < 0 ? family.fall() : family.rise())[i];
  }
}
