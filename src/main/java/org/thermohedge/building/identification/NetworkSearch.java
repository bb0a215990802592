package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.Inflow;

/** Fits the networks among which a log chooses: for one zone, for several, or the user's own. */
final class NetworkSearch {
  /** More rows than this cost time and tell no more about a handful of parameters. */
  private static final int ENOUGH_ROWS = 30_000;

  private static final double COARSEST_MERGED_HOURS = 1 / 6.0;

  /** The same for a network of several zones, counting each zone's rows. */
  private static final int ENOUGH_JOINT_ROWS = 5000;

  private static final double COARSEST_JOINT_HOURS = 1;

  /** Of a zone's heat loss. */
  private static final double WEAK_LINK_SHARE = 0.05;

  private final Log log;
  private final Site site;
  private final Consumer<String> progress;

  private NetworkSearch(Log log, Site site, Consumer<String> progress) {
    this.log = log;
    this.site = site;
    this.progress = progress;
  }

  static Contest on(Log log, Site site, Consumer<String> progress) {
    int zones = site.prior().map(Network::zones).orElse(log.zones()).size();
    NetworkSearch search =
        new NetworkSearch(
            zones == 1
                ? log.thinned(ENOUGH_ROWS, COARSEST_MERGED_HOURS)
                : log.thinned(ENOUGH_JOINT_ROWS / zones, COARSEST_JOINT_HOURS),
            site,
            zones == 1 ? stage -> {} : progress);
    return new Contest(
        site.prior()
            .map(search::calibrated)
            .orElseGet(() -> zones == 1 ? search.ofOneZone() : search.ofSeveralZones()));
  }

  private List<Fit> ofOneZone() {
    ZoneSearch search = new ZoneSearch(log, site, log.zones().get(0));
    List<Fit> fits = search.fits(List.of());
    if (fits.stream().anyMatch(Fit::leavesOnlyNoise)) {
      return fits;
    }
    // From the closest fit with a steady gain, so that no window stands in for that or for a node.
    Fit closest =
        fits.stream()
            .filter(fit -> fit.network().hasSteadyGain())
            .min(Comparator.comparingDouble(Fit::horizonRmseKelvin))
            .orElseThrow();
    List<Coefficient> clock =
        ClockSearch.extend(closest).network().inflows(Forcing.OnTheClock.class);
    return clock.isEmpty()
        ? fits
        : Stream.concat(fits.stream(), search.fits(clock).stream()).toList();
  }

  private List<Fit> calibrated(Network prior) {
    progress.accept("Fitting the model's own parameters.");
    List<Coefficient> jumps = new ArrayList<>();
    for (int i = 0; i < site.heaters().size(); i++) {
      int heater = i;
      site.heaters()
          .get(i)
          .shortOfFull()
          .ifPresent(
              column -> jumps.add(ZoneSearch.jump(new Inflow(column, prior.heatedBy(heater)))));
    }
    Fit own = Fit.from(List.of(prior.with(jumps)), log).forHorizon();
    if (own.leavesOnlyNoise()) {
      return List.of(own);
    }
    progress.accept("Looking for gains that the model lacks.");
    List<Coefficient> steady =
        log.zones().stream()
            .map(
                zone ->
                    ZoneSearch.gain(
                        Forcing.STEADY, zone, log.roughHeatLoss() / prior.zones().size()))
            .filter(gain -> prior.parts(Inflow.class).noneMatch(gain.part()::equals))
            .toList();
    Fit gained = steady.isEmpty() ? own : own.refitted(own.network().with(steady)).forHorizon();
    return Stream.of(own, gained, pruned(ClockSearch.extend(gained))).distinct().toList();
  }

  /**
   * The structures of all zones are too many to try together. So a joint fit of versatile ones
   * finds the links and the clock's gains. With those, each zone chooses its own, and all are
   * joined again.
   */
  private List<Fit> ofSeveralZones() {
    progress.accept(
        "1 of 5: fitting each of the " + log.zones().size() + " zones beside the others.");
    Network first = joined(eachZone(this::besideAllOthers));
    progress.accept("2 of 5: fitting them as one network, to find the links.");
    Fit linked = Fit.from(List.of(first), log).forHorizon();
    progress.accept("3 of 5: looking for gains that follow the clock.");
    Fit clocked = ClockSearch.extend(linked);
    Fit rough = pruned(clocked.equals(linked) ? linked : withLinksRevived(clocked));
    progress.accept("4 of 5: choosing each zone's nodes.");
    Network second = joined(eachZone(zone -> chosenWithin(rough.network(), zone)));
    progress.accept("5 of 5: fitting the whole network again.");
    return List.of(rough, pruned(Fit.from(List.of(second), log).forHorizon()));
  }

  /** A link that shrank to nothing while gains were missing is too small for a search to move. */
  private Fit withLinksRevived(Fit fit) {
    double least = WEAK_LINK_SHARE * fit.heatLoss().value() / log.zones().size();
    Network network = fit.network();
    List<Coefficient> revived =
        network.coefficients().stream()
            .map(
                one ->
                    one.part() instanceof HeatPath link && joinsZones(link)
                        ? one.withValue(Math.max(least, one.value()))
                        : one)
            .toList();
    Fit again = fit.refitted(new Network(network.zones(), revived, network.groundCelsius()));
    return again.horizonRmseKelvin() < fit.horizonRmseKelvin() ? again : fit;
  }

  private List<Network> eachZone(Function<String, Network> fit) {
    return log.zones().parallelStream().map(fit).toList();
  }

  private Network besideAllOthers(String zone) {
    ZoneSearch search = new ZoneSearch(log, site, zone);
    List<Coefficient> given = new ArrayList<>(List.of(search.steadyGain()));
    for (String other : log.zones()) {
      if (!other.equals(zone)) {
        given.add(
            Coefficient.positive(
                new HeatPath(zone, other), search.roughLossKwPerK() / log.zones().size()));
      }
    }
    List<Fit> fits =
        Structure.versatile().stream()
            .map(structure -> Fit.from(search.starts(structure, given).subList(0, 2), log))
            .toList();
    Fit simple = fits.get(0);
    return (fits.get(1).rmseKelvin() < Fit.WORTHWHILE_SHARE * simple.rmseKelvin()
            ? fits.get(1)
            : simple)
        .network();
  }

  /** A zone's best structure, with its links to the others held at their values in a joint fit. */
  private Network chosenWithin(Network joint, String zone) {
    List<Coefficient> given = new ArrayList<>();
    for (Coefficient one : joint.coefficients()) {
      if (one.part() instanceof HeatPath link && joinsZones(link)) {
        if (link.from().equals(zone) || link.to().equals(zone)) {
          String other = link.from().equals(zone) ? link.to() : link.from();
          given.add(Coefficient.fixed(new HeatPath(zone, other), one.value()));
        }
      } else if (one.follows(Forcing.OnTheClock.class)
          && ((Inflow) one.part()).node().equals(zone)) {
        given.add(one);
      }
    }
    return new Contest(new ZoneSearch(log, site, zone).fits(given)).winner().network();
  }

  private boolean joinsZones(HeatPath link) {
    return log.zones().contains(link.from()) && log.zones().contains(link.to());
  }

  /** One network of the zones' own, in which a link that two of them have is there once. */
  private Network joined(List<Network> zones) {
    List<Coefficient> all = zones.stream().flatMap(zone -> zone.coefficients().stream()).toList();
    List<Coefficient> joint = new ArrayList<>();
    for (Coefficient one : all) {
      if (one.part() instanceof HeatPath link && joinsZones(link)) {
        if (log.zones().indexOf(link.from()) < log.zones().indexOf(link.to())) {
          Optional<Coefficient> back =
              all.stream()
                  .filter(c -> c.part().equals(new HeatPath(link.to(), link.from())))
                  .findAny();
          joint.add(Coefficient.positive(link, (one.value() + back.orElse(one).value()) / 2));
        }
      } else {
        // Temperatures hardly tell a small share in a small zone from a large one in a large zone.
        boolean shared = one.follows(Forcing.HeatOf.class) && one.value() < 1;
        joint.add(shared ? Coefficient.believed(one.part(), one.value()) : one);
      }
    }
    return new Network(log.zones(), joint, site.groundCelsius().orElse(0));
  }

  /** Without the links between zones, and the gains, that the log cannot tell from none. */
  private Fit pruned(Fit fit) {
    List<Coefficient> free = fit.network().free();
    // The more zones, the more of their pairs lie far from 0 by chance.
    double standardErrors = Math.sqrt(2 * Math.log(Math.max(2, log.zones().size())));
    List<Coefficient> needless =
        IntStream.range(0, free.size())
            .filter(j -> !(fit.parameters().get(j).relativeError() < 1 / standardErrors))
            .mapToObj(free::get)
            .filter(one -> isOptional(one, fit.heatLoss().value() / log.zones().size()))
            .toList();
    if (needless.isEmpty()) {
      return fit;
    }
    Fit leaner = fit.refitted(fit.network().without(needless::contains));
    return new Contest(List.of(fit, leaner)).winner();
  }

  /** A strong link may be open only because it keeps its zones so close together. */
  private boolean isOptional(Coefficient one, double zoneLossKwPerK) {
    return Double.isNaN(one.prior())
        && (one.part() instanceof HeatPath link
            ? joinsZones(link) && one.value() < zoneLossKwPerK
            : one.part() instanceof Inflow && !one.follows(Forcing.HeatOf.class));
  }
}
