package org.thermohedge.plant.boptest;

import com.fasterxml.jackson.databind.JsonNode;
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
 * @param intervalSeconds between two values of those
 * @param startSeconds where the time period that was asked for starts; 0 without one
 */
public record BoptestCase(
    Map<String, Port> ports, Map<String, double[]> year, long intervalSeconds, long startSeconds) {
  public static final String OUTDOOR = "TDryBul";
  public static final String SOLAR = "HGloHor";
  public static final long YEAR_SECONDS = 365 * 86_400L;
  private static final String USED =
      OUTDOOR + "|" + SOLAR + "|(Price|Emissions)ElectricPower.*|(Lower|Upper)Setp\\[.*";

  /**
   * Asks in a test of its own, which is stopped again.
   *
   * @param timePeriod empty for none
   */
  public static BoptestCase survey(
      BoptestService service, String name, String timePeriod, long intervalSeconds) {
    BoptestSession test = new BoptestSession(service);
    Runnable stop = OpenPlants.add(test::stop);
    try {
      test.select(name);
      Map<String, Port> ports = new LinkedHashMap<>();
      addPorts(test.get("inputs"), Port.Access.EVERY_STEP, ports);
      addPorts(test.get("measurements"), Port.Access.NEVER, ports);
      List<String> points =
          test.get("forecast_points").properties().stream()
              .map(Map.Entry::getKey)
              .filter(point -> point.matches(USED))
              .toList();
      test.initialize(0, 0);
      Map<String, double[]> year =
          test.forecast(points, YEAR_SECONDS - intervalSeconds, intervalSeconds);
      long start =
          timePeriod.isEmpty()
              ? 0
              : test.scenario(Map.of("time_period", timePeriod)).at("/time_period/time").asLong();
      return new BoptestCase(ports, year, intervalSeconds, start);
    } finally {
      stop.run();
    }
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
                PortUnit.named(facts.path("Unit").asText("")),
                facts.path("Minimum").asDouble(Double.NEGATIVE_INFINITY),
                facts.path("Maximum").asDouble(Double.POSITIVE_INFINITY)));
      }
    }
  }

  /** The value that holds at a time. The year repeats, as it does in BOPTEST. */
  public double at(String point, long seconds) {
    return Objects.requireNonNull(year.get(point))[
        (int) (Math.floorMod(seconds, YEAR_SECONDS) / intervalSeconds)];
  }
}
