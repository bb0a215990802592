package org.thermohedge.ccg.master;

import java.util.Optional;
import org.thermohedge.ccg.Response;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Vectors;

/**
 * Copies of a band's penalty, which is a sum of {@link Hinges} in the entries of H x. The master
 * starts with few of the hinges, and with H short of its {@link WeakCoupling}. This says which to
 * refine, and when that is done.
 */
final class BandCopies implements Copies {
  /** While the weak coupling leaves a gap, a violation below this share of it can wait. */
  private static final double SHARE_OF_GAP = 0.1;

  /** What it adds to the objective if the scenarios, in their order, cost so much more. */
  interface CostRise {
    double of(double[] violations);
  }

  private final Decisions first;
  private final Response h;
  private final double weight;
  private final CostRise rise;
  private final WeakCoupling coupling;
  private final Hinges hinges;

  /** Each entry of x at its cheaper bound, or 0 if it has none. */
  private final double[] cheapest;

  /** The master's objective is the problem's times the weight. */
  BandCopies(
      SparseBand band,
      Decisions first,
      MasterObjective objective,
      LinearProgram master,
      double weight,
      boolean dropsEntries,
      CostRise rise) {
    this.first = first;
    this.weight = weight;
    this.rise = rise;
    h = band.h();
    coupling =
        new WeakCoupling(
            h, Vectors.scaled(first.c(), weight), master, band.free().length, dropsEntries);
    cheapest = new double[first.c().length];
    boolean boundedByCosts = true;
    for (int j = 0; j < cheapest.length; j++) {
      double bound = first.c()[j] < 0 ? first.upper()[j] : first.lower()[j];
      boundedByCosts &= first.c()[j] == 0 || Double.isFinite(bound);
      cheapest[j] = Double.isFinite(bound) ? bound : 0;
    }
    Optional<OwnErrors> own = boundedByCosts ? OwnErrors.of(band, objective) : Optional.empty();
    hinges =
        own.isPresent()
            ? new MovingHinges(band, own.get(), master, coupling)
            : new KnottedHinges(band, master, coupling, boundedByCosts);
  }

  @Override
  public boolean covers(BranchScenario scenario) {
    return hinges.covers(scenario);
  }

  @Override
  public void add(BranchScenario scenario, LinearRow cover) {
    hinges.add(scenario, cover);
  }

  @Override
  public void start() {
    hinges.start(h.times(cheapest));
  }

  @Override
  public double bound(LpResult result) {
    return coupling.bound(result);
  }

  @Override
  public boolean refine(LpResult result, double bound, double accuracy) {
    double[] values = result.values();
    double[] exact = h.times(values);
    double[] response = coupling.responseInMaster(values, exact);
    hinges.moveTo(values, response);
    double[] violations = hinges.violations(exact);
    if (!coupling.dropsEntries()) {
      return rise.of(violations) > accuracy && hinges.tighten(violations, accuracy / 2);
    }
    double gap = coupling.cost(result) / weight + rise.of(violations) - bound;
    if (gap <= accuracy) {
      coupling.restart();
      return false;
    }
    violations = hinges.violations(response);
    double enough = Math.max(accuracy / 4, SHARE_OF_GAP * Math.min(gap, 0.01 * Math.abs(bound)));
    if (rise.of(violations) > enough && hinges.tighten(violations, enough / 2)) {
      coupling.restart();
    }
    coupling.iterate(weight * bound, weight * gap, weight * accuracy);
    return true;
  }

  @Override
  public void relaxSlackScenarios(double[] values) {
    hinges.relaxSlackScenarios(values);
  }

  /** A tree needs all of H, which only a large building has reason to avoid. */
  @Override
  public Optional<double[]> rounded(double[] x) {
    return h.hasWeakEntries() ? Rounding.atNoCost(first, h, x) : Optional.empty();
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
