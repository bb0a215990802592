package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.series.Quantity.ELECTRICITY;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two days of quarter hours from meters whose load is 1 kW, in the layouts of real exports. */
class MetersTest {
  private static final int ROWS = 192;

  @TempDir private Path folder;

  private static Instant at(int quarter) {
    return Instant.parse("2025-01-13T00:00:00Z").plusSeconds(900L * quarter);
  }

  private static boolean isDay(int quarter) {
    return quarter % 96 >= 28 && quarter % 96 < 88;
  }

  /** A row has @ for its start and @@ for its end. */
  private static String rows(String separator, IntFunction<String> row) {
    return IntStream.range(0, ROWS)
        .mapToObj(i -> row.apply(i).replace("@@", "" + at(i + 1)).replace("@", "" + at(i)))
        .collect(Collectors.joining(separator));
  }

  private Written csv(String header, IntFunction<String> row) {
    return Written.in(folder, header.replace("|", "\n") + "\n" + rows("\n", row) + "\n");
  }

  private Written json(String around, String row) {
    return Written.in(
        folder, around.replace("ROWS", "[" + rows(",", i -> row) + "]").replace('\'', '"'));
  }

  private static List<String> notices(Written file) {
    return file.read(ELECTRICITY).provenance().notices();
  }

  private static void assertOneKilowatt(Written file) {
    SeriesFile series = file.read(ELECTRICITY);
    assertThat(series.onto(Written.grid("2025-01-13T00:00Z", 15, ROWS - 2), notice -> {}))
        .containsOnly(new double[] {1}, within(1e-9));
    assertThat(series.provenance().notices()).noneMatch(notice -> notice.startsWith("warning"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Start;Ende;Wert;Einheit                            ! @;@@;0,25;kWh
          Fra;Mængde;Måleenhed                               ! @;0,25;KWH
          Alkuaika;Yksikkötyyppi;Määrä                       ! @;kWh;0,25
          Date;Valeur;Unité                                  ! @;1000;W
          Czas;Odczyt;J.m.                                   ! @;250;Wh
          time,MPRN,Meter Serial Number,Read Value,Read Type ! @,1030,77,1.0,Active Import Interval (kW)
          Wirkenergie;;|kWh;;|DATE_FROM;DATE_TO;VALUE        ! @;@@;0,25
          Maßeinheit;kWh|Zeit;Wert                           ! @;0,25
          Lastgang kWh|Zeit;Wert                             ! @;0,25
          Anlage 10 kW|Werte in kWh|Zeit;Wert                ! @;0,25
          PRM;Type;Grandeur;Unite|1;Courbe;Energie;W|Horodate;Valeur ! @;1000
          time,consumptionKWh                                ! @,0.25
          time,energyWh                                      ! @,250
          time,usage (kilowatt-hours)                        ! @,0.25
          time,usage (kWh/h)                                 ! @,1
          time,power (mW)                                    ! @,1000000
          time,power (MW)                                    ! @,0.001
          """)
  void aUnitCountsWhereverTheFileStatesIt(String header, String row) {
    assertOneKilowatt(csv(header, i -> row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          {'unit_of_measurement':'kWh','data':ROWS}         ! {'time':'@','v':0.25}
          {'data':ROWS,'reading_type':{'unit':'W'}}         ! {'time':'@','v':1000}
          {'energyUnit':'Wh','data':ROWS}                   ! {'time':'@','v':250}
          {'units':{'v':'kWh'},'data':ROWS}                 ! {'time':'@','v':0.25}
          {'nodes':ROWS}    ! {'from':'@','consumption':0.25,'consumptionUnit':'kWh','unitPrice':0.3}
          {'results':ROWS}  ! {'consumption':0.25,'interval_start':'@','interval_end':'@@'}
          """)
  void soDoesOneInJson(String around, String row) {
    assertOneKilowatt(json(around, row));
  }

  @Test
  void anEndThatIsTheLastSecondGivesAWholeQuarter() {
    Written file = csv("from,to,kWh", i -> "@," + at(i + 1).minusSeconds(1) + ",0.25");

    assertThat(file.read(ELECTRICITY).readings().values()).containsOnly(1);
  }

  @Test
  void quartersWithNoUnitAreReadAsBeforeWithBothReadingsAndTheKey() {
    Written file = csv("time,consumption", i -> "@,0.25");

    assertThat(file.read(ELECTRICITY).readings().values()).containsOnly(0.25);
    assertThat(notices(file))
        .singleElement()
        .asString()
        .startsWith("warning:")
        .contains("0.25 kW", "kWh of each 15 min, the mean is 1 kW", "weather.unit");
    assertOneKilowatt(file.unit("kWh"));
  }

  @Test
  void nothingIsSaidWhereNoOtherReadingIsLikely() {
    assertThat(notices(csv("time,power", i -> "@,1"))).isEmpty();
    assertThat(notices(csv("time,load", i -> at(4 * i) + ",1"))).isEmpty();
    assertThat(notices(csv("time,load", i -> at(4 * i) + ",80")))
        .singleElement()
        .asString()
        .contains("warning", "0.08 kW");
  }

  @ParameterizedTest
  @CsvSource({"1012.248", "0", "999999", "unavailable"})
  void aRunningTotalIsReadPastOneWrongValue(String wrong) {
    assertOneKilowatt(csv("time,meter (kWh)", i -> "@," + (i == 50 ? wrong : 1000 + i / 4.0)));
  }

  @Test
  void andThroughResetsANewMeterAndGaps() {
    assertOneKilowatt(csv("time,today (Wh)", i -> "@," + 250 * (i % 96)));
    assertOneKilowatt(csv("time,meter (kWh)", i -> "@," + ((i < 70 ? 50000 : 1200) + i / 4.0)));
    assertOneKilowatt(csv("end,meter (kWh)", i -> "@," + (1000 + i / 4.0)));
    Written gappy = csv("time,meter (kWh)", i -> "@," + (i / 30 == 2 ? "" : 1000 + i / 4.0));
    assertOneKilowatt(gappy);
    assertThat(notices(gappy)).singleElement().asString().contains("7.5 h is spread evenly");
  }

  @Test
  void aTotalUnderAPowersUnitIsWarnedOf() {
    assertThat(notices(csv("time,meter (kW)", i -> "@," + i / 4.0)))
        .singleElement()
        .asString()
        .contains("warning", "running total", "weather.unit");
  }

  @ParameterizedTest
  @CsvSource({"Day, Night", "Giorno, Notte"})
  void registersThatTakeTurnsInRowsAreJoined(String day, String night) {
    Written file =
        csv(
            "From;To;Register;Volume;Unit",
            i ->
                "@;@@;Offtake #;0,25;kWh\n@;@@;Injection #;0,00;kWh"
                    .replace("#", isDay(i) ? day : night));

    assertOneKilowatt(file.column("Offtake"));
    assertOneKilowatt(file.column("offtake volume"));
    assertThat(file.column("Offtake").inspect().facts())
        .containsEntry("count", 192L)
        .containsEntry("mean", 1.0);
    assertThat(file.column("Offtake " + day).read(ELECTRICITY).readings().count()).isEqualTo(120);
    file.isRefused(ELECTRICITY, "several series", "Injection " + day, "Offtake " + night);
    file.column(day).isRefused(ELECTRICITY, "several series");
  }

  @Test
  void soAreThoseInColumnsAndThoseOfSensors() {
    IntFunction<Double> byDay = i -> IntStream.range(0, i).filter(MetersTest::isDay).count() / 4.0;

    assertOneKilowatt(
        csv("time,use HT (kWh),use NT (kWh)", i -> isDay(i) ? "@,0.25,0" : "@,0,0.25")
            .column("use"));
    assertOneKilowatt(
        csv(
                "time,Import T1 kWh,Import T2 kWh,Import T3 kWh,Export T1 kWh",
                i -> "@,%s,%s,77,5".formatted(900 + byDay.apply(i), 500 + i / 4.0 - byDay.apply(i)))
            .column("Import"));
    assertOneKilowatt(
        csv(
                "entity_id,state,last_changed",
                i ->
                    "sensor.energy_tariff_1,%s,@\nsensor.energy_tariff_2,%s,@"
                        .formatted(900 + byDay.apply(i), 500 + i / 4.0 - byDay.apply(i)))
            .column("energy_tariff")
            .unit("kWh"));
  }

  @Test
  void importAndExportAreNeverJoined() {
    csv("time,grid import (kWh),grid export (kWh)", i -> isDay(i) ? "@,0,0.25" : "@,0.25,0")
        .column("grid")
        .isRefused(ELECTRICITY, "several columns", "\"#2\", \"#3\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "#3", "column 3", "6"})
  void aColumnIsNamedByItsNumberAndKeepsItsOwnTimes(String number) {
    Written file =
        csv(
            "kWh;;;kWh;;|FROM;DATE_TO;VALUE;FROM;DATE_TO;VALUE".replace("FROM", "DATE_FROM"),
            i -> "@;@@;0,25;" + (i < 2 ? at(96 * i) + ";" + at(96 * i + 96) + ";24" : ";;"));

    assertOneKilowatt(file.column(number));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      value = {
        "'next':'https://example.org/?page=2' ! true",
        "'count':4000 ! true",
        "'pageInfo':{'hasNextPage':true} ! true",
        "'total':500,'limit':192 ! true",
        "'count':192,'next':null,'total':500,'hasMore':false ! false"
      })
  void aPageOfSeveralIsNamedAsSuch(String beside, boolean paged) {
    List<String> notices = notices(json("{" + beside + ",'data':ROWS}", "{'time':'@','kWh':0.25}"));

    assertThat(notices.stream().anyMatch(notice -> notice.contains("one page of several")))
        .isEqualTo(paged);
  }
}
