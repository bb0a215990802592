package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.cli.plan.Home.number;

import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;

/** A battery, the grid and the month's peaks in a room that needs 4 kW. */
class LiveSiteTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final String AT_20 = "--measured=room=20";
  private static final String COLD = "--measured=room=18";
  private static final String BATTERY =
      "--set=battery={capacity_kwh: 10, charge_kw: 3, discharge_kw: 3, efficiency: 0.8, initial_kwh: 5}";
  private static final String DEAR_NOW =
      "--set=price={periods: [{from: '00:00', to: '01:00', value: 0.35}], otherwise: 0.3}";

  private Home home;

  @BeforeEach
  void moveIn(@TempDir Path folder) {
    home = Home.in(folder);
  }

  @ParameterizedTest
  @CsvSource({"2, -1.6, 0", "25%, -2, 0", "unavailable, -3, 1.25"})
  void aPlanSpendsTheMeasuredChargeInTheDearestHour(String charge, double kw, double kwh) {
    Cli plan = home.plan(0, AT_20, BATTERY, DEAR_NOW, "--battery=" + charge);

    assertThat(number(plan, "/battery/kw")).isCloseTo(kw, EXACT);
    assertThat(number(plan, "/steps/0/battery/kwh")).isCloseTo(kwh, EXACT);
    assertThat(number(plan, "/grid/kw")).isCloseTo(4 + kw, EXACT);
    assertThat(plan.err().contains("not measured")).isEqualTo("unavailable".equals(charge));
  }

  @ParameterizedTest
  @CsvSource({"3, false", "9, true"})
  void aBatteryThatIsMeantToCoverTheLoadIsLeftToFollowIt(double dischargeKw, boolean follows) {
    Cli plan =
        home.plan(
            0,
            AT_20,
            BATTERY,
            DEAR_NOW,
            "--set=battery.discharge_kw=" + dischargeKw,
            "--set=comfort.otherwise.max=20",
            "--battery=9");

    assertThat(number(plan, "/battery/kw")).isCloseTo(-Math.min(4, dischargeKw), EXACT);
    assertThat(Home.json(plan).requiredAt("/battery/follows_load").asBoolean()).isEqualTo(follows);
  }

  @Test
  void withoutAReadingTheChargeGoesOnAsPlanned() {
    home.plan(0, AT_20, BATTERY, DEAR_NOW, "--battery=9").succeeded();

    assertThat(home.plan(1, AT_20, BATTERY, DEAR_NOW).succeeded().err())
        .contains("taken to be 5.25 kWh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1 | 5,7 | 7", "2 | 5,7 | 5", "2 | 5,7,today=6 | 6", "3 | 8,7,6.5 | 6.5"})
  void aColdRoomIsHeatedUpToWhatTheMonthsPeaksAlreadyPayFor(int count, String peaks, double kw) {
    Cli plan =
        home.plan(
            0, COLD, "--set=peak_price={price: 3000, count: " + count + "}", "--peaks=" + peaks);

    assertThat(number(plan, "/first_move/heat")).isCloseTo(kw, EXACT);
  }

  @Test
  void theUnmeteredPartOfAnHourCountsAtThePeak() {
    Cli plan =
        home.plan(
            0.75,
            COLD,
            "--set=step_minutes=15",
            "--set=peak_price={price: 3000, minutes: 60}",
            "--peaks=5");

    assertThat(number(plan, "/first_move/heat")).isCloseTo(5, EXACT);
  }

  @Test
  void aBaseLoadOverTheLimitGetsAPlanAndAWarning() {
    Cli plan = home.plan(0, COLD, "--set=grid={import_kw: 2}", "--set=base_load=3");

    assertThat(number(plan, "/first_move/heat")).isZero();
    assertThat(plan.err()).contains("grid.import_kw by 1");
  }

  @Test
  void slipsAreNamed() {
    home.plan(0, AT_20, "--battery=5").refused("--battery", "no battery");
    home.plan(0, AT_20, BATTERY, "--battery=55").refused("10 kWh", "55%");
    home.plan(0, AT_20, "--peaks=-1").refused("--peaks", "from 0 up");
  }
}
