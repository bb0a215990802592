package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.samples.SamplesFile;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.ForecastIssue;

/** Forecast archives and error samples. In these texts "|" ends a line. */
class OtherTablesTest {
  @TempDir Path folder;

  private Path file(String text) {
    return Written.in(folder, text.replace('|', '\n').replaceAll("@(\\d)", "2025-01-13T0$1:00Z"))
        .file();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "issued,valid,temperature|@1,@3,4|@0,@2,2|@0,@1,1|@1,@2,|@0,@1,1",
        "Temp (°F);Valid time;Model run|33,8;@1;@0|35,6;@2;@0|39,2;@3;@1",
        "@1,@0,1|@2,@0,2|@3,@1,4",
        "init_time,lead_hours,t2m|@0,1,1|@0,2,2|@1,2,4",
        "valid,lead (min),temp|@1,60,1|@2,120,2|@3,120,4",
        "issued,valid,lead,value|@0,@1,1,1|@0,@2,2,2|@1,@3,2,4",
        "t,k1,k2|@0,1,2|@1,NA,4",
        "issued,1,2|@0,1,2|@1,,4",
        "+2h,+1h,issued|2,1,@0|4,,@1",
        "t,temp.k1,temp.k2,wind.k1,wind.k2|@0,1,2,9,9|@1,,4,9,9"
      })
  void everyFormOfArchiveGivesTheSameForecasts(String text) {
    List<ForecastIssue> issues =
        ForecastFile.read(file(text), Quantity.TEMPERATURE, Written.PLAIN, null).issues();
    long start = Instant.parse("2025-01-13T00:00:00Z").getEpochSecond();
    assertThat(issues)
        .extracting(issue -> issue.issued().getEpochSecond())
        .containsExactly(start, start + 3600);
    assertThat(issues.get(0).validEpochSeconds()).containsExactly(start + 3600, start + 7200);
    assertThat(issues.get(0).values()).containsExactly(new double[] {1, 2}, within(1e-9));
    assertThat(issues.get(1).validEpochSeconds()).containsExactly(start + 10_800);
    assertThat(issues.get(1).values()).containsExactly(new double[] {4}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "issued,valid,solar|@0,@1,100|@0,@2,200|@1,@2,300",
        "issued,valid,temperature,ghi|@0,@1,1,100|@0,@2,2,200|@1,@2,3,300",
        "issued,lead,radiation (J/cm2)|@0,1,36|@0,2,72|@1,1,108",
        "t,k1,k2|@0,100,200|@1,300,",
        "t,temp.k1,temp.k2,solar.k1,solar.k2|@0,1,2,100,200|@1,3,,300,"
      })
  void anArchiveMayHoldSunshineAloneOrBesideTheTemperature(String text) {
    assertThat(ForecastFile.read(file(text), Quantity.IRRADIANCE, Written.PLAIN, null).issues())
        .flatExtracting(issue -> Arrays.stream(issue.values()).mapToObj(Math::round).toList())
        .containsExactly(100L, 200L, 300L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"issued,valid,temperature|@0,@1,1|@1,@2,2", "t,temp.k1,temp.k2|@0,1,2"})
  void forecastTemperaturesAreNotTakenForSunshine(String text) {
    assertThatThrownBy(
            () -> ForecastFile.read(file(text), Quantity.IRRADIANCE, Written.PLAIN, null))
        .hasMessageContaining("clearly the irradiance");
  }

  @Test
  void aPlainTableIsOneForecastIfItsTimeOfIssueIsGiven() {
    Instant now = Instant.parse("2025-01-13T01:00:00Z");
    List<ForecastIssue> issues =
        ForecastFile.read(file("time,temp|@1,1|@2,2"), Quantity.TEMPERATURE, Written.PLAIN, now)
            .issues();
    assertThat(issues).extracting(ForecastIssue::issued).containsExactly(now);
    assertThat(issues.get(0).validEpochSeconds()).startsWith(now.getEpochSecond());
    assertThat(issues.get(0).values()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "outdoor_0,outdoor_1,solar_0,solar_1|0.5,-1,200,-300|1,2,0,10",
        "solar.k2,k1,solar.k1,k2|-300,0.5,200,-1|10,1,0,2",
        "source,k0,k1|outdoor,0.5,-1|solar,200,-300|outdoor,1,2|solar,0,10",
        "sample,source,k0,k1|7,outdoor,0.5,-1|8,outdoor,1,2|8,solar,0,10|7,solar,200,-300"
      })
  void columnsOrRowsOfSamplesMayNameTheirSource(String text) {
    SamplesFile samples = SamplesFile.read(file(text));
    assertThat(samples.bySource().get("outdoor")).isDeepEqualTo(new double[][] {{0.5, -1}, {1, 2}});
    assertThat(samples.bySource().get("solar"))
        .isDeepEqualTo(new double[][] {{200, -300}, {0, 10}});
    assertThat(samples.weights()).containsExactly(0.5, 0.5);
    assertThat(Inspection.of(file(text), null, Written.PLAIN).facts()).containsEntry("samples", 2);
  }

  @Test
  void eachForecastHasItsOwnRepeatedHour() {
    Path file =
        file(
            "issued,valid,temp|?00:00,?02:00,1|?00:00,?02:00,2|?00:00,?03:00,3|?01:00,?02:00,4|?01:00,?02:00,5|?01:00,?03:00,6"
                .replace("?", "2024-10-27 "));
    long first = Instant.parse("2024-10-27T00:00:00Z").getEpochSecond();
    assertThat(
            ForecastFile.read(
                    file,
                    Quantity.TEMPERATURE,
                    ReadOptions.defaults(ZoneId.of("Europe/Berlin"), "forecast."),
                    null)
                .issues())
        .hasSize(2)
        .allSatisfy(
            issue -> {
              assertThat(issue.validEpochSeconds())
                  .containsExactly(first, first + 3600, first + 7200);
              assertThat(issue.values()).isSorted();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "issued,valid,temp|@0,@1,1|@0,@1,2> :3: the time",
        "issued,valid,temp|@1,@0,1|@2,@1,2> Swap",
        "time,temp|@0,1|@1,2> is not an archive of forecasts",
        "t,a.k1,a.k2,b.k1,b.k2|@0,1,2,3,4> weather.column"
      })
  void aDoubtfulArchiveIsRefused(String text, String message) {
    assertThatThrownBy(
            () -> ForecastFile.read(file(text), Quantity.TEMPERATURE, Written.PLAIN, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,-1|1,2|0,0.25",
        "k0,k1|0.5,-1|1,2|0,0.25|Mean,0.4",
        "k0,k1|-,-|0.5,-1|1,2|0,0.25",
        "k1;k0|-1;0,5|2;1|0,25;0",
        ",0,1|0,0.5,-1|1,1,2|2,0,0.25",
        ",k0,k1|7,0.5,-1|3,1,2|9,0,0.25",
        "Unnamed: 0,k0,k1|0,0.5,-1|1,1,2|2,0,0.25",
        "0,1|0.5,-1|1,2|0,0.25",
        "0,0.5,-1|1,1,2|2,0,0.25",
        "issued,h1,h2,note|@0,0.5,-1,a|@1,1,2,b|@2,0,0.25,c"
      })
  void headersAndIndexColumnsAreNotTakenForErrors(String text) {
    SamplesFile samples = SamplesFile.read(file(text));
    assertThat(samples.bySource().get("outdoor"))
        .isDeepEqualTo(new double[][] {{0.5, -1}, {1, 2}, {0, 0.25}});
    assertThat(samples.weights()).containsExactly(1 / 3.0, 1 / 3.0, 1 / 3.0);
  }

  @Test
  void weightsAreNormalised() {
    SamplesFile samples = SamplesFile.read(file("k0,Weight,k1|1,3,2|3,1,4"));
    assertThat(samples.bySource().get("outdoor")).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    assertThat(samples.weights()).containsExactly(0.75, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "k0,k1|1,2|3> :3:",
        "k0,k1|1,2|NaN,3> :3:",
        "k0,k1|1,2|a,b|3,4> :3:",
        "k0,k1,weight|1,2,-1> is not a weight",
        "k0,k1,weight|1,2,0> only weights of 0",
        "k0,k1,k3|1,2,3> to \"k3\"",
        "source,k0,k1|outdoor,1,2|solar,1,2|outdoor,1,2> a row for each source",
        "source,k0,k1|outdoor,1,2|wind,1,2> :3: \"wind\"",
        "k0,k1,solar_0|1,2,3> more steps of one source",
        "k0,k1,score|1,2,3> \"score\""
      })
  void damagedSamplesAreRefused(String text, String message) {
    assertThatThrownBy(() -> SamplesFile.read(file(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
