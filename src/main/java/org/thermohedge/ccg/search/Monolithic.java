package org.thermohedge.ccg.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Stop;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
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

  /** Past so many boxes, one mixed-integer program is quicker than a policy for each. */
  private static final int FEW_BOXES = 16;

  private final LinearRecourse recourse;
  private final boolean triesPolicies;
  private final Solvers solvers;
  private final Deadline deadline;
  private final Ascent ascent;
  private final SlopeCache slopes;
  private final Map<List<Object>, Optional<List<double[]>>> corners = new HashMap<>();
  private @Nullable AffinePolicy policy;

  private double[] x = new double[0];

  Monolithic(
      LinearRecourse recourse,
      boolean triesPolicies,
      SlopeCache slopes,
      Solvers solvers,
      Deadline deadline) {
    this.triesPolicies = triesPolicies;
    this.slopes = slopes;
    slopes.turnTo(recourse);
    this.recourse = recourse;
    this.solvers = solvers;
    this.deadline = deadline;
    ascent = new Ascent(recourse, solvers, deadline);
  }

  @Override
  public void setFirstStage(double[] x) {
    this.x = x;
  }

  /** Bounds the ascent's answer by the model's linear relaxation, where that gives a bound on Q. */
  @Override
  public WorstCase estimate(Region region, TransportCost transport) {
    WorstCase found = climb(region, transport);
    return hasSafeBigMs(region, found)
        ? probe(Dual.Pricing.COST, false, region, transport, found)
        : proveByViolation(region, transport, found);
  }

  /**
   * Bounds each box by an {@link AffinePolicy}, and ascends from the corner that it points to.
   * Without a price on distance, the model's own relaxation is tight enough that its tree tends to
   * be quicker.
   */
  @Override
  public WorstCase tighten(Region region, TransportCost transport, WorstCase estimate) {
    if (!triesPolicies
        || transport.rate() == 0
        || !region.isOfBoxes()
        || region.combinations() > FEW_BOXES
        || !AffinePolicy.suits(recourse, region.dimension(), solvers)) {
      return estimate;
    }
    if (policy == null) {
      policy = new AffinePolicy(recourse, region.dimension(), solvers);
    }
    WorstCase found = estimate;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < region.combinations(); k++) {
      Optional<AffinePolicy.Bound> bound =
          policy.against(x, region.combination(k), transport, deadline);
      if (bound.isEmpty()) {
        return found;
      }
      most = Math.max(most, bound.get().value());
      found = found.or(ascent.from(bound.get().corner(), x, region, transport));
    }
    return new WorstCase(
        found.v(), found.value(), Math.max(found.value(), Math.min(most, estimate.bound())));
  }

  @Override
  public WorstCase search(Region region, TransportCost transport) {
    WorstCase found = climb(region, transport);
    if (hasSafeBigMs(region, found)) {
      found = probe(Dual.Pricing.COST, true, region, transport, found);
      if (found.gap() <= ROUNDING * found.size()) {
        return found;
      }
    }
    return proveByViolation(region, transport, found);
  }

  private WorstCase climb(Region region, TransportCost transport) {
    return ascent
        .from(region.extreme(-1), x, region, transport)
        .or(ascent.from(region.extreme(1), x, region, transport));
  }

  private boolean hasSafeBigMs(Region region, WorstCase found) {
    return found.isFeasible()
        && slopes(Dual.Pricing.COST, region).largestChange(region) <= STEEPEST * found.size();
  }

  private WorstCase proveByViolation(Region region, TransportCost transport, WorstCase start) {
    WorstCase known = start;
    while (known.isFeasible()) {
      WorstCase found = probe(Dual.Pricing.EXCESS, true, region, transport, known);
      if (!Ascent.beats(found, known)) {
        if (found.gap() > NO_VIOLATION * known.size()) {
          throw Stop.trouble("The worst-case search could not confirm its own answer.");
        }
        break;
      }
      known = found;
    }
    return new WorstCase(known.v(), known.value());
  }

  /**
   * Solves the mixed-integer model or its relaxation, and ascends from its duals. The bound is the
   * model's.
   */
  private WorstCase probe(
      Dual.Pricing pricing,
      boolean whole,
      Region region,
      TransportCost transport,
      WorstCase known) {
    try (Dual dual = new Dual(recourse, pricing, solvers)) {
      new UnifiedModel(dual, slopes(pricing, region), transport, this::corners).build(x, region);
      dual.program.addCost(dual.weight, known.value());
      double cutoff = -ROUNDING / 100 * known.size();
      LpResult outcome =
          Stop.unlessOptimal(
              whole ? dual.program.solveBelow(cutoff, deadline) : dual.program.relax(deadline),
              "the worst-case search");
      WorstCase found = known;
      if (outcome.bound() < cutoff && outcome.values().length > 0) {
        double[] slope = dual.slope(outcome.values(), region.dimension());
        double[] v = region.best(slope, transport.times(outcome.values()[dual.weight]));
        found = known.or(ascent.from(v, x, region, transport));
      }
      return new WorstCase(
          found.v(), found.value(), Math.max(found.value(), known.value() - outcome.bound()));
    }
  }

  private Slopes slopes(Dual.Pricing pricing, Region region) {
    return slopes.get(
        pricing, () -> Slopes.of(recourse, region.dimension(), pricing, solvers, deadline));
  }

  private Optional<List<double[]>> corners(Polytope subset, double[] centre) {
    return corners.computeIfAbsent(
        List.of(subset, Arrays.stream(centre).boxed().toList()), key -> Corners.of(subset, centre));
  }

  @Override
  public void close() {
    ascent.close();
    if (policy != null) {
      policy.close();
    }
  }
}
