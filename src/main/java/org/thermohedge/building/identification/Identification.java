package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.thermohedge.input.BadInputException;

/** The RC network that a log supports best, with how far it can be trusted. */
public final class Identification {
  private static final int FEWEST_MEASUREMENTS = 20;
  private static final int MEASUREMENTS_PER_STRETCH = 3;

  /** More rows than this cost time and tell no more about a handful of parameters. */
  private static final int ENOUGH_ROWS = 30_000;

  private static final double COARSEST_MERGED_HOURS = 1 / 6.0;
  private static final double POOR_RMSE_KELVIN = 1;

  /**
   * A structure that was tried.
   *
   * @param score its information criterion, less that of the chosen one; lower is better
   */
  public record Candidate(
      Structure structure, double rmseKelvin, Parameter heatLoss, double score) {}

  private final Log training;
  private final Fit chosen;
  private final List<Candidate> candidates;
  private final Trace trace;

  /**
   * Fits every structure to all but the last hours of a log, chooses one, and tests it on those.
   *
   * @param name what messages call the log
   * @param sunlit whether the log has sunshine
   * @throws BadInputException if too little is left to fit or to test
   */
  public Identification(String name, Log log, boolean sunlit, double testHours) {
    double testFromHours = testHours > 0 ? log.startOfLast(testHours) : Double.POSITIVE_INFINITY;
    training = log.before(testFromHours);
    requireEnough(name, log, testHours);
    Log thinned = training.thinned(ENOUGH_ROWS, COARSEST_MERGED_HOURS);
    List<Fit> fits =
        Structure.candidates(sunlit).parallelStream().map(s -> new Fit(s, thinned)).toList();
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
                    new Candidate(
                        f.structure(), f.rmseKelvin(), f.heatLoss(), f.score(n) - chosen.score(n)))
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
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The chosen model beside the log. */
  public Trace trace() {
    return trace;
  }

  /** Sentences on why the model should not be trusted, if there are reasons. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> open = chosen.undetermined();
    if (!open.isEmpty()) {
      warnings.add(
          "The log cannot determine these to within a factor of 2: "
              + String.join(", ", open)
              + ". Use a longer log, or one in which the heat and the indoor temperature vary more.");
    }
    if (chosen.extrapolates()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The slowest time constant, %.0f h, is longer than the %.0f h that were fitted, so"
                  + " the heat loss is an extrapolation. Use a longer log.",
              timeConstantsHours().get(structure().order() - 1),
              training.spanHours()));
    }
    double worst = trace.rmseTest() > trace.rmseTrain() ? trace.rmseTest() : trace.rmseTrain();
    if (worst > POOR_RMSE_KELVIN) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The model misses the indoor temperature by %.1f K (RMSE). Check the columns, and"
                  + " look in the plot for heat that the log lacks, such as sunshine or a stove.",
              worst));
    }
    return warnings;
  }
}
