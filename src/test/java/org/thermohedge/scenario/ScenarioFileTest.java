package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.input.BadInputException;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Setup;

class ScenarioFileTest {
  @TempDir private Path folder;

  private static Setup office(String... assignments) {
    return Runs.open(Runs.OFFICE, assignments).load().setup();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          controllers.robust.horizn=3 | controllers[3].horizn is not a known key. Did you mean "horizon"?
          controllers.robst.horizon=3 | no controller is named "robst". Did you mean "robust"?
          controllers.robust.type=robast | Did you mean "robust"?
          controllers.robust.horizon=0 | must be a whole number from 1 up, not "0"
          controllers=[{type: kl, rho: 1, committed: 1, search: mincut}] | controllers[0]: The mincut search does not apply
          controllers.robust.horizon=1e9 | past the limit of 1,000 steps in a horizon
          controllers.robust.committed=13 | from 1 to 12
          controllers.robust.name=KL | second controller named "kl"
          controllers.kl.rho=null | rho is missing
          controllers.kl.rho=-1 | must be 0 or more
          controllers=[{type: kl, rho: 1, branching: 24}] | past the limit of 10,000 KL branches
          controllers=[] | lists no controller
          building=ofice | Did you mean "office"?
          building=nowhere.yaml | nowhere.yaml, which does not exist
          step_minutes=15 | cannot run at 15
          timezone=Europe/Berlim | Did you mean "Europe/Berlin"?
          period.start=13.1.2025 | must be a date and time such as
          period.days=1e7 | steps in a run
          period.days=0.01 | shorter than one step
          period.days=400 | synthetic-weather.csv
          initial_state=[20, 20] | has 2 entries but needs 4
          weather.file=missing.csv | missing.csv, which does not exist
          weather.ground=null | weather.ground is missing, and the building or the plant exchanges heat with the ground. Give it the ground's temperature, in °C
          comfort.penalty=null | comfort.penalty is missing, and the controller thermostat needs it, having no discomfort_target. Give it the price of discomfort, per kelvin-hour
          price=null | price is missing. Give it the price of electricity, per kWh
          forecast=null | needs either "file"
          price=cheap | a number such as 0.3
          price={fil: a.csv} | Did you mean "file"?
          comfort.occupied.max=20 | at least its min, 21
          comfort.occupied.from=25:00 | a time of day
          comfort.occupied.days=weekdys | Did you mean "weekdays"?
          comfort.zones.rom.otherwise.min=3 | Did you mean "room"?
          uncertainty.subsets.0.probability=0.4 | sum to 0.9
          uncertainty.subsets.0.probability=null | is needed by the controller kl
          uncertainty.subsets.0.min=1 | at least its min, 1
          uncertainty.subsets.2.min=1 | Number its 2 items from 0
          uncertainty.subsets.1={min: [0], max: [1], probability: 0.5} | mixes intervals with tubes
          uncertainty.subsets=[{min: [0, 0], max: [1, 1]}] | is a tube of 2 steps
          uncertainty.samples=null | needs either "file" or "count"
          uncertainty.samples.count=1e8 | past the limit of 10,000 samples
          uncertainty=null | is needed by the controller robust
          period.days | has no value
          """)
  void badInputIsRefusedWithTheWayOut(String assignment, String message) {
    assertThatThrownBy(() -> office(assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownKeyInAFileIsGivenWithItsLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("s.yaml"), "building: office\n\nperiode:\n  days: 1\n");

    assertThatThrownBy(() -> ScenarioFile.open(file).load())
        .hasMessage(file + ":3: periode is not a known key. Did you mean \"period\"?");
  }

  @ParameterizedTest
  @CsvSource({"2025-03-30, 23", "2025-10-26, 25", "2025-06-01, 24"})
  void aDayFollowsTheLocalClock(String day, int hours) {
    Setup setup = office("timezone=Europe/Berlin", "period={start: " + day + ", days: 1}");

    assertThat(setup.period().count()).isEqualTo(hours);
    assertThat(occupiedHours(setup)).containsExactly(7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18);
  }

  @Test
  void aStartThatTheClockShowsTwiceNeedsItsOffset() {
    assertThatThrownBy(() -> office("timezone=Europe/Berlin", "period.start=2025-10-26T02:30"))
        .hasMessageContaining("show twice");
  }

  @Test
  void aNightBelongsToTheDayOnWhichItStartsAndNotToAHoliday() {
    String night = "comfort.occupied={from: 23:00, to: 01:00, days: [fri], min: 21}";
    Setup usual = office(night);

    // The week starts on a Monday.
    assertThat(IntStream.range(0, 168).filter(step -> occupied(usual, step)).map(step -> step + 1))
        .containsExactly(4 * 24 + 23, 5 * 24, 5 * 24 + 1);
    assertThat(
            occupiedHours(office(night, "comfort.holidays=[{from: 2025-01-16, to: 2025-01-17}]")))
        .isEmpty();
  }

  private static boolean occupied(Setup setup, int step) {
    return setup.surroundings().comfort().get(step).get(0).min() == 21;
  }

  private static int[] occupiedHours(Setup setup) {
    return IntStream.range(0, setup.period().count())
        .filter(step -> occupied(setup, step))
        .map(step -> setup.period().at(step + 1).atZone(setup.timezone()).getHour())
        .toArray();
  }

  @Test
  void aTariffThatChangesInsideAStepCountsForItsShare() {
    double[] prices =
        office(
                "price={periods: [{from: 01:00, to: 02:15, days: sun-mon, value: 0.5}], otherwise: 0.1}")
            .surroundings()
            .tariff()
            .spot()
            .values();

    assertThat(Arrays.copyOf(prices, 4))
        .containsExactly(new double[] {0.1, 0.5, 0.2, 0.1}, within(1e-12));
    assertThat(prices[25]).isEqualTo(0.1);
  }

  @Test
  void theDefaultStateHoldsTheFirstLowerLimit() {
    assertThat(office().initialState()[0]).isCloseTo(15, within(1e-9));
  }

  @Test
  void settingAnArchiveDropsTheErrorModel() {
    Scenario scenario =
        Runs.open(
                Runs.OFFICE,
                "period.days=1",
                "forecast.file=" + Fixtures.reference("closed-loop/forecasts.csv"))
            .load();

    assertThat(scenario.seed()).isEmpty();
    assertThat(scenario.setup().surroundings().weather().outdoor().at(0, 2))
        .containsExactly(-1.44, -1.78);
  }

  @Test
  void aKeyThatATypeIgnoresIsNoticed() {
    assertThat(Runs.open(Runs.OFFICE, "controllers.robust.rho=1").load().notices())
        .anyMatch(notice -> notice.contains("rho has no effect on a controller of type robust"));
  }

  @Test
  void theResolvedScenarioMeansTheSameFromAnotherFolder() throws IOException {
    ScenarioFile original =
        Runs.open(
                Path.of("scenarios/house.yaml"),
                "period.days=1",
                "controllers.margin.name='null: 1.5'",
                "controllers.null: 1.5.margin=2e-1")
            .only(List.of("null: 1.5"));
    Path copy = Files.writeString(folder.resolve("copy.yaml"), original.yaml());

    assertThat(ScenarioFile.open(copy).yaml()).isEqualTo(original.yaml());
    assertThat(Runs.moves(Runs.one(copy, "null: 1.5")))
        .isEqualTo(Runs.moves(Runs.all(original, 1).get(0)));
  }

  @Test
  void anOverrideDropsOnlyTheRivalsThatAreDeclaredBesideItsKey() {
    String yaml =
        Runs.open(
                Runs.OFFICE,
                "forecast.file=a.csv",
                "plant={fmu: a.fmu, parameters: {file: b.txt}}",
                "plant.parameters.count=2")
            .yaml();

    assertThat(yaml).doesNotContain("error:").contains("parameters: {file: b.txt, count: 2}");
  }
}
