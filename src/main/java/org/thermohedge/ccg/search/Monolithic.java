package org.thermohedge.ccg.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Stop;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solver;
import org.thermohedge.uncertainty.Polytope;

/**
 * The search for any problem: an {@link Ascent} finds a bad v, and the {@link UnifiedModel} finds a
 * worse one or proves that there is none.
 *
 * <p>Where the slopes of Q are bounded, the model maximises Q itself. Where they are not, as when
 * some v has no recourse, it asks whether any v exceeds the best value so far, by maximising the
 * total violation of the rows and of that value; those prices lie in [0, 1] by construction.
 */
final class Monolithic implements Adversary {
  /** Past this ratio of the big-Ms to the value, a solver's tolerance on binaries would show. */
  private static final double STEEPEST = 1e4;

  /** What a model's optimum may exceed the value of its own v by, as a share of that value. */
  private static final double ROUNDING = 1e-9;

  /** The same for a total violation, which includes what the master's tolerance lets through. */
  private static final double NO_VIOLATION = 1e-6;

  private final LinearRecourse recourse;
  private final Solver solver;
  private final Deadline deadline;
  private final Ascent ascent;
  private final SlopeCache slopes;
  private final Map<List<Object>, Optional<List<double[]>>> corners = new HashMap<>();
  private double[] x = new double[0];

  Monolithic(LinearRecourse recourse, SlopeCache slopes, Solver solver, Deadline deadline) {
    this.slopes = slopes;
    slopes.turnTo(recourse);
    this.recourse = recourse;
    this.solver = solver;
    this.deadline = deadline;
    ascent = new Ascent(recourse, solver, deadline);
  }

  @Override
  public void face(double[] x) {
    this.x = x;
  }

  /** Bounds the ascent's answer by the model's linear relaxation, where that gives a bound on Q. */
  @Override
  public WorstCase estimate(Region region, Toll toll) {
    WorstCase found = climb(region, toll);
    return isGentle(region, found)
        ? probe(Dual.Pricing.COST, false, region, toll, found)
        : proveByViolation(region, toll, found);
  }

  @Override
  public WorstCase search(Region region, Toll toll) {
    WorstCase found = climb(region, toll);
    if (isGentle(region, found)) {
      found = probe(Dual.Pricing.COST, true, region, toll, found);
      if (found.doubt() <= ROUNDING * found.size()) {
        return found;
      }
    }
    return proveByViolation(region, toll, found);
  }

  private WorstCase climb(Region region, Toll toll) {
    return ascent
        .from(region.extreme(-1), x, region, toll)
        .or(ascent.from(region.extreme(1), x, region, toll));
  }

  private boolean isGentle(Region region, WorstCase found) {
    return found.isServed()
        && slopes(Dual.Pricing.COST, region).swing(region) <= STEEPEST * found.size();
  }

  private WorstCase proveByViolation(Region region, Toll toll, WorstCase start) {
    WorstCase known = start;
    while (known.isServed()) {
      WorstCase found = probe(Dual.Pricing.EXCESS, true, region, toll, known);
      if (!Ascent.beats(found, known)) {
        if (found.doubt() > NO_VIOLATION * known.size()) {
          throw Stop.trouble("The worst-case search could not confirm its own answer.");
        }
        break;
      }
      known = found;
    }
    return new WorstCase(known.v(), known.value());
  }

  /** Solves the model, whole or relaxed, and climbs from its prices. The bound is the model's. */
  private WorstCase probe(
      Dual.Pricing pricing, boolean whole, Region region, Toll toll, WorstCase known) {
    try (Dual dual = new Dual(recourse, pricing, solver)) {
      new UnifiedModel(dual, slopes(pricing, region), toll, this::corners).build(x, region);
      dual.program.addCost(dual.weight, known.value());
      double cutoff = -ROUNDING / 100 * known.size();
      LpResult outcome =
          Stop.unlessOptimal(
              whole ? dual.program.solveBelow(cutoff, deadline) : dual.program.relax(deadline),
              "the worst-case search");
      WorstCase found = known;
      if (outcome.bound() < cutoff && outcome.values().length > 0) {
        double[] slope = dual.slope(outcome.values(), region.dimension());
        double[] v = region.best(slope, toll.times(outcome.values()[dual.weight]));
        found = known.or(ascent.from(v, x, region, toll));
      }
      return new WorstCase(
          found.v(), found.value(), Math.max(found.value(), known.value() - outcome.bound()));
    }
  }

  private Slopes slopes(Dual.Pricing pricing, Region region) {
    return slopes.get(
        pricing, () -> Slopes.of(recourse, region.dimension(), pricing, solver, deadline));
  }

  private Optional<List<double[]>> corners(Polytope subset, double[] centre) {
    return corners.computeIfAbsent(
        List.of(subset, Arrays.stream(centre).boxed().toList()), key -> Corners.of(subset, centre));
  }

  @Override
  public void close() {
    ascent.close();
  }
}
