package org.thermohedge.cli.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;

/** A home with one meter for a heat pump's heating and hot water, a flow sensor and PV. */
class HomeLogTest {
  private static final int DAYS = 8;
  private static final double STEP_HOURS = 1 / 3.0;
  private static final double CAPACITY = 12;
  private static final double LOSS = 0.2;
  private static final double EMITTER = 0.4;
  private static final double APERTURE = 4;

  /** The pump has this COP at 7 °C and 35 °C, and else the typical one's shape. */
  private static final double RATED_COP = 4.5;

  @TempDir Path folder;
  private double heatingKwhPerDay;

  @BeforeEach
  void writeLog() throws IOException {
    Random random = new Random(1);
    StringBuilder log =
        new StringBuilder("time,living,garden,pump (kWh),flow_temperature,pv (W)\n");
    double room = 21;
    double meter = 1200;
    double shift = 0;
    for (int k = 0; k < DAYS * 24 / STEP_HOURS; k++) {
      double hours = k * STEP_HOURS;
      double outdoor = 2 + 3 * Math.sin((hours - 9) * Math.PI / 12) + 3 * Math.sin(hours / 30);
      double sun =
          Math.max(0, -Math.cos(hours * Math.PI / 12) - 0.4) * (400 + 250 * Math.sin(hours / 17));
      shift = k % 15 == 0 ? 8 * random.nextDouble() - 4 : shift;
      boolean hotWater = k % 25 < 3;
      double flow = hotWater ? 55 : 31 - 0.5 * outdoor + shift;
      double heat = hotWater ? 0 : EMITTER * (flow - room);
      double cop = RATED_COP / 5.14 * (4.39 + 0.15 * (outdoor - 2) - 0.093 * (flow - 35));
      log.append(
          String.format(
              Locale.ROOT,
              "%s,%.2f,%.1f,%.2f,%.1f,%.0f%n",
              Instant.parse("2025-02-01T00:00:00Z").plusSeconds(1200L * k),
              room + 0.03 * random.nextGaussian(),
              outdoor,
              meter,
              flow,
              6 * sun));
      meter += (hotWater ? 5 : heat) / cop * STEP_HOURS;
      heatingKwhPerDay += heat / cop * STEP_HOURS / DAYS;
      room += STEP_HOURS * (heat + APERTURE * sun / 1000 - LOSS * (room - outdoor)) / CAPACITY;
    }
    Files.writeString(folder.resolve("log.csv"), log);
  }

  private Cli identify(String options) {
    Stream<Object> usual =
        Stream.of(
            "identify", folder.resolve("log.csv"), "--json", "--out", folder.resolve("m.yaml"));
    return Cli.run(
        Stream.concat(usual, Stream.of(("--indoor living --outdoor garden " + options).split(" ")))
            .toArray());
  }

  @Test
  void theMeterTheFlowAndThePvGiveTheHouseAndItsPump() throws IOException {
    Cli run = identify("--electricity pump --flow flow --pv pv --pv-kw 6 --cop 4.5").succeeded();
    JsonNode found = new ObjectMapper().readTree(run.out());

    assertThat(run.err()).contains("taken for hot water").doesNotContain("Warning");
    assertThat(found.get("heat_loss_kw_per_k").asDouble()).isCloseTo(LOSS, withinPercentage(3));
    assertThat(found.at("/parameters/0/value").asDouble()).isCloseTo(CAPACITY, withinPercentage(5));
    assertThat(found.at("/parameters/2/value").asDouble()).isCloseTo(APERTURE, withinPercentage(5));
    assertThat(found.at("/inputs/0/emitter").asDouble()).isCloseTo(EMITTER, withinPercentage(5));
    assertThat(found.at("/inputs/0/cop_by_flow/30/15").asDouble())
        .isCloseTo(RATED_COP / 5.14 * (4.39 + 0.15 * 13 + 0.093 * 5), withinPercentage(0.1));
    assertThat(found.get("energy_kwh_per_day").asDouble())
        .isCloseTo(heatingKwhPerDay, withinPercentage(2));
  }

  @Test
  void optionsThatContradictEachOtherOrTheirColumnsAreRefused() {
    identify("--heat flow").refused("temperature", "--flow", "--electricity");
    identify("--electricity flow").refused("temperature", "--electricity-unit");
    identify("--electricity pump --flow pump").refused("no temperature of heating water");
    identify("--electricity pump --solar pv").refused("PV system", "--pv");
    identify("--electricity pump --pv pv --solar pv").refused("only one");
    identify("--electricity pump --heat pv --cop 4").refused("Leave out --cop");
    identify("--electricity pump --cop 45").refused("--cop must be");
    identify("--electricity pump --pv-kw 4").refused("--pv-kw needs --pv");
    identify("--electricity pump --indoor living").refused("named twice");
    assertThat(folder.resolve("m.yaml")).doesNotExist();
  }
}
