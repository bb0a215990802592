package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.cli.plan.Home.number;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.cli.Cli;

/** The room keeps e^(−0.04) of its distance from where it is heading, at 5 K for each kW. */
class LivePlanTest {
  private static final String HEAT = "/first_move/heat";
  private static final String ROOM = "/state/room";
  private static final String AT_20 = "--measured=room=20";
  private static final Offset<Double> EXACT = within(1e-6);

  private Home home;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
  }

  @Test
  void aPlainForecastAndOneMeasurementAreEnoughAndNowIsTheDefault() {
    Instant before = Instant.now();
    Instant hour = Instant.ofEpochSecond(before.getEpochSecond() / 3600 * 3600);
    home.write(
        "forecast.csv",
        "time,temperature (°C)\n%s,0\n%s,0\n%s,0\n"
            .formatted(hour, hour.plusSeconds(3600), hour.plusSeconds(7200)));

    Cli plan = Cli.run("plan", home.scenario(), "--measured", "20", "--json");

    assertThat(number(plan, HEAT)).isCloseTo(4, EXACT);
    assertThat(OffsetDateTime.parse(Home.json(plan).get("time").asText()).toInstant())
        .isBetween(before.minus(Duration.ofHours(1)), Instant.now());
  }

  @Test
  void aTimeBetweenStepsBelongsToTheStepThatHoldsIt() {
    assertThat(timeOf(AT_20, "--at=2025-01-31T10:07")).isEqualTo("2025-01-31T10:00Z");
    assertThat(timeOf("--state=20", "--at=2025-01-31T11:59:31.5+01:00"))
        .isEqualTo("2025-01-31T10:00Z");
    assertThat(timeOf("--state=20", "--at=2025-01-31T10:07")).isEqualTo("2025-01-31T10:07Z");
  }

  private String timeOf(String told, String at) {
    return Home.json(Cli.run("plan", home.scenario(), told, at, "--json")).get("time").asText();
  }

  @Test
  void pricesAndForecastsThatEndWithinTheHorizonAreExtendedWithANotice() {
    Path today = home.hourly("today.csv", "price (per kWh)", 24, hour -> 0.2 + 0.001 * hour);
    home.hourly("forecast.csv", "temperature (°C)", 25, hour -> 0);

    Cli plan = home.plan(22, AT_20, "--set=price={file: " + today + "}");

    assertThat(number(plan, HEAT)).isCloseTo(4, EXACT);
    assertThat(number(plan, "/steps/3/price")).isCloseTo(0.201, EXACT);
    assertThat(Home.json(plan).get("notices"))
        .filteredOn(notice -> notice.asText().contains("repeat"))
        .hasSize(2);
  }

  @Test
  void whatWasReallyAppliedAndTheOutdoorSensorGoIntoThePrediction() {
    home.plan(0, AT_20).succeeded();

    Cli plan = home.plan(1, "--measured=room=", "--applied=heat=1", "--outdoor=-5");

    assertThat(number(plan, ROOM)).isCloseTo(20 * Math.exp(-0.04), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unavailable", "", "-63.5", "68", "0"})
  void withoutAUsableMeasurementTheModelCarriesOn(String reading) {
    home.plan(0, AT_20).succeeded();

    Cli plan = home.plan(1, "--measured=room=" + reading);

    assertThat(number(plan, HEAT)).isCloseTo(4, EXACT);
    assertThat(plan.err()).contains("room has not been measured for 1 h");
  }

  @Test
  void aFirstCallNeedsAMeasurement() {
    home.plan(0).refused("--measured room=");
    home.plan(0, "--measured=room=68").refused("room cannot be at 68.0 °C");
    assertThat(home.memory()).doesNotExist();
  }

  @Test
  void aRetryCorrectsACallAndALaterOneInTheStepDoesNot() {
    home.plan(0, AT_20).succeeded();
    home.plan(1, "--measured=room=21").succeeded();

    Cli retry = home.plan(1.02, AT_20);
    Cli later = home.plan(1.5, "--measured=room=19");

    assertThat(retry.err()).contains("planned again, and counts once");
    assertThat(number(retry, HEAT)).isCloseTo(4, EXACT);
    assertThat(number(later, HEAT)).isCloseTo(4, EXACT);
  }

  @Test
  void aShortPauseIsBridgedWithTheInputsAsTheyWere() {
    home.plan(0, AT_20).succeeded();

    Cli plan = home.plan(3, "--applied=heat=0");

    assertThat(number(plan, ROOM)).isCloseTo(20 * Math.exp(-3 * 0.04), EXACT);
    assertThat(plan.err()).contains("No call came for 2 h", "bridges");
  }

  @Test
  void afterALongPauseTheFilterStartsAgainAndThePeakIsKept() {
    String peakPrice = "--set=peak_price=1000";
    home.plan(0, AT_20, peakPrice).succeeded();
    home.plan(1, "--measured=room=19.5", "--power=6", peakPrice).succeeded();

    Cli plan = home.plan(12, "--measured=room=18", peakPrice);

    assertThat(plan.err()).contains("No call came for 10 h", "starts again");
    assertThat(number(plan, ROOM)).isCloseTo(18, EXACT);
    assertThat(number(plan, "/offsets/room")).isZero();
    assertThat(number(plan, HEAT)).isCloseTo(6, EXACT);
  }

  @Test
  void slipsAreNamed() {
    home.plan(0, "--measured=rom=20").refused("Did you mean \"room\"?");
    home.plan(0, "--measured=room=20,5").refused("\"20,5\" is not a number");
    home.plan(0, AT_20, AT_20).refused("room twice");
    home.plan(0, AT_20, "--applied=heat=4000").refused("runs from 0 to 9");
    home.plan(0, AT_20, "--power=1500").refused("Give it in kW");
    home.plan(0, AT_20, "--offsets=1").refused("belongs to --state");
    home.plan(0, AT_20, "--set=controllers=[{type: optimum}]").refused("whole period");
  }

  @Test
  void aGoodReadingOverrulesAWrongFirstOne() {
    home.plan(0, "--measured=room=0").succeeded();

    Cli plan = home.plan(1, AT_20);

    assertThat(plan.err()).contains("starts again from this reading");
    assertThat(number(plan, HEAT)).isCloseTo(4, EXACT);
  }
}
