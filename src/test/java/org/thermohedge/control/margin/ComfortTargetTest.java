package org.thermohedge.control.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.columns.Detail;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Runs;

class ComfortTargetTest {
  private static final int WEEKS = 8;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          office        | type: nominal, horizon: 3 | 0.5 | forecast.error=high
          office        | type: nominal, horizon: 3 | 10  | comfort.penalty=0
          mismatch      | type: nominal, horizon: 6 | 2   | estimator.noise=0.2
          mismatch      | type: thermostat          | 1   | estimator.offset=false
          summer-office | type: thermostat          | 2   | forecast.error=low
          """)
  void eightWeeksEndWithinAFifthOfTheTarget(
      String scenario, String controller, double target, String assignment) {
    ControllerRun run = run(scenario, controller, target, assignment);

    assertThat(run.indicators().discomfortKh()).isCloseTo(WEEKS * target, withinPercentage(20));
    assertThat(run.warnings()).noneMatch(warning -> warning.contains("discomfort_target"));
  }

  @Test
  void aHedgeThatIsTooCarefulGetsANegativeMargin() {
    ControllerRun run = run("office", "type: robust, horizon: 3", 2, "forecast.error=none");

    assertThat(run.indicators().discomfortKh()).isCloseTo(WEEKS * 2, withinPercentage(20));
    assertThat(margins(run, "room_min")[1000]).isNegative();
    assertThat(margins(run, "room_max")).containsOnly(0);
  }

  @Test
  void withNoPenaltyAPeakChargeDoesNotKeepThePlanFromHeating() {
    ControllerRun run =
        run("office", "type: nominal, horizon: 3", 5, "comfort.penalty=null", "peak_price=15");

    assertThat(run.indicators().discomfortKh()).isCloseTo(WEEKS * 5, withinPercentage(20));
  }

  @Test
  void aHeaterThatIsTooSmallWindsNothingUpAndTheRunSaysSo(@TempDir Path folder) throws IOException {
    String house = Files.readString(Path.of("scenarios/plain-cop-house.yaml"));
    Path weak = Files.writeString(folder.resolve("weak.yaml"), house.replace("max: 9", "max: 4"));

    ControllerRun run = run("house", "type: thermostat", 2, "building=" + weak);

    assertThat(run.indicators().discomfortKh()).isGreaterThan(100);
    assertThat(Arrays.stream(margins(run, "room_min")).max().orElseThrow()).isLessThan(0.7);
    assertThat(run.warnings())
        .anySatisfy(
            warning ->
                assertThat(warning).contains("is not reached", "equipment could do no more"));
  }

  @Test
  void sensorNoiseIsNotTakenForDiscomfort() {
    Random random = new Random(1);
    double truth = 0;
    double plain = 0;
    double corrected = 0;
    for (int i = 0; i < 100_000; i++) {
      double excess = -0.1 + 0.1 * random.nextGaussian();
      double reading = excess + 0.07 * random.nextGaussian();
      truth += Math.max(0, excess);
      plain += Math.max(0, reading);
      corrected += NoisySensor.violationKelvin(reading, 0.07);
    }

    assertThat(plain).isGreaterThan(1.6 * truth);
    assertThat(corrected).isCloseTo(truth, withinPercentage(10));
  }

  @Test
  void aTargetThatCannotBeAimedAtIsRefused() {
    assertThatThrownBy(() -> run("office", "type: optimum", 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no margins to move");
    assertThatThrownBy(() -> run("office", "type: nominal", 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("above 0");
  }

  private static double[] margins(ControllerRun run, String limit) {
    return run.steps().stream()
        .mapToDouble(step -> step.details().get(Detail.MARGIN.of(limit)))
        .toArray();
  }

  private static ControllerRun run(String scenario, String keys, double target, String... more) {
    String controllers = "controllers=[{name: c, " + keys + ", discomfort_target: " + target + "}]";
    return Runs.one(
        Path.of("scenarios", scenario + ".yaml"),
        "c",
        Stream.concat(Stream.of(controllers, "period.days=" + 7 * WEEKS), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aSlowFloorThatIsFlatOutEachMorningStillGetsItsMargin() {
    ControllerRun run =
        run(
            "house",
            "type: thermostat, preheat_hours: 0",
            2,
            "comfort={occupied: {from: '07:00', to: '22:00', min: 20.5, max: 26}, otherwise: {min: 19, max: 26}}");

    assertThat(run.indicators().discomfortKh()).isCloseTo(WEEKS * 2, withinPercentage(20));
  }

  @ParameterizedTest
  @CsvSource({"type: thermostat", "'type: nominal, horizon: 12, tail: true'"})
  void aMarginThatOneColdDayLiftedComesDownInDays(String controller) {
    ControllerRun run =
        run(
            "house",
            controller,
            1,
            "initial_state=[18.5, 19, 17]",
            "period.days=10",
            "comfort={otherwise: {min: 20, max: 24}}",
            "forecast.error=low");

    double[] kelvin = margins(run, "room_min");
    assertThat(kelvin[36]).isGreaterThan(0.8);
    assertThat(kelvin[6 * 24]).isLessThan(0.45);
    assertThat(Indicators.of(run.steps().subList(48, 240)).discomfortKh()).isLessThan(1);
  }

  @Test
  void aColdStartThatSpendsTheAllowanceIsNamed() {
    ControllerRun run = run("house", "type: thermostat", 1, "initial_state=[15, 15, 15]");

    assertThat(run.warnings()).anyMatch(warning -> warning.contains("in the first two days"));
  }
}
