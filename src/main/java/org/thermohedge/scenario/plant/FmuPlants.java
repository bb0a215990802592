package org.thermohedge.scenario.plant;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.plant.fmu.FmuClock;
import org.thermohedge.plant.fmu.FmuSimulator;
import org.thermohedge.plant.wiring.InputProbe;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.WiredPlant;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/**
 * Makes the plants of an FMU whose keys have been checked.
 *
 * @param parameters values by name, as text
 */
record FmuPlants(
    Fmu fmu,
    Wiring wiring,
    Map<String, String> parameters,
    Duration timeLimit,
    TimeGrid period,
    PlantSeries series) {
  /** What starts one plant. Its inputs are probed on a clock that saves the warm-up. */
  Supplier<Plant> starter(FmuClock clock, FmuClock probeClock, Surroundings surroundings) {
    List<Conditions> firstDay =
        IntStream.range(0, Math.min(period.count(), period.stepsPerDay()))
            .mapToObj(surroundings::conditionsAt)
            .toList();
    Supplier<Simulator> warmed = simulators(clock, firstDay.get(0));
    InputProbe probe =
        new InputProbe(
            simulators(probeClock, firstDay.get(0)), wiring, firstDay, period.stepHours());
    WiredPlant.PeriodLimits comfort =
        new WiredPlant.PeriodLimits(
            period.stepHours(), surroundings.comfort(), limitsWithin(clock));
    return () -> new WiredPlant(warmed.get(), wiring, comfort, probe);
  }

  private Supplier<Simulator> simulators(FmuClock clock, Conditions first) {
    List<Map<String, Double>> warmUp = warmUp(clock.warmUpSteps());
    Map<String, String> startValues = new LinkedHashMap<>(parameters);
    (warmUp.isEmpty() ? wiring.fed(first) : warmUp.get(0))
        .forEach((name, value) -> startValues.put(name, value.toString()));
    FmuSimulator.Experiment experiment =
        new FmuSimulator.Experiment(clock, startValues, warmUp, timeLimit);
    return () -> new FmuSimulator(fmu, wiring, experiment);
  }

  /** What the inputs that take the weather get in each step before the period. */
  private List<Map<String, Double>> warmUp(int steps) {
    if (steps == 0 || wiring.weather().isEmpty()) {
      return Collections.nCopies(steps, Map.of());
    }
    try {
      return series.weatherOver(new TimeGrid(period.at(-steps), period.step(), steps)).stream()
          .map(wiring::fed)
          .toList();
    } catch (BadInputException e) {
      throw new BadInputException(
          "The FMU is fed with the weather while it warms up too (see plant.warmup_days). "
              + e.getMessage(),
          e);
    }
  }

  /** The limits in the middle of each communication step, or of each minute if those are fewer. */
  private IntFunction<List<List<Band>>> limitsWithin(FmuClock clock) {
    long minutes = period.step().toMinutes();
    boolean own = clock.parts() <= minutes && clock.stepSeconds() % clock.parts() == 0;
    int parts = own ? clock.parts() : (int) minutes;
    Duration part = period.step().dividedBy(parts);
    List<List<Band>> limits =
        series.limitsOver(
            new TimeGrid(period.start().minus(part.dividedBy(2)), part, period.count() * parts));
    return step -> limits.subList(step * parts, (step + 1) * parts);
  }
}
