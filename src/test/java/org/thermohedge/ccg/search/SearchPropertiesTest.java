package org.thermohedge.ccg.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.BruteForce;
import org.thermohedge.ccg.RandomProblems;
import org.thermohedge.ccg.SparseForms;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Union;

/** Single searches, against trying every candidate. */
class SearchPropertiesTest {
  @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
  void aMinCutFindsTheBestOfAllCornersAndCentres(@ForAll long seed) {
    RandomProblems draw = RandomProblems.band(seed);
    int n = 6;
    BandRecourse band = draw.band(1, n);
    double[] lower = draw.vector(n, -2, 0);
    double[] upper = draw.vector(n, 0, 2);
    TransportCost transport =
        new TransportCost(draw.vector(n, -1.5, 1.5), draw.between(0, 8), draw.vector(n, -3, 3));
    double best = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < Math.pow(3, n); code++) {
      double[] v = new double[n];
      for (int j = 0, rest = code; j < n; j++, rest /= 3) {
        v[j] =
            Vectors.clamp(
                new double[] {-9, transport.centre()[j], 9}[rest % 3], lower[j], upper[j]);
      }
      best = Math.max(best, penalty(band, v) - transport.at(v));
    }
    MinCut search = new MinCut(SparseForms.of(band));
    search.setFirstStage(new double[1]);
    WorstCase found =
        search.search(Region.of(new Union(List.of(Polytope.box(lower, upper)), 1)), transport);
    assertThat(found.value()).isCloseTo(best, within(1e-9));
    assertThat(penalty(band, found.v()) - transport.at(found.v())).isCloseTo(best, within(1e-9));
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void optimalityConditionsFindTheBestVertexWithoutListingAny(@ForAll long seed) {
    RandomProblems draw = RandomProblems.general(seed);
    Region region = Region.of(draw.union());
    int n = region.dimension();
    BandRecourse band = draw.band(1, n);
    double rate = draw.random.nextBoolean() ? draw.between(0, 3) : 0;
    TransportCost transport =
        new TransportCost(draw.samples.points()[0], rate, draw.vector(n, -2, 2));
    double best =
        BruteForce.points(draw, List.of(), transport.centre()).stream()
            .mapToDouble(v -> penalty(band, v) - transport.at(v))
            .max()
            .orElseThrow();
    assertThat(excess(band, region, transport, Dual.Pricing.COST, 0)).isCloseTo(best, within(1e-7));
    assertThat(excess(band, region, transport, Dual.Pricing.EXCESS, best))
        .isCloseTo(0, within(1e-7));
    assertThat(excess(band, region, transport, Dual.Pricing.EXCESS, best - 0.01))
        .isGreaterThan(1e-3);
  }

  private static double excess(
      BandRecourse band,
      Region region,
      TransportCost transport,
      Dual.Pricing pricing,
      double level) {
    Slopes slopes =
        Slopes.of(
            band.linear(), region.dimension(), pricing, new Solvers(Solver.AUTO), Deadline.NEVER);
    try (Dual dual = new Dual(band.linear(), pricing, new Solvers(Solver.ORTOOLS))) {
      new UnifiedModel(dual, slopes, transport, (subset, centre) -> Optional.empty())
          .build(new double[1], region);
      dual.program.addCost(dual.weight, level);
      return -dual.program.solve(Deadline.NEVER).bound();
    }
  }

  private static double penalty(BandRecourse band, double[] v) {
    double sum = 0;
    for (int i = 0; i < band.free().length; i++) {
      double z = band.free()[i] + Vectors.dot(band.g()[i], v);
      sum += band.penalty()[i] * Math.abs(z - Vectors.clamp(z, band.min()[i], band.max()[i]));
    }
    return sum;
  }
}
