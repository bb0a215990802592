package org.thermohedge.plant.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.PlantFailure;

/**
 * Finds out whether an input has an effect, by running two instances of the plant that differ in it
 * alone. A run cannot tell: a controller whose input is dead may never move it. All controllers of
 * a scenario share the answers.
 */
public final class InputProbe {
  private static final double LEAST_EFFECT_KELVIN = 1e-3;

  private final Supplier<Simulator> simulators;
  private final Wiring wiring;
  private final List<Conditions> weather;
  private final double stepHours;
  private final Map<Integer, Boolean> dead = new ConcurrentHashMap<>();

  /** The instances run for at most the steps of this weather. */
  public InputProbe(
      Supplier<Simulator> simulators, Wiring wiring, List<Conditions> weather, double stepHours) {
    this.simulators = simulators;
    this.wiring = wiring;
    this.weather = weather;
    this.stepHours = stepHours;
  }

  Optional<String> warning(int input) {
    if (!dead.computeIfAbsent(input, this::isDead)) {
      return Optional.empty();
    }
    Drive drive = wiring.drives().get(input);
    return Optional.of(
        drive.input().name()
            + " has no effect on the plant: with "
            + drive.wire().port().name()
            + " at "
            + Digits.significant(drive.at(0), 4)
            + " and at "
            + Digits.significant(drive.at(1), 4)
            + ", the zones were the same for the period's first "
            + Digits.significant(weather.size() * stepHours, 3)
            + " h. Check the variable and its scale, and whether a switch under plant.parameters has to put it in force.");
  }

  private boolean isDead(int input) {
    Simulator low = simulators.get();
    Simulator high = simulators.get();
    Runnable closing =
        OpenPlants.add(
            () -> {
              low.close();
              high.close();
            });
    try {
      low.start();
      high.start();
      for (Conditions conditions : weather) {
        double[] cold = zonesAfter(low, input, 0, conditions);
        double[] warm = zonesAfter(high, input, 1, conditions);
        if (IntStream.range(0, cold.length)
            .anyMatch(zone -> Math.abs(warm[zone] - cold[zone]) > LEAST_EFFECT_KELVIN)) {
          return false;
        }
      }
      return true;
    } catch (PlantFailure noAnswer) {
      return false;
    } finally {
      closing.run();
    }
  }

  /** The other inputs are halfway, since this one may need them to be on. */
  private double[] zonesAfter(Simulator twin, int input, double share, Conditions conditions) {
    Map<String, Double> values = wiring.fed(conditions);
    for (int i = 0; i < wiring.drives().size(); i++) {
      Drive drive = wiring.drives().get(i);
      values.put(drive.wire().port().name(), drive.at(i == input ? share : 0.5));
    }
    return wiring.zonesCelsius(twin.step(values, List.of()).atEnd());
  }
}
