package org.thermohedge.building.identification;

import java.util.Comparator;
import java.util.List;

/** Fits to one log, and which of them it supports best. */
final class Contest {
  /** A lead in the information criterion that is by custom called very strong. */
  private static final double STRONG_EVIDENCE = 10;

  /** Above its room, in the mean. */
  private static final double HOTTEST_EMITTER_KELVIN = 80;

  private final List<Fit> fits;
  private final double independentErrors;

  Contest(List<Fit> fits) {
    this.fits = fits;
    independentErrors =
        fits.stream()
            .min(Comparator.comparingDouble(Fit::rmseKelvin))
            .orElseThrow()
            .independentErrors();
  }

  List<Fit> fits() {
    return fits;
  }

  /**
   * The lowest score, or whatever clearly beats that. Errors that last for days count as few, so
   * the score undervalues what shows anew every day, such as the delay of a floor.
   */
  Fit winner() {
    return successorOf(fits.stream().min(Comparator.comparingDouble(this::score)).orElseThrow());
  }

  private Fit successorOf(Fit leader) {
    return fits.stream()
        .filter(
            fit ->
                fit.clearlyBeats(leader)
                    && fit.responseIsDetermined()
                    && hasLikelyGain(fit)
                    && hasLikelyEmitters(fit))
        .min(Comparator.comparingDouble(this::score))
        .map(this::successorOf)
        .orElse(leader);
  }

  /** A mere delay can be fitted with a node of next to no capacity, which then glows. */
  private static boolean hasLikelyEmitters(Fit fit) {
    Network network = fit.network();
    List<String> heated =
        network.inflows(Forcing.HeatOf.class).stream()
            .map(heat -> ((NetworkPart.Inflow) heat.part()).node())
            .filter(node -> !network.zones().contains(node))
            .toList();
    double leastKwPerK = fit.log().meanHeatKw() / fit.log().zones().size() / HOTTEST_EMITTER_KELVIN;
    return network.free().stream()
        .filter(
            one -> one.part() instanceof NetworkPart.HeatPath link && heated.contains(link.to()))
        .allMatch(link -> link.value() > leastKwPerK);
  }

  private static boolean hasLikelyGain(Fit fit) {
    return fit.network().inflows(Forcing.Unvarying.class).stream()
        .allMatch(gain -> Math.abs(gain.value()) <= fit.log().meanHeatKw());
  }

  /**
   * The Bayesian information criterion of the error over a controller's horizon; lower is better.
   * Each stretch's first state, which only that stretch bears on, costs Akaike's 2 for each node.
   *
   * <p>A steady gain, or a node too slow for the log, can mimic any drift, and then predicts badly.
   * A window of the clock is the best of thousands. So these, like each undetermined parameter,
   * cost as much as strong evidence.
   */
  double score(Fit fit) {
    Network network = fit.network();
    int doubts =
        fit.undetermined().size()
            + (fit.extrapolates() ? 1 : 0)
            + (network.hasSteadyGain() ? 1 : 0)
            + network.windows().size();
    double kelvin = Math.hypot(fit.horizonRmseKelvin(), Fit.FINEST_KELVIN);
    return 2 * independentErrors * Math.log(kelvin * handicap(fit))
        + Math.log(independentErrors) * network.free().size()
        + 2.0 * network.nodes().size() * fit.log().stretches().size()
        + STRONG_EVIDENCE * doubts;
  }

  /**
   * By how many times a zone's structure must beat the others' error, since a long log outweighs
   * any fixed cost. It must halve it if it goes beyond one plain node and is then in doubt, or if
   * it credits a steady gain with more than all the logged heat. With a part of which the log says
   * nothing, it must be three times better.
   */
  private static double handicap(Fit fit) {
    Network network = fit.network();
    List<Coefficient> free = network.free();
    if (network.zones().size() > 1
        || free.stream().anyMatch(one -> !Double.isNaN(one.prior()))
        || (network.nodes().size() == 1 && !network.hasSteadyGain())) {
      return 1;
    }
    List<Parameter> judged =
        free.stream()
            .filter(one -> !Fit.isDetail(one) && !one.follows(Forcing.Sunlight.class))
            .map(one -> fit.parameters().get(free.indexOf(one)))
            .toList();
    if (!judged.stream().allMatch(Parameter::bounded)) {
      return 3;
    }
    return hasLikelyGain(fit) && judged.stream().allMatch(Parameter::determined) ? 1 : 2;
  }
}
