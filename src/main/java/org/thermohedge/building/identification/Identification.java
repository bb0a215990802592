package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.input.BadInputException;

/** The RC network that a log supports best, with how far it can be trusted. */
public final class Identification {
  private static final int FEWEST_MEASUREMENTS = 20;
  private static final int MEASUREMENTS_PER_STRETCH = 3;

  /**
   * A network that was tried.
   *
   * @param score its information criterion, less that of the chosen one; lower is better
   */
  public record TriedModel(
      Network network,
      double rmseKelvin,
      double horizonRmseKelvin,
      Parameter heatLoss,
      double score) {}

  /**
   * How well a zone is predicted up to a day ahead, over the fitted hours.
   *
   * @param unchangedKelvin the RMSE of the prediction that its temperature stays as it is
   */
  public record ZoneSkill(String zone, double horizonKelvin, double unchangedKelvin) {}

  private final Log log;
  private final Log training;
  private final Fit chosen;
  private final List<TriedModel> candidates;
  private final Trace trace;
  private final List<ZoneSkill> skills = new ArrayList<>();
  private final Parameter storage;
  private final List<Doubt> doubts;

  /**
   * Fits networks to all but the last hours of a log, chooses one, and tests it on those.
   *
   * @param name what messages call the log
   * @param progress is told of each stage of a fit that may take minutes
   * @throws BadInputException if too little is left to fit or to test
   */
  public Identification(
      String name, Log log, Site site, double testHours, Consumer<String> progress) {
    this.log = log;
    double testFromHours = testHours > 0 ? log.startOfLast(testHours) : Double.POSITIVE_INFINITY;
    training = log.before(testFromHours);
    requireEnough(name, log, testHours);
    Contest contest = NetworkSearch.on(training, site, progress);
    chosen = withFlow(contest.winner(), site);
    candidates =
        Stream.concat(contest.fits().stream(), Stream.of(chosen))
            .distinct()
            .map(
                f ->
                    new TriedModel(
                        f.network(),
                        f.rmseKelvin(),
                        f.horizonRmseKelvin(),
                        f.heatLoss(),
                        contest.score(f) - contest.score(chosen)))
            .toList();
    trace = new Trace(chosen.network(), log, testFromHours);
    if (testHours > 0 && Double.isNaN(trace.rmseTest())) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has too few usable rows in its last %.1f h, so nothing to test"
                  + " on. Raise --test-hours, or set it to 0 for no test.",
              name,
              testHours));
    }
    List<String> zones = network().zones().stream().filter(log.zones()::contains).toList();
    double[] horizon = new Misfit(network(), training).horizonKelvin(network());
    double[] unchanged = Misfit.unchangedKelvin(zones, training);
    for (int z = 0; z < zones.size(); z++) {
      skills.add(new ZoneSkill(zones.get(z), horizon[z], unchanged[z]));
    }
    storage = chosen.storage();
    doubts = Doubts.on(chosen, storage, skills, trace, site);
  }

  /**
   * A room's temperature shows the delay of a floor, but hardly how warm the floor is. That decides
   * what storing heat in it costs a pump, and the flow shows it.
   */
  private Fit withFlow(Fit fit, Site site) {
    Network network = fit.network();
    if (!site.flowLogged() || site.prior().isPresent()) {
      return fit;
    }
    Trace free = new Trace(network, training, Double.POSITIVE_INFINITY);
    List<Coefficient> sizes = new ArrayList<>(network.coefficients());
    for (int i = 0; i < site.heaters().size(); i++) {
      Set<String> heated = network.heatedBy(i).keySet();
      for (int j = 0; j < sizes.size(); j++) {
        if (sizes.get(j).part() instanceof NetworkPart.HeatPath link
            && heated.equals(Set.of(link.to()))
            && !network.zones().contains(link.to())) {
          double factor = free.linkFactor(i, site.heaters().get(i).flow(), link.to(), link.from());
          if (factor > 0) {
            sizes.set(j, sizes.get(j).measuredAs(sizes.get(j).value() / factor));
          }
        }
      }
    }
    if (sizes.equals(network.coefficients())) {
      return fit;
    }
    Fit held = fit.refitted(new Network(network.zones(), sizes, network.groundCelsius()));
    return Fit.WORTHWHILE_SHARE * held.horizonRmseKelvin() < fit.horizonRmseKelvin() ? held : fit;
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
    if (training.rows().allMatch(row -> Arrays.stream(row.heatsKw()).allMatch(kw -> kw == 0))) {
      throw new BadInputException(
          name
              + " has no heat in the hours to fit, so it cannot determine any capacity or"
              + " conductance. Check --heat, or use a log of a heated period.");
    }
  }

  /** The chosen one, with its fitted sizes. */
  public Network network() {
    return chosen.network();
  }

  /** The whole log, with the test hours. */
  public Log log() {
    return log;
  }

  /** Those of {@link Network#free}. */
  public List<Parameter> parameters() {
    return chosen.parameters();
  }

  /** The heat that keeps every zone 1 K above outdoors for good. */
  public Parameter heatLoss() {
    return chosen.heatLoss();
  }

  /** Shortest first. */
  public List<Double> timeConstantsHours() {
    return chosen.modes().timeConstantsHours();
  }

  /** Every network that was tried, simplest first. */
  public List<TriedModel> candidates() {
    return candidates;
  }

  /** The chosen model beside the log. */
  public Trace trace() {
    return trace;
  }

  /** The heat that makes the zones 1 K warmer within 8 hours. */
  public Parameter storage() {
    return storage;
  }

  /** For each logged zone. */
  public List<ZoneSkill> skills() {
    return List.copyOf(skills);
  }

  /** Of the zone that is predicted worst. */
  public ZoneSkill worstSkill() {
    return skills.stream().max(Comparator.comparingDouble(ZoneSkill::horizonKelvin)).orElseThrow();
  }

  /** Why the model should not be trusted, if there are reasons. */
  public List<Doubt> doubts() {
    return doubts;
  }
}
