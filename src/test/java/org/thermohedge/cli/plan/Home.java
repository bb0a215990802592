package org.thermohedge.cli.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thermohedge.cli.Cli;

/** A folder with a room of 5 kWh/K that needs 4 kW at 0 °C, and its files. */
record Home(Path folder) {
  static final Instant START = Instant.parse("2025-01-31T00:00:00Z");

  static final String ROOM =
      """
      floor_area: 100
      nodes: [{name: room, capacity: 5}]
      links: [{between: [room, outdoor], conductance: 0.2}]
      zones: [room]
      inputs: [{name: heat, heats: room, max: 9}]
      """;

  /** It has a plain table as its forecast, and no weather file. */
  static Home in(Path folder) {
    Home home = new Home(folder);
    home.write("room.yaml", ROOM);
    home.hourly("forecast.csv", "temperature (°C)", 72, hour -> 0);
    home.write(
        "home.yaml",
        """
        building: room.yaml
        forecast: {file: forecast.csv}
        price: 0.3
        comfort: {otherwise: {min: 20, max: 22}, penalty: 10}
        controllers: [{name: mpc, type: nominal, horizon: 6}]
        """);
    return home;
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path hourly(String name, String header, int hours, IntFunction<Object> value) {
    List<String> rows =
        IntStream.range(0, hours).mapToObj(hour -> at(hour) + "," + value.apply(hour)).toList();
    return write(name, "time," + header + "\n" + String.join("\n", rows) + "\n");
  }

  static Instant at(double hour) {
    return START.plusSeconds(Math.round(3600 * hour));
  }

  Path scenario() {
    return folder.resolve("home.yaml");
  }

  Path memory() {
    return folder.resolve("memory.json");
  }

  Cli plan(double hour, String... words) {
    List<Object> all = new ArrayList<>(List.of("plan", scenario(), "--json", "--at=" + at(hour)));
    all.add("--memory=" + memory());
    all.addAll(List.of(words));
    return Cli.run(all.toArray());
  }

  static JsonNode json(Cli plan) {
    try {
      return new ObjectMapper().readTree(plan.succeeded().out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double number(Cli plan, String pointer) {
    return json(plan).requiredAt(pointer).asDouble();
  }
}
