package org.thermohedge.plant.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.plant.Measurement;
import org.thermohedge.plant.Plant;

/** A simulator from elsewhere as the plant. */
public final class WiredPlant implements Plant {
  private static final double[] HIDDEN = {};

  /**
   * The comfort limits of the period.
   *
   * @param atEnd each zone's, at the end of each step
   * @param within the rooms' in each of a step's equal parts; null for a plant that integrates its
   *     discomfort itself
   */
  public record PeriodLimits(
      double stepHours, List<List<Band>> atEnd, @Nullable IntFunction<List<List<Band>>> within) {}

  private final Simulator simulator;
  private final Wiring wiring;
  private final PeriodLimits comfort;
  private final @Nullable InputProbe probe;
  private final Runnable closing;
  private final InputResponse response = new InputResponse();
  private final IntegratedDiscomfort discomfort;
  private Measurement measurement;
  private Map<String, Double> means = Map.of();
  private boolean alone;
  private int now;

  /**
   * Starts a simulator, which is then this plant's to close.
   *
   * @param probe null where no further instances can be had
   */
  public WiredPlant(
      Simulator simulator, Wiring wiring, PeriodLimits comfort, @Nullable InputProbe probe) {
    this.simulator = simulator;
    this.wiring = wiring;
    this.comfort = comfort;
    this.probe = probe;
    closing = OpenPlants.add(simulator::close);
    try {
      measurement = new Measurement(wiring.zonesCelsius(simulator.start()), HIDDEN, Double.NaN);
    } catch (RuntimeException e) {
      closing.run();
      throw e;
    }
    discomfort = new IntegratedDiscomfort(comfort.stepHours, measurement.zones());
  }

  @Override
  public Measurement measurement() {
    return measurement;
  }

  @Override
  public void advance(
      double[] move, double[] expectedZones, double[] believedState, Conditions weather) {
    if (alone) {
      step(wiring.fed(weather), wiring.averagedAlone());
      return;
    }
    Measurement before = measurement;
    step(
        wiring.sent(move, weather, expectedZones, believedState, comfort.atEnd.get(now)),
        wiring.averaged());
    response.add(move, before, measurement);
  }

  @Override
  public void leaveToOwnControl() {
    alone = true;
  }

  private void step(Map<String, Double> values, List<String> averaged) {
    OpenPlants.checkNotExiting();
    Simulator.Readout readout = simulator.step(values, averaged);
    List<double[]> path = readout.path().stream().map(wiring::zonesCelsius).toList();
    means = readout.means();
    measurement = new Measurement(path.get(path.size() - 1), HIDDEN, wiring.powerKw(means));
    if (comfort.within != null) {
      discomfort.add(path, comfort.within.apply(now));
    }
    now++;
  }

  @Override
  public double[] delivered(double[] move) {
    return alone ? wiring.chosen(means) : wiring.delivered(move, means);
  }

  @Override
  public List<Conditions> forecast(List<Conditions> given) {
    return simulator.forecast(given);
  }

  @Override
  public Map<String, Double> indicators() {
    Map<String, Double> indicators = new LinkedHashMap<>(simulator.indicators());
    if (comfort.within != null) {
      indicators.put("integrated_kh", discomfort.kelvinHours());
    }
    return indicators;
  }

  @Override
  public List<String> warnings() {
    InputProbe twins = probe;
    return twins == null
        ? List.of()
        : IntStream.range(0, wiring.drives().size())
            .filter(response::isInDoubt)
            .boxed()
            .flatMap(input -> twins.warning(input).stream())
            .toList();
  }

  @Override
  public void close() {
    closing.run();
  }
}
