package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thermohedge.input.Digits;

/** The reasons not to trust a fit. Where it cannot be a building's, each names the likely cause. */
final class Doubts {
  private static final double POOR_RMSE_KELVIN = 1;

  /** A small, well-insulated room loses more than this. */
  private static final double LEAST_LOSS_KW_PER_K = 0.003;

  /** No house loses as much, and no building as much for each m² of floor. */
  private static final double LARGE_LOSS_KW_PER_K = 10;

  private static final double MOST_LOSS_KW_PER_K_M2 = 0.02;

  /** What 1 kW/m² would do for good: some tens of kelvins in a house, 150 in a passive one. */
  private static final double MOST_SUN_KELVIN = 400;

  /** A node so many times slower than the log is long is at a fixed temperature. */
  private static final double GROUND_SPANS = 10;

  private static final double MOST_STEADY_GAIN_KELVIN = 15;
  private static final double SHORTEST_SETTLING_HOURS = 0.25;

  private final Fit fit;
  private final double lossKwPerK;
  private final double slowestHours;
  private final List<String> sentences = new ArrayList<>();

  private Doubts(Fit fit) {
    this.fit = fit;
    this.lossKwPerK = fit.heatLoss().value();
    this.slowestHours = fit.modes().timeConstantsHours().get(fit.structure().order() - 1);
  }

  static List<String> on(Fit fit, Log fitted, Trace trace, double floorArea) {
    Doubts doubts = new Doubts(fit);
    doubts.direction(fitted);
    doubts.size(floorArea);
    if (fit.heatLoss().determined()) {
      doubts.freeHeat();
    }
    doubts.certainty(fitted);
    doubts.errors(trace);
    return List.copyOf(doubts.sentences);
  }

  private void direction(Log log) {
    double warmth =
        log.rows()
            .filter(LogRow::measured)
            .mapToDouble(row -> row.heatKw() * (row.indoor() - row.outdoor()))
            .sum();
    if (warmth < 0 && log.rows().allMatch(row -> row.heatKw() >= 0)) {
      add(
          "While the heat is on, it is warmer outdoors than indoors. --indoor and --outdoor may be"
              + " swapped, or --heat may be cooling, which must be negative.");
    }
  }

  private void size(double floorArea) {
    if (lossKwPerK < LEAST_LOSS_KW_PER_K) {
      add(
          "A heat loss of %s kW/K is less than any building's. The likely cause is --heat: it may be"
              + " in a larger unit than it was read in (--heat-unit), or only part of the heat.",
          rounded(lossKwPerK));
    }
    if (lossKwPerK > Math.max(LARGE_LOSS_KW_PER_K, MOST_LOSS_KW_PER_K_M2 * floorArea)) {
      add(
          "A heat loss of %s kW/K is too much for %s m². The likely cause is --heat: if it is in W,"
              + " set --heat-unit W. If the building is that large, set --floor-area.",
          rounded(lossKwPerK), Digits.significant(floorArea, 6));
    }
    if (slowestHours < SHORTEST_SETTLING_HOURS && fit.undetermined().isEmpty()) {
      add(
          "No building settles in %s minutes. The likely cause is --time: elapsed times are read as"
              + " seconds, unless the header names another unit, as in \"time (h)\".",
          rounded(60 * slowestHours));
    }
  }

  private void freeHeat() {
    if (fit.structure().sunlit()) {
      double aperture = fit.parameters().get(fit.structure().networkParameters()).value();
      if (aperture / lossKwPerK > MOST_SUN_KELVIN) {
        add(
            "A solar aperture of %s m² is impossible beside this heat loss. The likely cause is"
                + " --solar: check that it is an irradiance, and its unit (--solar-unit).",
            rounded(aperture));
      }
    }
    double gainKw = fit.modes().steadyGainKw();
    if (Math.abs(gainKw) / lossKwPerK > MOST_STEADY_GAIN_KELVIN) {
      add(
          "A steady gain of %s kW is worth %s K, which is more than people and appliances explain."
              + " The likely cause is --outdoor, in another unit (--outdoor-unit), or a heater that"
              + " --heat leaves out.",
          rounded(gainKw), rounded(gainKw / lossKwPerK));
    }
  }

  private void certainty(Log fitted) {
    List<String> open = fit.undetermined();
    if (!open.isEmpty()) {
      add(
          "The log cannot determine these to within a factor of 2: %s. Use a longer log, or one in"
              + " which the heat and the indoor temperature vary more.",
          String.join(", ", open));
    }
    if (fit.extrapolates()) {
      add(
          "The slowest time constant, %.0f h, is longer than the %.0f h that were fitted, so"
              + " the heat loss is an extrapolation. Use a longer log%s.",
          slowestHours,
          fitted.spanHours(),
          slowestHours > GROUND_SPANS * fitted.spanHours()
              ? ", or set --ground if that node is the ground"
              : "");
    }
  }

  private void errors(Trace trace) {
    double worst = trace.rmseTest() > trace.rmseTrain() ? trace.rmseTest() : trace.rmseTrain();
    if (worst > POOR_RMSE_KELVIN) {
      add(
          "The model misses the indoor temperature by %.1f K (RMSE). Check the columns, and"
              + " look in the plot for heat that the log lacks, such as sunshine or a stove.",
          worst);
    }
  }

  private static String rounded(double value) {
    return Digits.significant(value, 3);
  }

  private void add(String pattern, Object... values) {
    sentences.add(String.format(Locale.ROOT, pattern, values));
  }
}
