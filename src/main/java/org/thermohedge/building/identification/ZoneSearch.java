package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thermohedge.building.identification.NetworkPart.Inflow;
import org.thermohedge.building.identification.Site.LoggedHeater;

/** Fits the structures of one zone. Any others count only as measured temperatures next door. */
final class ZoneSearch {
  /** The lasting warmth from a gain for each unit of its coordinate. */
  private static final double GAIN_SCALE_KELVIN = 5;

  /** The first guess at what 1 kW/m² of sunshine is worth outdoors. */
  private static final double SUN_KELVIN = 20;

  private static final double USUAL_JUMP_SHARE = 0.3;

  private final Log log;
  private final Site site;
  private final String zone;
  private final UnaryOperator<String> names;
  private final double lossKwPerK;

  ZoneSearch(Log log, Site site, String zone) {
    this.log = log;
    this.site = site;
    this.zone = zone;
    names = Structure.names(zone, log.zones().size() == 1);
    double ownKw = 0;
    for (int i = 0; i < site.heaters().size(); i++) {
      int heater = i;
      ownKw +=
          evenShare(heater)
              * log.rows().mapToDouble(row -> Math.abs(row.heatsKw()[heater])).average().orElse(0);
    }
    // A zone with little heat of its own lives on its neighbours'.
    lossKwPerK = log.roughHeatLoss() * Math.max(ownKw / log.meanHeatKw(), 0.3 / log.zones().size());
  }

  private double evenShare(int heater) {
    List<String> served = site.heaters().get(heater).zones();
    return served.contains(zone) ? 1.0 / served.size() : 0;
  }

  double roughLossKwPerK() {
    return lossKwPerK;
  }

  /**
   * Every structure's fit, simplest first. Unless one of them leaves only noise, each is also tried
   * with a steady gain, and on the errors over a horizon.
   *
   * @param given parts that each of them has besides its own
   */
  List<Fit> fits(List<Coefficient> given) {
    List<Structure> structures = new ArrayList<>(Structure.candidates());
    if (site.groundCelsius().isPresent()) {
      Structure.candidates().stream().flatMap(Structure::onGround).forEach(structures::add);
    }
    List<Fit> plain =
        structures.parallelStream().map(s -> Fit.from(starts(s, given), log)).toList();
    if (plain.stream().anyMatch(Fit::leavesOnlyNoise)) {
      return plain;
    }
    return structures.parallelStream()
        .flatMap(
            structure -> {
              Fit fit = plain.get(structures.indexOf(structure));
              // A doubtful node may stand in for the gain, and a search from there would keep it.
              List<Network> starts =
                  fit.sound() ? List.of(fit.network()) : starts(structure, given).subList(0, 2);
              return Stream.of(
                  fit,
                  Fit.from(
                      starts.stream().map(at -> at.with(List.of(steadyGain()))).toList(), log));
            })
        .map(Fit::forHorizon)
        .toList();
  }

  Coefficient steadyGain() {
    return gain(Forcing.STEADY, zone, lossKwPerK);
  }

  /** Heat of either sign that enters a zone with about this heat loss. */
  static Coefficient gain(Forcing forcing, String zone, double lossKwPerK) {
    return Coefficient.signed(new Inflow(forcing, zone), GAIN_SCALE_KELVIN * lossKwPerK);
  }

  /** The share of what a heater lacks of full power that it gives anyway while it is on. */
  static Coefficient jump(Inflow shortOfFull) {
    return Coefficient.signed(shortOfFull, USUAL_JUMP_SHARE);
  }

  List<Network> starts(Structure structure, List<Coefficient> given) {
    List<Coefficient> inflows = new ArrayList<>();
    if (log.sunlit()) {
      inflows.add(
          Coefficient.positive(new Inflow(Forcing.SUNSHINE, zone), SUN_KELVIN * lossKwPerK));
    }
    String heated = structure.heated(names);
    for (int i = 0; i < site.heaters().size(); i++) {
      LoggedHeater heater = site.heaters().get(i);
      if (evenShare(i) > 0) {
        inflows.add(Coefficient.fixed(new Inflow(new Forcing.HeatOf(i), heated), evenShare(i)));
        heater.shortOfFull().ifPresent(column -> inflows.add(jump(new Inflow(column, heated))));
      }
    }
    return structure.guesses(names, lossKwPerK).stream()
        .map(own -> new Network(List.of(zone), own, site.groundCelsius().orElse(0)))
        .map(network -> network.with(inflows).with(given))
        .toList();
  }
}
