package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.building.identification.Identification.ZoneSkill;
import org.thermohedge.input.Caveat.Weight;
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

  /** A saving from shifting heat is about in proportion to the storage. */
  private static final double WIDEST_STORAGE_FACTOR = 1.5;

  /** A model that leaves more of the error of "nothing changes" has seen too little change. */
  private static final double LEAST_SKILL_SHARE = 0.75;

  /** One that leaves less has the storage from the slow changes too. */
  private static final double CLOSE_SKILL_SHARE = 0.33;

  /** By how much the error has to grow when the model is not told at what hours the heat came. */
  private static final double LEAST_TIMING_FACTOR = 1.15;

  private static final int MOST_NAMES = 8;

  private final Fit fit;
  private final double lossKwPerK;
  private final double slowestHours;
  private final List<Doubt> found = new ArrayList<>();

  private Doubts(Fit fit) {
    this.fit = fit;
    this.lossKwPerK = fit.heatLoss().value();
    this.slowestHours = fit.slowestHours();
  }

  static List<Doubt> on(
      Fit fit, Parameter storage, List<ZoneSkill> skills, Trace trace, Site site) {
    Doubts doubts = new Doubts(fit);
    doubts.direction(fit.log());
    doubts.size(site.floorArea());
    if (fit.heatLoss().determined()) {
      doubts.freeHeat();
    }
    doubts.certainty(site.prior().isPresent());
    doubts.storage(storage, skills, site);
    doubts.errors(trace);
    return List.copyOf(doubts.found);
  }

  private void storage(Parameter storage, List<ZoneSkill> skills, Site site) {
    double model = skills.stream().mapToDouble(ZoneSkill::horizonKelvin).average().orElseThrow();
    double still = skills.stream().mapToDouble(ZoneSkill::unchangedKelvin).average().orElseThrow();
    String reason;
    if (!(model < LEAST_SKILL_SHARE * still)) {
      reason =
          "the model predicts a day ahead to %s K, and \"nothing changes\" to %s K"
              .formatted(Digits.fixed(model, 2), Digits.fixed(still, 2));
    } else if (!(storage.high() <= WIDEST_STORAGE_FACTOR * storage.value())) {
      reason = storage.describe();
    } else if (model > CLOSE_SKILL_SHARE * still
        && fit.horizonRmseOnEvenHeat() < LEAST_TIMING_FACTOR * fit.horizonRmseKelvin()) {
      reason = "it hardly shows in the temperature at what hours the heat came";
    } else {
      return;
    }
    List<String> remedies = new ArrayList<>();
    if (!fit.log().sunlit()) {
      remedies.add("sunshine (--solar or --pv)");
    }
    if (!site.flowLogged()) {
      remedies.add("a heat pump's flow sensor (--flow)");
    }
    add(
        Weight.NO_SAVING,
        "The log does not settle how much heat the building stores: %s. To settle it, %slog a week"
            + " of the controller excite, run live.",
        reason,
        remedies.isEmpty() ? "" : "add " + String.join(" or ", remedies) + ", or ");
  }

  private void direction(Log log) {
    double warmth =
        log.rows()
            .filter(LogRow::measured)
            .mapToDouble(row -> row.heatKw() * (row.indoor() - row.outdoor()))
            .sum();
    if (warmth < 0 && log.rows().allMatch(row -> row.heatKw() >= 0)) {
      add(
          Weight.NO_VERDICT,
          "While the heat is on, it is warmer outdoors than indoors. --indoor and --outdoor may be"
              + " swapped, or --heat may be cooling, which must be negative.");
    }
  }

  private void size(double floorArea) {
    if (lossKwPerK < LEAST_LOSS_KW_PER_K) {
      add(
          Weight.NO_VERDICT,
          "A heat loss of %s kW/K is less than any building's. The likely cause is --heat: it may be"
              + " in a larger unit than it was read in (--heat-unit), or only part of the heat.",
          rounded(lossKwPerK));
    }
    if (lossKwPerK > Math.max(LARGE_LOSS_KW_PER_K, MOST_LOSS_KW_PER_K_M2 * floorArea)) {
      add(
          Weight.NO_VERDICT,
          "A heat loss of %s kW/K is too much for %s m². The likely cause is --heat: if it is in W,"
              + " set --heat-unit W. If the building is that large, set --floor-area.",
          rounded(lossKwPerK),
          Digits.significant(floorArea, 6));
    }
    if (slowestHours < SHORTEST_SETTLING_HOURS && fit.undetermined().isEmpty()) {
      add(
          Weight.NO_VERDICT,
          "No building settles in %s minutes. The likely cause is --time: elapsed times are read as"
              + " seconds, unless the header names another unit, as in \"time (h)\".",
          rounded(60 * slowestHours));
    }
  }

  private void freeHeat() {
    double aperture = sum(Forcing.Sunlight.class);
    if (aperture / lossKwPerK > MOST_SUN_KELVIN) {
      add(
          Weight.NO_VERDICT,
          "A solar aperture of %s m² is impossible beside this heat loss. The likely cause is"
              + " --solar: check that it is an irradiance, and its unit (--solar-unit).",
          rounded(aperture));
    }
    double gainKw = sum(Forcing.Unvarying.class);
    if (Math.abs(gainKw) / lossKwPerK > MOST_STEADY_GAIN_KELVIN) {
      add(
          Weight.NO_VERDICT,
          "A steady gain of %s kW is worth %s K, which is more than people and appliances explain."
              + " The likely cause is --outdoor, in another unit (--outdoor-unit), or a heater that"
              + " --heat leaves out.",
          rounded(gainKw),
          rounded(gainKw / lossKwPerK));
    }
  }

  private double sum(Class<? extends Forcing> kind) {
    return fit.network().inflows(kind).stream().mapToDouble(Coefficient::value).sum();
  }

  private void certainty(boolean calibrated) {
    Log fitted = fit.log();
    List<String> open = fit.undetermined();
    if (!open.isEmpty()) {
      add(
          Weight.NOTE,
          "The log cannot determine these to within a factor of 2%s: %s%s. Use a longer log, or one in"
              + " which the heat and the indoor temperature vary more.",
          calibrated ? ", so they rest on your values" : "",
          String.join(", ", open.subList(0, Math.min(open.size(), MOST_NAMES))),
          open.size() > MOST_NAMES ? ", and " + (open.size() - MOST_NAMES) + " more" : "");
    }
    if (fit.extrapolates()) {
      add(
          Weight.NOTE,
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
          Weight.NOTE,
          "The model misses the indoor temperature by %.1f K (RMSE). Check the columns, and"
              + " look in the plot for heat that the log lacks, such as sunshine or a stove.",
          worst);
    }
  }

  private static String rounded(double value) {
    return Digits.significant(value, 3);
  }

  private void add(Weight weight, String pattern, Object... values) {
    found.add(new Doubt(weight, String.format(Locale.ROOT, pattern, values)));
  }
}
