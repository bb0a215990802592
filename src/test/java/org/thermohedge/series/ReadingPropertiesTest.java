package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.samples.SamplesFile;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.TimeGrid;

class ReadingPropertiesTest {
  private static final List<String> DATE_PATTERNS =
      List.of(
          "uuuu-MM-dd'T'HH:mmXXX",
          "uuuu-MM-dd HH:mm:ssxx",
          "uuuu-MM-dd HH:mm:ss.SSS",
          "uuuu/M/d H:mm",
          "dd.MM.uuuu HH:mm",
          "d.M.uu H:mm",
          "dd/MM/uuuu HH:mm",
          "M/d/uuuu h:mm a",
          "MM/dd/uu hh:mm:ss a",
          "dd-MM-uuuu HH:mm",
          "dd-MMM-uu HH:mm",
          "MMM d, uuuu h:mm a",
          "EEEE, d MMMM uuuu HH:mm",
          "uuuuMMddHHmm",
          "uuuuMMdd:HHmm",
          "uuuuMMdd'T'HHmmssX",
          "uuuu-MM-dd'|'HH:mm",
          "dd.MM.uuuu'|'H:mm:ss");
  private static final List<String> INTACT =
      List.of(
          "Title\n\ntime,temperature (°C)\n2025-01-13T00:00Z,1.5\n2025-01-13T01:00+00:00,2\nTotal,3.5\n",
          "Datum von;Datum bis;DE [€/MWh]\n27.10.2024 02:00;27.10.2024 03:00;1.234,5\n27.10.2024 02:00;27.10.2024 03:00;-2\n31.03.2024 02:00;31.03.2024 03:00;-\n",
          "\"MTU (CET/CEST)\",\"Area\",\"Sequence\",\"Price (EUR/MWh)\"\n\"26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET)\",\"BZN|FR\",\"Sequence 1\",\"10\"\n",
          "LOCATION,a,b,c,d,0,45,8,1,250\nDATA PERIODS,1,2,Data,Sunday,1/1,12/31\n1996,2,29,24,30,?,1,0,0,0,0,0,0,5\n1987,3,1,1,60,?,2,0,0,0,0,0,0,5\n",
          "latitude,utc_offset_seconds\n52,3600\n\ntime,temperature_2m (°F)\n1736726400,40\n1736730000,41\n",
          "STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature,REM\n1,2021-07-01T22:53:00,FM-15,32s,MET09007/01/21 22:53:02 METAR KXYZ 020453Z\n",
          "2020 01 01 00 -99 -120 10132 270 36 8 -9999 -9999\n2020 01 01 01 12 -110 10130 260 31 8 0 -9999\n",
          "STATIONS_ID;MESS_DATUM;TT_10;GS_10;eor\n1;199912312350;1.5;2;eor\n1;200001010000;-999;3;eor\n",
          "# STN,YYYYMMDD,HH,T,Q\n\n260,20000101,24,49,0\n260,20000102,1,50,0\n",
          "time(UTC),T2m,G(h),WS10m\n20180131:2300,2,6,1\n20070201:0000,3,7,1\n",
          "issued,valid,lead,temperature\n2025-01-13T00:00Z,2025-01-13T01:00Z,1,1\n2025-01-13T01:00Z,2025-01-13T03:00Z,2,2\n",
          "#1\ndouble tab1(2,9)\n#LOCATION,a,-,b,c,0,45,15,1,10\n0 1 0 0 0 0 0 0 10\n3600 2 0 0 0 0 0 0 20\n",
          "1,TOWN,XX,-5.0,36,-80,200\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),Dry-bulb (C)\n02/28/1996,24:00,10,1\n03/01/1981,01:00,20,2\n",
          "Source,Location ID,Time Zone,Temperature Units\nNSRDB,1,-7,c\nYear,Month,Day,Hour,Minute,Temperature,GHI\n2025,1,13,12,30,1,10\n2024,2,13,13,30,2,20\n",
          "-BEGIN HEADER-\nLocation: Longitude -97.04\nT2M  Air (C)\n-END HEADER-\nYEAR,DOY,T2M\n2025,1,1\n2025,2,2\n",
          "station_abbr;reference_timestamp;tre200h0\nX;31.12.2017 23:00;2\nX;01.01.2018 00:00;2\n",
          "entity_id,state,last_changed\na,1,2025-01-13T00:00Z\na,unknown,2025-01-13T01:00Z\na,3,2025-01-13T05:00Z\n",
          "source,k0,k1\noutdoor,0.5,1\nsolar,100,-20\n",
          "[{\"utc_offset_seconds\":0,\"hourly_units\":{\"temperature_2m\":\"°F\"},\"hourly\":{\"time\":[1736726400,1736730000],\"temperature_2m\":[40,null]}}]",
          "{\"today\":[{\"total\":0.3,\"startsAt\":\"2025-01-13T00:00+01:00\"}],\"tomorrow\":[{}]}",
          "t,k1,k2\nJan 13 2025 1:00 PM,1,2\nJan 13 2025 2:00 PM,3,4\n",
          "date,time,temp\n45670,07:00,1\n45670,08:00,2\n",
          ",0,1,weight\n0,0.5,1,1\n1,-1,2,3\n",
          "time (h),temp,heat (W)\n0,20,100\n0.5,21,0\n");
  private static final List<String> DEBRIS =
      List.of(
          "",
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "-",
          ".",
          ":",
          "/",
          "#",
          "0",
          "9",
          "99999999999",
          "1e308",
          "NaN",
          "\u0000",
          "٣",
          "é",
          "(",
          "[",
          "time",
          "24",
          "\n\n");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("series");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("data.csv"));
    Files.delete(folder);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Each series starts on the 26th or the 30th and crosses a clock change in Berlin. */
  @Property(seed = "5", tries = 300)
  void aSeriesWrittenInAnyFormReadsBackEqual(@ForAll long seed) {
    Random random = new Random(seed);
    String start = pick(random, List.of("2024-03-30T20:00Z", "2024-10-26T20:00Z"));
    TimeGrid grid = Written.grid(start, pick(random, List.of(10, 15, 60)), 48);
    double[] celsius =
        random.ints(grid.count(), -250, 350).mapToDouble(tenths -> tenths / 10.0).toArray();
    Charset encoding =
        pick(
            random,
            List.of(
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_16,
                StandardCharsets.UTF_16LE,
                Charset.forName("windows-1252"),
                Charset.forName("X-UTF-32LE-BOM")));
    Written.in(folder, write(grid, celsius, random).getBytes(encoding))
        .timezone("Europe/Berlin")
        .holds(Quantity.TEMPERATURE, start, (int) grid.step().toMinutes(), celsius);
  }

  @Property(seed = "6", tries = 500)
  void aPlainDecimalIsTheNearestDouble(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
            .toPlainString();
    assertThat(Numbers.parse(text, '.')).isEqualTo(Double.parseDouble(text));
  }

  private static String write(TimeGrid grid, double[] celsius, Random random) {
    String pattern = pick(random, DATE_PATTERNS);
    DateTimeFormatter dates =
        DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneId.of("Europe/Berlin"));
    int unit = random.nextInt(4);
    char mark = pick(random, List.of('.', ','));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < celsius.length; i++) {
      double value =
          List.of(celsius[i], celsius[i] * 1.8 + 32, celsius[i] + 273.15, celsius[i] * 10)
              .get(unit);
      rows.add(
          dates.format(grid.at(i))
              + "|"
              + String.format(Locale.ROOT, "%.2f", value).replace('.', mark)
              + "|"
              + random.nextInt(100));
    }
    if (random.nextBoolean()) {
      Collections.reverse(rows);
    }
    if (pattern.endsWith("X") && random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    String header =
        (pattern.contains("|") ? "Date|Time" : "Timestamp")
            + "|Air temperature "
            + List.of("(°C)", "[°F]", "(K)", "(0.1 °C)").get(unit)
            + "|Humidity";
    rows.add(
        0,
        pick(
            random,
            List.of(header, header.toUpperCase(Locale.ROOT), header.toLowerCase(Locale.ROOT))));
    rows.addAll(
        0,
        pick(
            random,
            List.of(
                List.of(),
                List.of("Roof station", ""),
                List.of("Station|Roof", "Exported|2025-01-01 10:00", "Height|12"))));
    rows.addAll(
        pick(
            random,
            List.of(List.of(), List.of("", "Total|12"), List.of("||", "Month|Mean", "3|4"))));
    String separator = pick(random, List.of(",", ";", "\t", "; "));
    boolean quoteAll = random.nextBoolean();
    return rows.stream()
        .map(
            row ->
                Arrays.stream(row.split("\\|", -1))
                    .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining(pick(random, List.of("\n", "\r\n", "\r"))));
  }

  @Property(seed = "10", tries = 3000)
  void aDamagedFileGivesAResultOrAMessageThatNamesIt(@ForAll long seed) {
    Random random = new Random(seed);
    Path file = Written.in(folder, damaged(pick(random, INTACT), random)).file();
    ReadOptions options = ReadOptions.defaults(ZoneId.of("Europe/Berlin"), "--");
    List<Runnable> readers =
        List.of(
            () ->
                assertThat(Inspection.of(file, null, options).facts().get("mean"))
                    .matches(mean -> Double.isFinite((Double) mean)),
            () ->
                assertResamples(
                    SeriesFile.read(file, pick(random, List.of(Quantity.values())), options)),
            () ->
                assertThat(
                        ForecastFile.read(file, Quantity.TEMPERATURE, options, null).description())
                    .contains("forecasts"),
            () ->
                assertThat(Arrays.stream(SamplesFile.read(file).weights()).sum())
                    .isCloseTo(1, within(1e-9)));
    for (Runnable reader : readers) {
      try {
        reader.run();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }

  private static void assertResamples(SeriesFile series) {
    assertThat(series.description()).contains("values");
    assertThat(
            series
                .onto(new TimeGrid(Written.first(series), Duration.ofMinutes(10), 2), notice -> {})[
                1])
        .isFinite();
  }

  private static byte[] damaged(String intact, Random random) {
    StringBuilder text = new StringBuilder(intact);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          Math.min(text.length(), at + pick(random, List.of(0, 1, 1, 1, 2, 10, 1000))),
          pick(random, DEBRIS));
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
