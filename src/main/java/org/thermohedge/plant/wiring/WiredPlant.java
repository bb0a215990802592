package org.thermohedge.plant.wiring;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.thermohedge.building.Conditions;
import org.thermohedge.plant.Measurement;
import org.thermohedge.plant.Plant;

/** A simulator from elsewhere as the plant. */
public final class WiredPlant implements Plant {
  private static final double[] HIDDEN = {};

  /** Each zone's comfort limits in °C, at the end of a step. */
  public record ZoneLimits(double[] lower, double[] upper) {}

  private final Simulator simulator;
  private final Wiring wiring;
  private final IntFunction<ZoneLimits> limits;
  private final Runnable closing;
  private Measurement measurement;
  private Map<String, Double> means = Map.of();
  private int now;

  /** Starts a simulator, which is then this plant's to close. */
  public WiredPlant(Simulator simulator, Wiring wiring, IntFunction<ZoneLimits> limits) {
    this.simulator = simulator;
    this.wiring = wiring;
    this.limits = limits;
    closing = OpenPlants.add(simulator::close);
    try {
      measurement = new Measurement(wiring.zonesCelsius(simulator.start()), HIDDEN, Double.NaN);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public void advance(double[] move, double[] expectedZones, Conditions weather) {
    OpenPlants.checkNotExiting();
    ZoneLimits comfort = limits.apply(now++);
    Simulator.Readout readout =
        simulator.step(wiring.sent(move, weather, expectedZones, comfort.lower, comfort.upper));
    means = readout.means();
    measurement =
        new Measurement(wiring.zonesCelsius(readout.atEnd()), HIDDEN, wiring.powerKw(means));
  }

  @Override
  public double[] delivered(double[] move) {
    return wiring.delivered(move, means);
  }

  @Override
  public List<Conditions> forecast(List<Conditions> given) {
    return simulator.forecast(given);
  }

  @Override
  public Map<String, Double> indicators() {
    return simulator.indicators();
  }

  @Override
  public void close() {
    closing.run();
  }
}
