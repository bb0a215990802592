package org.thermohedge.series.publisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermohedge.series.Quantity.PRICE;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.Written;
import org.thermohedge.time.TimeGrid;

/** Each publisher's layout, with made-up values. */
class PublishersTest {
  @TempDir Path folder;

  private Written file(String text) {
    return Written.in(folder, text);
  }

  @Test
  void openMeteoKeepsOneOffsetAcrossAClockChange() {
    Written file =
        file(
            """
        latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
        52.5,13.4,38.0,3600,Europe/Berlin,GMT+1

        time,apparent_temperature (°F),temperature_2m (°F),shortwave_radiation (W/m²)
        2024-03-31T01:00,30,32,1
        2024-03-31T02:00,30,41,2
        2024-03-31T03:00,30,50,3
        2024-03-31T04:00,NaN,NaN,4

        time,temperature_2m_max (°F)
        2024-03-31,59
        """);
    file.holds(TEMPERATURE, "2024-03-31T00:00Z", 60, 0, 5, 10);
    file.timezone("Europe/Berlin").holds(TEMPERATURE, "2024-03-31T00:00Z", 60, 0, 5, 10);
    file.holds(Quantity.IRRADIANCE, "2024-03-30T23:00Z", 60, 1, 2, 3, 4);
    file.column("max").holds(TEMPERATURE, "2024-03-30T23:00Z", 60, 15);
  }

  @Test
  void openMeteosUnixTimeIgnoresTheOffset() {
    file("""
        latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
        40.7,-74.0,10.0,-18000,America/New_York,EST

        time,temperature_2m (°C)
        1736726400,1.5
        1736730000,2.5
        """)
        .holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 1.5, 2.5);
  }

  @Test
  void openMeteoGivesEachLocationItsOwnOffset() {
    file("""
        location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
        0,40.7,-74.0,10.0,-18000,America/New_York,EST
        1,52.5,13.4,38.0,3600,Europe/Berlin,CET

        location_id,time,temperature_2m (°C)
        0,2025-01-13T01:00,1.5
        1,2025-01-13T01:00,2.5
        """)
        .column("1")
        .holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 2.5);
  }

  @Test
  void lcdInFahrenheitTakesRoutineReportsAndItsZoneFromTheRemarks() {
    file("""
        STATION,DATE,REPORT_TYPE,DailyAverageDryBulbTemperature,HourlyDryBulbTemperature,HourlyStationPressure,REM
        12345678901,2021-07-01T22:53:00,FM-15,,32,29.1,MET09007/01/21 22:53:02 METAR KXYZ 020453Z 00000KT
        12345678901,2021-07-01T23:10:00,FM-16,,99,29.1,
        12345678901,2021-07-01T23:53:00,FM-15,,41s,29.1,
        12345678901,2021-07-01T23:59:00,SOD  ,36,,,
        12345678901,2021-07-02T00:53:00,FM-15,,*,29.1,
        """)
        .holds(TEMPERATURE, "2021-07-02T04:53Z", 60, 0, 5);
  }

  @Test
  void lcdInCelsiusIsInStandardTimeEvenInSummer() {
    file("""
        STATION,DATE,NAME,REPORT_TYPE,HourlyDryBulbTemperature,HourlyStationPressure
        USW00000001,2021-07-01T00:54:00,"SOME AIRPORT, NE US",FM-15,20,970.1
        USW00000001,2021-07-01T01:54:00,"SOME AIRPORT, NE US",FM-15,19,970.2
        """)
        .timezone("America/Chicago")
        .holds(TEMPERATURE, "2021-07-01T06:54Z", 60, 20, 19);
  }

  @Test
  void isdLiteIsInTenthsAndComesGzipped() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(
          """
          2020 01 01 00   -99  -120 10132   270    36     8 -9999 -9999
          2020 01 01 01    12  -110 10130   260    31 -9999     0 -9999
          2020 01 01 02 -9999 -9999 -9999 -9999 -9999 -9999 -9999 -9999
          """
              .getBytes(StandardCharsets.US_ASCII));
    }
    Written.in(folder, packed.toByteArray()).holds(TEMPERATURE, "2020-01-01T00:00Z", 60, -9.9, 1.2);
  }

  @Test
  void dwdHoursAreInUtcAndComeZippedWithMetadata() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("Metadaten_Geographie_00001.txt"));
      zip.write("Stations_id;Stationshoehe\n1;100\n".getBytes(StandardCharsets.US_ASCII));
      zip.putNextEntry(new ZipEntry("produkt_tu_stunde_00001.txt"));
      zip.write(
          """
          STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor
                    1;2021060100;    3;  11.5;  80.0;eor
                    1;2021060101;    3;  10.5;  -999;eor
                    1;2021060102;    3;  -999;  80.0;eor
          """
              .getBytes(StandardCharsets.US_ASCII));
    }
    Written.in(folder, packed.toByteArray())
        .holds(TEMPERATURE, "2021-06-01T00:00Z", 60, 11.5, 10.5);
  }

  @ParameterizedTest
  @CsvSource({"2021, 2021-06-01T12:00Z", "1999, 1999-06-01T11:00Z"})
  void dwdTenMinuteValuesAreInUtcSince2000(String year, String first) {
    file("""
        STATIONS_ID;MESS_DATUM;  QN;PP_10;TT_10;TM5_10;RF_10;TD_10;eor
                  1;YEAR06011200;    3;  -999;  20.5;  25.0;  50.0;   9.0;eor
                  1;YEAR06011210;    3;  -999;  20.7;  25.0;  50.0;   9.0;eor
        """
            .replace("YEAR", year))
        .holds(TEMPERATURE, first, 10, 20.5, 20.7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# STN,YYYYMMDD,   HH,    T,   TD,    Q\n",
        "# STN,YYYYMMDD,H,T,TD,Q\n# ",
        "STN,YYYYMMDD,HH,T,TD,Q"
      })
  void knmiReadsTemperatureAtTheEndOfItsHourAndSunshineOverIt(String header) {
    Written file =
        file(
            "# SOURCE: a comment, with commas, in it\n# STN  LON(east)  LAT(north)\n# 999  5.1  52.1\n"
                + header
                + """

          999,20210601,   23,  -15,   10,   36
          999,20210601,   24,   20,     ,   72
          999,20210602,    1,   35,   10,    0
        """);
    file.holds(TEMPERATURE, "2021-06-01T23:00Z", 60, -1.5, 2, 3.5);
    file.holds(Quantity.IRRADIANCE, "2021-06-01T22:00Z", 60, 100, 200, 0);
  }

  @Test
  void pvgisTypicalYearJoinsMonthsOfDifferentYears() {
    Written file =
        file(
            """
        Latitude (decimal degrees): 45.000
        Elevation (m): 250
        month,year
        1,2018
        2,2007
        3,2009
        time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP
        20180131:2200,1.0,90.0,5.0,0.0,0.0,280.0,1.0,200.0,99000.0
        20180131:2300,2.0,90.0,6.0,0.0,0.0,280.0,1.0,200.0,99000.0
        20070201:0000,3.0,90.0,7.0,0.0,0.0,280.0,1.0,200.0,99000.0

        T2m: air temperature (degree Celsius)
        PVGIS (c) European Union, 2001-2025
        """);
    TimeGrid grid = Written.grid("2030-01-31T22:00Z", 60, 3);
    assertThat(file.read(TEMPERATURE).onto(grid, notice -> {})).containsExactly(1, 2, 3);
    assertThat(file.read(Quantity.IRRADIANCE).onto(grid, notice -> {})).containsExactly(5, 6, 7);
  }

  @Test
  void pvgisHourlySeriesKeepsItsDates() {
    Written file =
        file(
            "Slope: 0 deg.\ntime,G(i),H_sun,T2m,WS10m,Int\n20200101:0010,0.0,0.0,1.5,1.0,0.0\n20200101:0110,0.0,0.0,2.5,1.0,0.0\n");
    file.holds(TEMPERATURE, "2020-01-01T00:00Z", 60, 1.5, 2.5);
    assertThat(file.isTypicalYear()).isFalse();
  }

  @Test
  void smardInEnglishHasThousandsAndTheRepeatedHour() {
    file("""
        Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions;DE/AT/LU [€/MWh] Original resolutions
        Oct 27, 2024 1:00 AM;Oct 27, 2024 2:00 AM;1,010.00;-
        Oct 27, 2024 2:00 AM;Oct 27, 2024 3:00 AM;20.00;-
        Oct 27, 2024 2:00 AM;Oct 27, 2024 3:00 AM;-30.00;-
        Oct 27, 2024 3:00 AM;Oct 27, 2024 4:00 AM;40.00;-
        """)
        .holds(PRICE, "2024-10-26T23:00Z", 60, 1.01, 0.02, -0.03, 0.04);
  }

  @Test
  void smardsOlderExportSplitsDateAndTime() {
    file("Datum;Anfang;Ende;Deutschland/Luxemburg [€/MWh]\n01.07.2022;00:00;00:15;10,5\n01.07.2022;00:15;00:30;20,5\n")
        .holds(PRICE, "2022-06-30T22:00Z", 15, 0.0105, 0.0205);
  }

  @Test
  void entsoesOldExportHasAnEmptyRowForTheSkippedHour() {
    file("""
        "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|NL"
        "28.03.2021 01:00 - 28.03.2021 02:00","10.00","EUR"
        "28.03.2021 02:00 - 28.03.2021 03:00","",""
        "28.03.2021 03:00 - 28.03.2021 04:00","20.00","EUR"
        "28.03.2021 04:00 - 28.03.2021 05:00","n/e",""
        """)
        .holds(PRICE, "2021-03-28T00:00Z", 60, 0.01, 0.02);
  }

  @Test
  void entsoesNewExportLabelsTheRepeatedHourAndHasTwoAuctions() {
    file("""
        "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)"
        "26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET)","BZN|DE-LU","Sequence Sequence 2","99","",""
        "26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET)","BZN|DE-LU","Sequence Sequence 1","10","",""
        "26/10/2025 02:00:00 (CET) - 26/10/2025 02:15:00 (CET)","BZN|DE-LU","Sequence Sequence 1","20","",""
        """)
        .holds(PRICE, "2025-10-26T00:45Z", 15, 0.01, 0.02);
  }

  @Test
  void entsoeHasTheDayFirst() {
    file("MTU (UTC),Area,Day-ahead Price (EUR/MWh)\n02/01/2025 00:00:00 - 02/01/2025 01:00:00,BZN|FR,10\n")
        .holds(PRICE, "2025-01-02T00:00Z", 60, 0.01);
  }

  @Test
  void energiDataServiceNeedsTheAreaAndTheCurrency() {
    Written file =
        file(
            """
        TimeUTC;TimeDK;PriceArea;DayAheadPriceEUR;DayAheadPriceDKK
        2025-11-01 00:15:00;2025-11-01 01:15:00;DK1;2,000000;15,000000
        2025-11-01 00:15:00;2025-11-01 01:15:00;DK2;4,000000;30,000000
        2025-11-01 00:00:00;2025-11-01 01:00:00;DK1;1,000000;7,500000
        2025-11-01 00:00:00;2025-11-01 01:00:00;DK2;3,000000;22,500000
        """);
    file.column("EUR").isRefused(PRICE, "\"DK1\", \"DK2\"", "\"DK1 EUR\"");
    file.column("DK2").isRefused(PRICE, "DayAheadPriceEUR", "DayAheadPriceDKK");
    file.column("DK2 EUR").holds(PRICE, "2025-11-01T00:00Z", 15, 0.003, 0.004);
  }

  @Test
  void pvgisByComponentsIsSummedAndATiltedPlaneIsNamed() {
    Written file =
        file(
            "Slope: 30 deg.\ntime,Gb(i),Gd(i),Gr(i),H_sun,T2m,WS10m\n20200101:1110,100,20,3,15,1,1\n");
    file.holds(Quantity.IRRADIANCE, "2020-01-01T11:00Z", 60, 123);
    assertThat(file.column("G(i)").inspect().notices())
        .singleElement()
        .asString()
        .contains("slope of 0");
  }

  @Test
  void aWeatherModelsSuffixChangesNothingButSeveralModelsNeedAChoice() {
    String text =
        """
        latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
        52.5,13.4,38.0,0,GMT,GMT

        time,temperature_2m_ukmo_global_10km (°C),shortwave_radiation_ukmo_global_10km (W/m²),%s
        2025-01-13T11:00,1,100,7
        2025-01-13T12:00,2,200,8
        """;
    Written file = file(text.formatted("shortwave_radiation_instant_ukmo_global_10km (W/m²)"));
    file.holds(TEMPERATURE, "2025-01-13T11:00Z", 60, 1, 2);
    file.holds(Quantity.IRRADIANCE, "2025-01-13T10:00Z", 60, 100, 200);
    file.column("instant").holds(Quantity.IRRADIANCE, "2025-01-13T11:00Z", 60, 7, 8);
    file(text.formatted("temperature_2m_icon_d2 (°C)")).isRefused(TEMPERATURE, "ukmo", "icon_d2");
  }

  @Test
  void openMeteosJsonHasItsUnitsBesideItsListsAndMayHoldSeveralPlaces() {
    String place =
        """
        {"latitude":52.5,"utc_offset_seconds":%d,"timezone":"Europe/Berlin",
        "current_units":{"time":"iso8601","temperature_2m":"°F"},"current":{"time":"2025-01-13T10:15","temperature_2m":40},
        "hourly_units":{"time":"iso8601","temperature_2m":"°F"},
        "hourly":{"time":["2025-01-13T01:00","2025-01-13T02:00","2025-01-13T03:00"],"temperature_2m":[32,41,null]},
        "daily_units":{"time":"iso8601","shortwave_radiation_sum":"MJ/m²"},
        "daily":{"time":["2025-01-13","2025-01-14"],"shortwave_radiation_sum":[8.64,0]}}""";
    Written file = file(place.formatted(3600));
    file.holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 0, 5);
    file.holds(Quantity.IRRADIANCE, "2025-01-12T23:00Z", 24 * 60, 100, 0);
    file = file("[" + place.formatted(3600) + "," + place.formatted(0) + "]");
    file.isRefused(TEMPERATURE, "several series");
    file.column("1").holds(TEMPERATURE, "2025-01-13T01:00Z", 60, 0, 5);
  }

  @Test
  void awattarsUnitStandsBesideEachPrice() {
    file("""
        {"object": "list", "data": [
          {"start_timestamp": 1736726400000, "end_timestamp": 1736730000000, "marketprice": 2.5, "unit": "Eur/MWh"},
          {"start_timestamp": 1736730000000, "end_timestamp": 1736733600000, "marketprice": -1, "unit": "Eur/MWh"}],
         "url": "/at/v1/marketdata"}""")
        .holds(PRICE, "2025-01-13T00:00Z", 60, 0.0025, -0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'current': %1$s, 'today': [%1$s], 'tomorrow': [%2$s]}",
        "{'today': [%1$s, %2$s], 'tomorrow': []}",
        "{'today': [%1$s], 'tomorrow': [{'startsAt': '2025-01-13T23:00Z', 'level': 'LOW', 'total': 6.5, 'tax': 1}]}",
        "{'range': {'edges': [{'node': %1$s}, {'node': %2$s}]}}"
      })
  void tibbersDaysAreJoinedAndItsTotalIsThePrice(String priceInfo) {
    String price = "{'total': %s, 'energy': 0.1, 'tax': 0.2, 'startsAt': '%s:00:00.000+01:00'}";
    String prices =
        priceInfo.formatted(
            price.formatted("5.5", "2025-01-13T23"), price.formatted("6.5", "2025-01-14T00"));
    file(("{'data': {'viewer': {'homes': [{'currentSubscription': {'priceInfo': "
                + prices
                + "}}]}}}")
            .replace('\'', '"'))
        .holds(PRICE, "2025-01-13T22:00Z", 60, 5.5, 6.5);
  }

  @Test
  void energiDataServicesJsonIsReadLikeItsCsvAlsoByAUserWhoNamesDenmark() {
    file("""
        {"total": 2, "dataset": "Elspotprices", "records": [
          {"HourUTC": "2025-01-13T01:00:00", "HourDK": "2025-01-13T02:00:00", "PriceArea": "DK1", "SpotPriceDKK": 15, "SpotPriceEUR": 2},
          {"HourUTC": "2025-01-13T00:00:00", "HourDK": "2025-01-13T01:00:00", "PriceArea": "DK1", "SpotPriceDKK": 7.5, "SpotPriceEUR": 1}]}""")
        .column("EUR")
        .timezone("Europe/Copenhagen")
        .holds(PRICE, "2025-01-13T00:00Z", 60, 0.001, 0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "{\"error\": true, \"reason\": \"Latitude is missing\"}> Latitude is missing",
        "{\"total\": 0, \"records\": []}> no list of values",
        "{\"data\": [{\"time\": \"2025-01-13T00:00Z\", \"price\": 1> cut short",
        "{\"time\": [\"2025-01-13T00:00Z\"], \"price\": [1, 2]}> differ in length"
      })
  void jsonWithoutWholeDataIsRefusedWithWhatItSays(String text, String message) {
    file(text).isRefused(PRICE, message);
  }

  @Test
  void aTmy3MonthKeepsItsLastHourEvenInALeapYear() {
    Written file =
        file(
            """
        000001,"TOWN, NORTH",XX,-5.0,36.0,-80.0,200
        Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),Dry-bulb (C),Dry-bulb source,Dry-bulb uncert (code),Dew-point (C)
        02/28/1996,23:00,0,1,A,7,0
        02/28/1996,24:00,0,2,A,7,0
        03/01/1981,01:00,0,3,A,7,0
        03/01/1981,02:00,0,4,A,7,0
        """);
    assertThat(
            file.read(TEMPERATURE)
                .onto(Written.grid("2025-02-28T23:00-05:00", 60, 3), notice -> {}))
        .containsExactly(1, 2, 3);
  }

  @Test
  void modelicaWeatherHasNoYearAndIsLaidOnAnyWithoutANotice() {
    Written file =
        file(
            "#1\ndouble tab1(2,9)\n#LOCATION,Town,-,X,own,0,50,4,1,10\n2.6784E6\t1\t0\t0\t0\t0\t0\t0\t5\t\n2682000\t2\t0\t0\t0\t0\t0\t0\t6\t\n");
    List<String> notices = new ArrayList<>();
    assertThat(
            file.read(TEMPERATURE)
                .onto(Written.grid("2028-02-01T00:00+01:00", 60, 2), notices::add))
        .containsExactly(1, 2);
    assertThat(notices).isEmpty();
    file("#1\ndouble tab1(2,2)\n0 1\n3600 2\n").isRefused(TEMPERATURE, "weather has 30");
  }

  @Test
  void meteoSwissHoursJoinUpWhereTheirStampsChanged() {
    file("station_abbr;reference_timestamp;tre200h0\nX;31.12.2017 22:00;1\nX;31.12.2017 23:00;2.1\nX;01.01.2018 00:00;2\nX;01.01.2018 01:00;3\n")
        .holds(TEMPERATURE, "2017-12-31T22:00Z", 60, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Vuosi,Kk,Pv,Klo,Aikavyöhyke,Kastepistelämpötila (degC),Ilman lämpötila (degC)\n2025,7,1,00:00,UTC,0,1.5\n2025,7,1,01:00,UTC,0,2.5",
        "Year,m,d,Time,Time zone,Air temperature (degC)\n2025,7,1,00:00,UTC,1.5\n2025,7,1,01:00,UTC,2.5",
        "Observation station,Year,Month,Day,Time [Local time],Air temperature [°C]\nA B,2025,7,1,03:00,1.5\nA B,2025,7,1,04:00,2.5",
        "Observationsstation,År,Månad,Dag,Tid [Lokal tid],Lufttemperatur [°C]\nA,2025,7,1,03:00,1.5\nA,2025,7,1,04:00,2.5"
      })
  void fmiIsReadInItsLanguagesAndOnEitherClock(String text) {
    file(text).holds(TEMPERATURE, "2025-07-01T00:00Z", 60, 1.5, 2.5);
  }

  @Test
  void nasaPowersDaysMayBeCountedThroughTheYear() {
    file("""
        -BEGIN HEADER-
        Dates (month/day/year): 02/01/2025 through 02/02/2025 in UTC
        ALLSKY_SFC_SW_DWN   Sunshine, all told (kW-hr/m^2/day)
        -END HEADER-
        YEAR,DOY,ALLSKY_SFC_SW_DWN
        2025,32,2.4
        2025,33,4.8
        2025,34,-999
        """)
        .holds(Quantity.IRRADIANCE, "2025-02-01T00:00Z", 24 * 60, 100, 200);
  }

  @Test
  void aUsersZoneComesBeforeDwdsOldOneToo() {
    file("STATIONS_ID;MESS_DATUM;TT_10;eor\n1;199906011200;20.5;eor\n")
        .timezone("+01:00")
        .holds(TEMPERATURE, "1999-06-01T11:00Z", 60, 20.5);
  }
}
