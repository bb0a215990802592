package org.thermohedge.building.identification;

import static org.thermohedge.building.Buildings.heater;
import static org.thermohedge.building.Buildings.nodes;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.ThermalModel;

/** Logs of known buildings, made by the matrix exponential and not by the fit's own simulation. */
public final class SyntheticLog {
  /** A row of a log of one zone and one heater. */
  public record LoggedHour(
      double hours, double indoor, double outdoor, double heatKw, double solar) {}

  private SyntheticLog() {}

  /** With no dates, and gaps of up to 3 hours bridged. */
  static Log log(List<LoggedHour> rows) {
    return Log.of(
        List.of("room"),
        rows.stream()
            .map(
                row ->
                    new LogRow(
                        row.hours(),
                        Double.NaN,
                        new double[] {row.indoor()},
                        row.outdoor(),
                        row.solar(),
                        new double[] {row.heatKw()},
                        new double[0]))
            .toList(),
        3);
  }

  /** 10 kWh/K, and 0.2 kW/K to outdoors. */
  public static RcNetwork oneNode() {
    return new RcNetwork(nodes("room", 10.0), 100)
        .link("room", OUTDOOR, 0.2)
        .input(heater(), Map.of("room", 1.0));
  }

  /** 2 and 15 kWh/K; 1 and 0.25 kW/K in series, so 0.2 kW/K in all. */
  public static RcNetwork twoNodes() {
    return new RcNetwork(nodes("room", 2.0, "envelope", 15.0), 100)
        .link("room", "envelope", 1)
        .link("envelope", OUTDOOR, 0.25)
        .input(heater(), Map.of("room", 1.0));
  }

  /** Two nodes behind radiators of 0.5 kWh/K and 0.4 kW/K. */
  static RcNetwork threeNodes() {
    return new RcNetwork(nodes("room", 2.0, "emitter", 0.5, "envelope", 15.0), 100)
        .link("room", "emitter", 0.4)
        .link("room", "envelope", 1)
        .link("envelope", OUTDOOR, 0.25)
        .input(heater(), Map.of("emitter", 1.0));
  }

  /** The heater switches between 0 and 7 kW about every four hours. */
  public static List<LoggedHour> of(
      RcNetwork network, int stepMinutes, int days, double noiseKelvin, long seed) {
    ThermalModel model = network.discretise(stepMinutes, List.of("room"));
    Random random = new Random(seed);
    double[] state = model.steadyState(new double[] {19}, new Conditions(6, 0, 0, 0));
    double heatKw = 7;
    List<LoggedHour> rows = new ArrayList<>();
    for (int step = 0; step < days * 1440 / stepMinutes; step++) {
      double hours = step * stepMinutes / 60.0;
      double day = -Math.cos(hours * Math.PI / 12);
      double outdoor = 3 + 3 * day + 4 * Math.sin(hours / 23);
      double solar = Math.max(0, day) * (250 + 200 * Math.sin(hours / 13));
      heatKw = random.nextInt(240) < stepMinutes ? 7 - heatKw : heatKw;
      rows.add(
          new LoggedHour(
              hours, state[0] + noiseKelvin * random.nextGaussian(), outdoor, heatKw, solar));
      state = model.advance(state, new double[] {heatKw}, new Conditions(outdoor, 0, solar, 0));
    }
    return rows;
  }
}
