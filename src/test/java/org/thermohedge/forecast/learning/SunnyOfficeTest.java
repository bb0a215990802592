package org.thermohedge.forecast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.Fixtures;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

class SunnyOfficeTest {
  /** A prototype on SciPy has 1788.3 for perfect, and regrets of 112.1 for the margin and 70.8. */
  @Test
  void onRealForecastsSimilarHoursLeaveAtMostSevenTenthsOfTheBestMarginsRegret() {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                Fixtures.reference("sunny/office.json"),
                "weather.file=" + Fixtures.realData("forecasts/dmi_2010-11_observed.csv"),
                "forecast.file=" + Fixtures.realData("forecasts/dmi_2010-11_forecast.csv"),
                "solar.forecast={file: "
                    + Fixtures.realData("forecasts/dmi_2010-11_solar_forecast.csv")
                    + "}",
                "uncertainty.learn={sources: [outdoor, solar], similar: true}",
                "controllers=[{type: perfect, horizon: 6}, {type: nominal, horizon: 6, margin: 0.2}, {type: wasserstein, horizon: 6, epsilon: 0}]"),
            1);
    double[] totals = runs.stream().mapToDouble(run -> run.indicators().total(2)).toArray();

    assertThat(totals[0]).isCloseTo(1788.3, within(1.0));
    assertThat(totals[2] - totals[0]).isLessThan(78).isLessThan(0.7 * (totals[1] - totals[0]));
  }
}
