package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.Fixtures;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.Readings;
import org.thermohedge.time.TimeGrid;

/** Figures that were computed from the publishers' files without this product. */
class RealFilesTest {
  private static SeriesFile read(String name, Quantity quantity, String column) {
    return SeriesFile.read(Fixtures.realData(name), quantity, Written.PLAIN.withColumn(column));
  }

  @Test
  void chicagosFirstRowIsAtOneInStandardTime() {
    SeriesFile file = read("weather/chicago_tmy3.epw", Quantity.TEMPERATURE, null);
    assertThat(file.onto(Written.grid("2025-01-01T01:00-06:00", 60, 1), notice -> {})[0])
        .isEqualTo(-12.2);
  }

  @Test
  void pvgissEpwHasTheRowsOfItsCsvInUtc() {
    TimeGrid noon = Written.grid("2025-01-10T12:00Z", 60, 1);
    String name = "weather/pvgis_45n_8e.epw";
    assertThat(read(name, Quantity.IRRADIANCE, null).onto(noon, notice -> {})).containsExactly(205);
    assertThat(read(name, Quantity.TEMPERATURE, null).onto(noon, notice -> {}))
        .containsExactly(8.45);
  }

  @Test
  void berlinBeginsOnItsFirstDay() {
    assertThat(Written.first(read("weather/open_meteo_berlin.csv", Quantity.TEMPERATURE, null)))
        .isEqualTo("2024-04-16T00:00:00Z");
  }

  @Test
  void smardHasItsNegativeHours() {
    assertThat(
            Arrays.stream(
                    read("prices/smard_2024.csv", Quantity.PRICE, "Deutschland")
                        .readings()
                        .values())
                .filter(price -> price < 0))
        .hasSize(457);
  }

  @Test
  void sonderborgLacks41ObservationsAndAtMost15InARow() {
    List<Readings.Gap> gaps =
        read("forecasts/dmi_2010-11_observed.csv", Quantity.TEMPERATURE, null).readings().gaps();
    DoubleSummaryStatistics hours =
        gaps.stream().mapToDouble(Readings.Gap::hours).summaryStatistics();
    assertThat(hours.getSum()).isEqualTo(41);
    assertThat(hours.getMax()).isEqualTo(15);
  }

  @Test
  void sonderborgsForecastsAreTheSameInBothFormsAndErrAsPublished() {
    List<ForecastIssue> issues =
        ForecastFile.read(
                Fixtures.realData("forecasts/dmi_2010-11_forecast.csv"),
                Quantity.TEMPERATURE,
                Written.PLAIN,
                null)
            .issues();
    assertThat(issues).hasSize(76 * 24);
    List<ForecastIssue> wide =
        ForecastFile.read(
                Fixtures.realData("forecasts/dmi_2010-11_temperature_wide.csv"),
                Quantity.TEMPERATURE,
                Written.PLAIN,
                null)
            .issues();
    assertThat(wide)
        .extracting(RealFilesTest::spelt)
        .isEqualTo(issues.stream().map(RealFilesTest::spelt).toList());
    SeriesFile observed = read("forecasts/dmi_2010-11_observed.csv", Quantity.TEMPERATURE, null);
    assertThat(rmse(issues, observed, 1)).isCloseTo(1.2, within(0.05));
    assertThat(rmse(issues, observed, 24)).isCloseTo(1.3, within(0.05));
  }

  private static String spelt(ForecastIssue issue) {
    return issue.issued()
        + Arrays.toString(issue.validEpochSeconds())
        + Arrays.toString(issue.values());
  }

  @Test
  void newYorksErrorGrowsWithTheLead() {
    Path file = Fixtures.realData("forecasts/nyc_2023-24_forecast.csv");
    List<ForecastIssue> issues =
        ForecastFile.read(file, Quantity.TEMPERATURE, Written.PLAIN, null).issues();
    SeriesFile analysis = read("forecasts/nyc_2023-24_analysis.csv", Quantity.TEMPERATURE, null);
    assertThat(rmse(issues, analysis, 1)).isCloseTo(1.0, within(0.05));
    assertThat(rmse(issues, analysis, 24)).isCloseTo(2.15, within(0.005));
    assertThat(Inspection.of(file, null, Written.PLAIN).gaps())
        .extracting(Inspection.MissingStretch::hours)
        .containsExactly(6.0, 6.0, 6.0, 6.0, 6.0);
    assertThat(analysis.readings().gaps()).extracting(Readings.Gap::hours).containsExactly(1.0);
  }

  private static double rmse(List<ForecastIssue> issues, SeriesFile observed, int leadHours) {
    return Math.sqrt(
        issues.stream()
            .mapToDouble(
                issue -> {
                  Instant valid = issue.issued().plusSeconds(3600L * leadHours);
                  double forecast =
                      issue
                          .values()[
                          Arrays.binarySearch(issue.validEpochSeconds(), valid.getEpochSecond())];
                  return Math.pow(
                      observed.history(new TimeGrid(valid, Duration.ofHours(1), 1))[0] - forecast,
                      2);
                })
            .filter(Double::isFinite)
            .average()
            .orElseThrow());
  }
}
