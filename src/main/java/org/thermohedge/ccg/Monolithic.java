package org.thermohedge.ccg;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Outcome;
import org.thermohedge.lp.Solver;
import org.thermohedge.uncertainty.Corners;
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
  private final Map<Dual.Form, Slopes> slopes = new EnumMap<>(Dual.Form.class);
  private final Map<List<Object>, Optional<List<double[]>>> corners = new HashMap<>();
  private double[] x = new double[0];

  Monolithic(LinearRecourse recourse, Solver solver, Deadline deadline) {
    this.recourse = recourse;
    this.solver = solver;
    this.deadline = deadline;
    ascent = new Ascent(recourse, solver, deadline);
  }

  @Override
  public void face(double[] x) {
    this.x = x;
  }

  @Override
  public WorstCase search(Region region, Toll toll) {
    WorstCase found =
        ascent
            .from(region.extreme(-1), x, region, toll)
            .or(ascent.from(region.extreme(1), x, region, toll));
    if (found.isServed()
        && slopes(Dual.Form.COST, region).swing(region) <= STEEPEST * found.size()) {
      Probe probe = probe(Dual.Form.COST, region, toll, found);
      found = probe.found();
      if (probe.excess() <= ROUNDING * found.size()) {
        return new WorstCase(found.v(), found.value(), found.value() + Math.max(0, probe.excess()));
      }
    }
    while (found.isServed()) {
      Probe probe = probe(Dual.Form.EXCESS, region, toll, found);
      if (!Ascent.beats(probe.found(), found)) {
        if (probe.excess() > NO_VIOLATION * found.size()) {
          throw Stop.trouble("The worst-case search could not confirm its own answer.");
        }
        return found;
      }
      found = probe.found();
    }
    return found;
  }

  /** The worst case known after a model is solved, and what the model claims beyond it. */
  private record Probe(WorstCase found, double excess) {}

  private Probe probe(Dual.Form form, Region region, Toll toll, WorstCase known) {
    try (Dual dual = new Dual(recourse, form, solver)) {
      new UnifiedModel(dual, slopes(form, region), toll, this::corners).build(x, region);
      dual.program.addCost(dual.weight, known.value());
      Outcome outcome =
          Stop.unlessOptimal(
              dual.program.solveBelow(-ROUNDING / 100 * known.size(), deadline),
              "the worst-case search");
      if (outcome.values().length == 0) {
        return new Probe(known, -outcome.bound());
      }
      double[] slope = dual.slope(outcome.values(), region.dimension());
      double[] v = region.best(slope, toll.times(outcome.values()[dual.weight]));
      WorstCase found = known.or(ascent.from(v, x, region, toll));
      return new Probe(found, known.value() - outcome.bound() - found.value());
    }
  }

  private Slopes slopes(Dual.Form form, Region region) {
    return slopes.computeIfAbsent(
        form, missing -> Slopes.of(recourse, region.dimension(), form, solver, deadline));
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
