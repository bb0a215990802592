package org.thermohedge.cli.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;

class SeveralZonesTest {
  /** The building of {@link #log}, with most sizes wrong by a factor of 1.5 to 2. */
  private static final String GUESS =
      """
      floor_area: 150
      nodes: [{name: shop, capacity: 8}, {name: store, capacity: 5}, {name: water, capacity: 0.3}]
      links:
        - {between: [outdoor, shop], conductance: 0.1}
        - {between: [store, outdoor], conductance: 0.15}
        - {between: [shop, store], conductance: 0.5}
        - {between: [water, store], conductance: 0.002}
      zones: [shop, store]
      tanks: [water]
      inputs:
        - {name: front, heats: shop, max: 9, cop: {-7: 2.5, 7: 4}}
        - {name: back, heats: store, max: 4}
        - {name: boiler, heats: water, max: 2}
      """;

  @TempDir Path folder;

  /** Two rooms, by Euler's method in minutes. People may warm the shop on weekdays from 8 to 18. */
  private Path log(double peopleKw) throws IOException {
    Random random = new Random(1);
    StringBuilder log = new StringBuilder("time,shop (°C),store (°C),out,a (kW),b (kW)\n");
    double shop = 20;
    double store = 18;
    double[] kw = {6, 0};
    for (int hour = 0; hour < 24 * 10; hour++) {
      LocalDateTime time = LocalDateTime.of(2025, 1, 8, 0, 0).plusHours(hour);
      double outdoor = 3 + 3 * Math.sin(hour * Math.PI / 12) + 4 * Math.sin(hour / 23.0);
      kw[0] = random.nextInt(4) == 0 ? 6 - kw[0] : kw[0];
      kw[1] = random.nextInt(4) == 0 ? 3 - kw[1] : kw[1];
      boolean open =
          time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 8 && time.getHour() < 18;
      log.append(
          String.format(
              Locale.ROOT,
              "%s,%.2f,%.2f,%.2f,%s,%s%n",
              time,
              shop + 0.03 * random.nextGaussian(),
              store + 0.03 * random.nextGaussian(),
              outdoor,
              kw[0],
              kw[1]));
      for (int minute = 0; minute < 60; minute++) {
        double across = 0.3 * (shop - store);
        shop += (kw[0] + (open ? peopleKw : 0) - across - 0.2 * (shop - outdoor)) / 4 / 60;
        store += (kw[1] + across - 0.1 * (store - outdoor)) / 8 / 60;
      }
    }
    return Files.writeString(folder.resolve("log.csv"), log);
  }

  private Cli identify(Path log, String options) {
    Stream<Object> usual = Stream.of("identify", log, "--json", "--out", folder.resolve("m.yaml"));
    Stream<String> own =
        Stream.of(options.split(" ")).map(word -> word.replace("DIR", folder.toString()));
    return Cli.run(Stream.concat(usual, own).toArray());
  }

  private static JsonNode json(Cli run) throws IOException {
    return new ObjectMapper().readTree(run.succeeded().out());
  }

  private static void assertFinds(JsonNode found, double percent, Map<String, Double> truth) {
    Map<String, Double> sizes = new HashMap<>();
    found
        .get("parameters")
        .forEach(one -> sizes.put(one.get("name").asText(), one.get("value").asDouble()));
    assertThat(sizes).containsKeys(truth.keySet().toArray(String[]::new));
    truth.forEach(
        (name, size) ->
            assertThat(sizes.get(name)).as(name).isCloseTo(size, withinPercentage(percent)));
  }

  @Test
  void oneFitFindsBothRoomsTheirWallAndTheOpeningHours() throws IOException {
    Cli run = identify(log(2), "--indoor shop --indoor store --outdoor out --heat a --heat b");

    assertThat(json(run).get("order").asInt()).isEqualTo(2);
    assertFinds(
        json(run),
        3,
        Map.of(
            "capacity shop", 4.0,
            "capacity store", 8.0,
            "conductance shop-store", 0.3,
            "conductance store-outdoor", 0.1,
            "gain 08:00-18:00 mon-fri shop", 2.0));
    assertThat(run.err()).contains("1 of 5", "5 of 5").doesNotContain("Warning");
  }

  @Test
  void aUsersModelIsCalibratedAlsoInTheRoomThatHasNoSensor() throws IOException {
    Files.writeString(folder.resolve("guess.yaml"), GUESS);
    Cli run =
        identify(
            log(0), "--model DIR/guess.yaml --indoor shop --outdoor out --heat back=b --heat a");

    assertFinds(
        json(run),
        5,
        Map.of("capacity shop", 4.0, "capacity store", 8.0, "conductance shop-store", 0.3));
    assertThat(run.err()).contains("back=b, front=a");
    assertThat(folder.resolve("m.yaml"))
        .content()
        .contains(
            "floor_area: 150",
            "cop: {-7: 2.5, 7: 4}",
            "capacity: 0.3}",
            "tanks: [water]",
            "boiler");
  }

  @Test
  void columnsThatFitNoZoneOrInputAreRefused() throws IOException {
    Files.writeString(folder.resolve("guess.yaml"), GUESS);
    Files.writeString(
        folder.resolve("cellar.yaml"), GUESS.replace("[store, outdoor]", "[store, ground]"));
    Path log = log(0);

    identify(log, "--indoor shop --indoor store --outdoor out --heat a --heat b --heat a")
        .refused("n-th");
    identify(log, "--model DIR/guess.yaml --indoor hall=shop --outdoor out --heat a")
        .refused("hall=shop", "\"store\"");
    identify(log, "--model DIR/cellar.yaml --indoor shop --outdoor out --heat a")
        .refused("--ground");
  }

  @Test
  void anOfficeFromElsewhereIsPredictedADayAheadInBothZones() throws IOException {
    JsonNode found =
        json(
            Cli.run(
                "identify",
                Fixtures.realData("buildings/boptest_office.csv"),
                "--indoor=north",
                "--indoor=south",
                "--outdoor=outdoor",
                "--solar=sunshine",
                "--heat=valve north",
                "--heater-kw=55",
                "--heat=valve south",
                "--heater-kw=46",
                "--json",
                "--out",
                folder.resolve("m.yaml")));

    assertThat(found.get("zones")).hasSize(2);
    assertThat(found.get("rmse_horizon").asDouble()).isPositive().isLessThan(0.35);
  }
}
