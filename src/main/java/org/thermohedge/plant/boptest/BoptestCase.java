package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thermohedge.plant.wiring.OpenPlants;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.PortUnit;

/**
 * What a test case tells of itself before anything is run.
 *
 * @param ports its inputs and measurements
 * @param year a year of each forecast point that we use, from time 0 and without errors
 * @param startSeconds where the time period that was asked for starts; 0 without one
 */
public record BoptestCase(Map<String, Port> ports, Map<String, double[]> year, long startSeconds) {
  public static final String OUTDOOR = "TDryBul";
  public static final String SOLAR = "HGloHor";
  public static final long YEAR_SECONDS = 365 * 86_400L;

  /** The interval of BOPTEST's prices and limits, which may change within an hour. */
  public static final long SCHEDULE_SECONDS = 900;

  private static final String WEATHER = OUTDOOR + "|" + SOLAR;
  private static final String SCHEDULES = "(Price|Emissions)ElectricPower.*|(Lower|Upper)Setp\\[.*";

  /**
   * Asks in a test of its own, which is stopped again.
   *
   * @param timePeriod empty for none
   * @param weatherSeconds the interval at which the weather is read
   */
  public static BoptestCase survey(
      BoptestService service, String name, String timePeriod, long weatherSeconds) {
    BoptestSession test = new BoptestSession(service);
    Runnable stop = OpenPlants.add(test::stop);
    try {
      test.select(name);
      Map<String, Port> ports = new LinkedHashMap<>();
      addPorts(test.get("inputs"), Port.Access.EVERY_STEP, ports);
      addPorts(test.get("measurements"), Port.Access.NEVER, ports);
      List<String> points =
          test.get("forecast_points").properties().stream().map(Map.Entry::getKey).toList();
      test.initialize(0, 0);
      Map<String, double[]> year = new HashMap<>(year(test, points, WEATHER, weatherSeconds));
      year.putAll(year(test, points, SCHEDULES, SCHEDULE_SECONDS));
      long start =
          timePeriod.isEmpty()
              ? 0
              : test.scenario(Map.of("time_period", timePeriod)).at("/time_period/time").asLong();
      return new BoptestCase(ports, year, start);
    } finally {
      stop.run();
    }
  }

  private static Map<String, double[]> year(
      BoptestSession test, List<String> points, String pattern, long intervalSeconds) {
    List<String> used = points.stream().filter(point -> point.matches(pattern)).toList();
    Map<String, double[]> year = new HashMap<>();
    if (!used.isEmpty()) {
      test.forecast(used, YEAR_SECONDS - intervalSeconds, intervalSeconds)
          .forEach(
              (point, values) ->
                  year.put(point, Arrays.copyOf(values, (int) (YEAR_SECONDS / intervalSeconds))));
    }
    return year;
  }

  private static void addPorts(JsonNode points, Port.Access access, Map<String, Port> ports) {
    for (Map.Entry<String, JsonNode> point : points.properties()) {
      JsonNode facts = point.getValue();
      if (!point.getKey().endsWith("_activate")) {
        ports.put(
            point.getKey(),
            new Port(
                point.getKey(),
                access,
                true,
                false,
                PortUnit.named(facts.path("Unit").asText("")),
                facts.path("Minimum").asDouble(Double.NEGATIVE_INFINITY),
                facts.path("Maximum").asDouble(Double.POSITIVE_INFINITY)));
      }
    }
  }

  /** The value that holds at a time. The year repeats, as it does in BOPTEST. */
  public double at(String point, long seconds) {
    return Objects.requireNonNull(year.get(point))[
        (int) (Math.floorMod(seconds, YEAR_SECONDS) / intervalSeconds(point))];
  }

  /** The time between two values of a point. */
  public long intervalSeconds(String point) {
    return YEAR_SECONDS / Objects.requireNonNull(year.get(point)).length;
  }
}
