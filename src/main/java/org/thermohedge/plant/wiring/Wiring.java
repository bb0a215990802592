package org.thermohedge.plant.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.PlantFailure;

/**
 * Which of a plant's variables stand for the building's inputs, zones and power.
 *
 * @param drives one for each input
 * @param zones one for each zone
 * @param power those whose sum is billed; none to bill the model's figure
 * @param weather the variables that are fed with the weather and the gains
 */
public record Wiring(List<Drive> drives, List<Wire> zones, List<Wire> power, List<Feed> weather) {
  private static final double COLDEST_CELSIUS = -100;
  private static final double HOTTEST_CELSIUS = 150;

  /** A variable that takes one of the conditions. */
  public record Feed(Wire wire, ToDoubleFunction<Conditions> condition) {}

  /** The values of the variables that take the weather. */
  public Map<String, Double> fed(Conditions conditions) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Feed feed : weather) {
      values.put(
          feed.wire.port().name(), feed.wire.theirs(feed.condition.applyAsDouble(conditions)));
    }
    return values;
  }

  /** The values of all variables that are sent for a step. */
  Map<String, Double> sent(
      double[] move, Conditions conditions, double[] expected, double[] state, List<Band> limits) {
    Map<String, Double> values = fed(conditions);
    for (int i = 0; i < move.length; i++) {
      Drive drive = drives.get(i);
      double ours = move[i];
      if (drive.sentAs() instanceof Drive.SetPoint loop) {
        int zone = loop.zone();
        ours =
            drive.setPointCelsius(
                loop.heats(), ours, conditions.outdoor(), expected[zone], limits.get(zone));
      } else if (drive.sentAs() instanceof Drive.FlowTemperature) {
        ours = drive.input().power(conditions.outdoor(), state).flowCelsius(ours);
      }
      values.put(drive.wire().port().name(), drive.wire().withinRange(ours));
    }
    return values;
  }

  /** The variables that are read at the end of a step. */
  public List<String> readAtEnd() {
    return zones.stream().map(zone -> zone.port().name()).distinct().toList();
  }

  /** The variables whose mean over a step is read. */
  public List<String> averaged() {
    return withPower(Drive::measured);
  }

  /** The same while the plant controls itself. */
  List<String> averagedAlone() {
    return withPower(Drive::shown);
  }

  private List<String> withPower(Function<Drive, @Nullable Wire> reading) {
    return Stream.concat(power.stream(), drives.stream().map(reading).filter(Objects::nonNull))
        .map(wire -> wire.port().name())
        .distinct()
        .toList();
  }

  double[] zonesCelsius(Map<String, Double> atEnd) {
    double[] celsius = new double[zones.size()];
    for (int zone = 0; zone < celsius.length; zone++) {
      celsius[zone] = zones.get(zone).ours(atEnd);
      if (celsius[zone] < COLDEST_CELSIUS || celsius[zone] > HOTTEST_CELSIUS) {
        throw new PlantFailure(
            "The plant gave "
                + zones.get(zone).port().name()
                + " as "
                + Digits.significant(celsius[zone], 4)
                + " °C, which is no room's temperature. Check its unit, and the scale of the inputs.");
      }
    }
    return celsius;
  }

  double powerKw(Map<String, Double> means) {
    return power.isEmpty()
        ? Double.NaN
        : power.stream().mapToDouble(wire -> wire.ours(means)).sum();
  }

  double[] delivered(double[] move, Map<String, Double> means) {
    double[] delivered = move.clone();
    for (int i = 0; i < move.length; i++) {
      Drive drive = drives.get(i);
      if (drive.measured() != null) {
        delivered[i] = Math.max(0, drive.measured().ours(means));
      } else if (drive.sentAs() instanceof Drive.OwnValue) {
        delivered[i] = drive.wire().admitted(move[i]);
      }
    }
    return delivered;
  }

  /** The move that the plant's own control made, with 0 for an input that nothing shows. */
  double[] chosen(Map<String, Double> means) {
    return drives.stream()
        .map(Drive::shown)
        .mapToDouble(wire -> wire == null ? 0 : Math.max(0, wire.ours(means)))
        .toArray();
  }
}
