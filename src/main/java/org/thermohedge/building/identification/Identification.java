package org.thermohedge.building.identification;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;

/** The RC network that a log supports best, with how far it can be trusted. */
public final class Identification {
  private static final int FEWEST_MEASUREMENTS = 20;
  private static final int MEASUREMENTS_PER_STRETCH = 3;

  /** More rows than this cost time and tell no more about a handful of parameters. */
  private static final int ENOUGH_ROWS = 30_000;

  private static final double COARSEST_MERGED_HOURS = 1 / 6.0;

  /**
   * A structure that was tried.
   *
   * @param score its information criterion, less that of the chosen one; lower is better
   */
  public record TriedModel(
      Structure structure,
      double rmseKelvin,
      double horizonRmseKelvin,
      Parameter heatLoss,
      double score) {}

  private final Log training;
  private final Fit chosen;
  private final List<TriedModel> candidates;
  private final Trace trace;
  private final List<String> warnings;

  /**
   * Fits every structure to all but the last hours of a log, chooses one, and tests it on those.
   *
   * @param name what messages call the log
   * @throws BadInputException if too little is left to fit or to test
   */
  public Identification(String name, Log log, Site site, double testHours) {
    double testFromHours = testHours > 0 ? log.startOfLast(testHours) : Double.POSITIVE_INFINITY;
    training = log.before(testFromHours);
    requireEnough(name, log, testHours);
    Log thinned = training.thinned(ENOUGH_ROWS, COARSEST_MERGED_HOURS);
    List<Fit> fits = fits(thinned, site);
    double n =
        fits.stream()
            .min(Comparator.comparingDouble(Fit::rmseKelvin))
            .orElseThrow()
            .independentErrors();
    chosen = fits.stream().min(Comparator.comparingDouble(fit -> fit.score(n))).orElseThrow();
    candidates =
        fits.stream()
            .map(
                f ->
                    new TriedModel(
                        f.structure(),
                        f.rmseKelvin(),
                        f.horizonRmseKelvin(),
                        f.heatLoss(),
                        f.score(n) - chosen.score(n)))
            .toList();
    trace = new Trace(chosen.modes(), log, testFromHours);
    if (testHours > 0 && Double.isNaN(trace.rmseTest())) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has too few usable rows in its last %.1f h, so nothing to test"
                  + " on. Raise --test-hours, or set it to 0 for no test.",
              name,
              testHours));
    }
    warnings = Doubts.on(chosen, training, trace, site.floorArea());
  }

  private static List<Fit> fits(Log log, Site site) {
    List<Structure> structures = Structure.candidates(site.sunlit());
    Stream<Structure> grounded =
        site.groundCelsius().stream()
            .boxed()
            .flatMap(celsius -> structures.stream().flatMap(s -> s.onGround(celsius)));
    List<Fit> plain =
        Stream.concat(structures.stream(), grounded).toList().parallelStream()
            .map(s -> new Fit(s, log))
            .toList();
    if (plain.stream().anyMatch(Fit::leavesOnlyNoise)) {
      return plain;
    }
    return plain.parallelStream()
        .flatMap(fit -> Stream.of(fit, fit.withSteadyGain()))
        .map(Fit::forHorizon)
        .toList();
  }

  private void requireEnough(String name, Log log, double testHours) {
    long measurements = training.rows().filter(LogRow::measured).count();
    int needed = FEWEST_MEASUREMENTS + MEASUREMENTS_PER_STRETCH * training.stretches().size();
    if (measurements < needed) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s leaves %d usable rows to fit, and at least %d are needed. It spans %.1f h, of"
                  + " which %.1f h are kept for the test. Use a longer log, lower --test-hours,"
                  + " or raise --max-gap-hours if it has many gaps.",
              name,
              measurements,
              needed,
              log.spanHours(),
              testHours));
    }
    if (training.rows().allMatch(row -> row.heatKw() == 0)) {
      throw new BadInputException(
          name
              + " has no heat in the hours to fit, so it cannot determine any capacity or"
              + " conductance. Check --heat, or use a log of a heated period.");
    }
  }

  /** The chosen structure. */
  public Structure structure() {
    return chosen.structure();
  }

  /** The chosen structure's parameters, in its order. */
  public List<Parameter> parameters() {
    return chosen.parameters();
  }

  /** The heat that keeps the room 1 K above outdoors for good. */
  public Parameter heatLoss() {
    return chosen.heatLoss();
  }

  /** Shortest first. */
  public List<Double> timeConstantsHours() {
    return chosen.modes().timeConstantsHours();
  }

  /** Every structure that was tried, simplest first. */
  public List<TriedModel> candidates() {
    return candidates;
  }

  /** The chosen model beside the log. */
  public Trace trace() {
    return trace;
  }

  /** The error of the chosen model's predictions up to a day ahead, over the fitted hours. */
  public double rmseHorizon() {
    return chosen.horizonRmseKelvin();
  }

  /** Sentences on why the model should not be trusted, if there are reasons. */
  public List<String> warnings() {
    return warnings;
  }
}
