package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

class InspectCommandTest {
  private static final Path TABLES = Path.of("src/test/resources/faults/tables");

  @TempDir Path folder;

  private static JsonNode inspect(Object... args) throws IOException {
    return new ObjectMapper()
        .readTree(
            Cli.run(Stream.concat(Stream.of("inspect", "--json"), Arrays.stream(args)).toArray())
                .succeeded()
                .out());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("météo 1.csv"), text);
  }

  /** The counts and means were computed without this product; each is met to its last digit. */
  @ParameterizedTest
  @CsvSource({
    "weather/chicago_tmy3.epw, , EPW, 8760, 9.988",
    "weather/pvgis_45n_8e.epw, , EPW, 8760, 13.564",
    "weather/open_meteo_berlin.csv, , Open-Meteo, 8784, 11.231",
    "weather/noaa_lcd_atlanta_fahrenheit.csv, , NOAA LCD, 1265, 9.785",
    "weather/dwd_02812_tu.txt, , DWD, 13200, 12.722",
    "weather/knmi_de_bilt_2000.txt, , KNMI, 8784, 10.8965",
    "prices/smard_2024.csv, Deutschland, SMARD, 8784, 0.078512",
    "prices/energidataservice_dk2_head.csv, EUR, Energi Data Service, 16000, 0.143403"
  })
  void realFilesHaveTheirKnownCountAndMean(
      String name, String column, String format, int count, BigDecimal mean) throws IOException {
    Path file = Fixtures.realData(name);
    JsonNode facts = column == null ? inspect(file) : inspect(file, "--column", column);
    assertThat(facts.get("format").asText()).isEqualTo(format);
    assertThat(facts.get("count").asInt()).isEqualTo(count);
    assertThat(facts.get("mean").asDouble())
        .isCloseTo(mean.doubleValue(), within(mean.ulp().doubleValue() / 2));
    assertThat(facts.get("gaps").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "weather.csv, °C, 216",
    "prices.csv, per kWh, 216",
    "forecasts.csv, °C, 1512",
    "errors-6.csv, K, 144"
  })
  void itTellsWhatKindOfFileItIsGiven(String name, String unit, int count) throws IOException {
    JsonNode facts = inspect(Fixtures.reference("closed-loop/" + name));
    assertThat(facts.get("unit").asText()).isEqualTo(unit);
    assertThat(facts.get("count").asInt()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({
    "hour-numbers.epw, , 2018-01-09T01:00:00Z, 96, 12.5",
    "pvgis-hourly.csv, --quantity=irradiance, 2020-03-09T00:00:00Z, 96, 195.455",
    "pvgis-era5.csv, --quantity=irradiance, 2018-01-09T00:00:00Z, 96, 25.000",
    "open-meteo-daily.csv, --quantity=irradiance, 2018-01-07T00:00:00Z, 8, 12.500",
    "cams.csv, , 2025-06-01T12:00:00Z, 10, 600.000",
    "nsrdb.csv, , 2025-01-13T07:00:00Z, 48, 2.350",
    "modelica.mos, , 2000-12-31T23:00:00Z, 48, 2.350",
    "meteoswiss.csv, , 2025-01-12T23:00:00Z, 48, 2.350",
    "fmi.csv, , 2025-01-13T00:00:00Z, 48, 2.350",
    "dwd-1988.txt, --timezone=+01:00, 1988-01-08T23:00:00Z, 96, 11.500",
    "unit-in-title.csv, --column=SE3, 2025-01-13T00:00:00Z, 48, 0.05350",
    "units-row.csv, , 2025-01-12T00:00:00Z, 72, 0.03316",
    "two-spaces.csv, , 2025-03-30T00:15:00Z, 4, 0.02500"
  })
  void filesInTheShapeOfRealOnesBeginAtTheRightTimeInTheRightUnit(
      String name, String option, String first, int count, BigDecimal mean) throws IOException {
    Path file = TABLES.resolve(name);
    JsonNode facts = option == null ? inspect(file) : inspect(file, option);
    assertThat(facts.get("first").asText()).isEqualTo(first);
    assertThat(facts.get("count").asInt()).isEqualTo(count);
    assertThat(facts.get("mean").asDouble())
        .isCloseTo(mean.doubleValue(), within(mean.ulp().doubleValue() / 2));
  }

  @Test
  void doubtfulPricesAreAskedAboutOrNoticed() {
    Cli.run("inspect", TABLES.resolve("low-prices.csv")).refused("--unit", "EUR/MWh");
    assertThat(Cli.run("inspect", TABLES.resolve("zero-tail.csv")).succeeded().err())
        .contains("48 h of zeros", "not yet published");
  }

  @Test
  void itsOptionsSettleWhatItAsksAbout() throws IOException {
    Path file =
        file("time,value\n03/04/2025 00:00,80\n03/04/2025 01:00,120\n03/04/2025 04:00,100\n");
    Cli.run("inspect", file).refused("--date-order");
    Cli.run("inspect", file, "--date-order", "day-first").refused("--unit", "--quantity");
    Cli.run("inspect", file, "--timezone", "Mars/Base").refused("Mars/Base", "Europe/Berlin");
    assertThat(
            Cli.run(
                    "inspect",
                    file,
                    "--date-order",
                    "day-first",
                    "--unit",
                    "EUR/MWh",
                    "--timezone",
                    "Europe/Berlin")
                .succeeded()
                .out())
        .containsPattern("first +2025-04-02T22:00:00Z")
        .containsPattern("min +0.08\\Rmean +0.1\\Rmax +0.12\\Rgaps +1")
        .contains("2025-04-03T00:00:00Z to 2025-04-03T01:00:00Z (2 h)");
  }

  @Test
  void aFilePastALimitIsRefusedByName() throws IOException {
    Cli.run("inspect", file("\n".repeat(3_000_001))).refused("limit of 3,000,000 lines");
    Cli.run("inspect", file("1".repeat(100_001))).refused("limit of 100,000 characters");
    Cli.run("inspect", file("1,".repeat(2_001))).refused("limit of 2,000 columns");
    Cli.run("inspect", file("0.5,1\n".repeat(10_001))).refused("limit of 10,000 samples");
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
      huge.setLength(Limit.TABLE_BYTES.most() + 1);
    }
    Cli.run("inspect", folder.resolve("huge.csv")).refused("bytes in a table");
  }

  @Test
  void anArchiveIsRefusedWhereItUnpacksPastTheLimitOrIsDamagedOrAWorkbook() throws IOException {
    Path packed = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(new byte[(int) Limit.DOCUMENT_BYTES.most() + 1]);
    }
    assertThatThrownBy(() -> TextFile.read(packed, Limit.DOCUMENT_BYTES))
        .hasMessageContainingAll("unpacked", "past the limit");
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 50));
    Cli.run("inspect", packed).refused("damaged archive");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
    }
    Cli.run("inspect", packed).refused("Save the sheet as CSV");
  }
}
