package org.thermohedge.series.publisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.series.Quantity.IRRADIANCE;
import static org.thermohedge.series.Quantity.PRICE;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermohedge.series.Inspection;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.Written;

/** A case for each row of the manual's table of what a stamp means. */
class TimeConventionsTest {
  private static final String EPW =
      "LOCATION,a,-,b,c,0,45,15,1,10|DESIGN CONDITIONS,0|COMMENTS 2,%s|2025,1,13,12,60,?,10,0,0,0,0,0,0,10|2025,1,13,13,60,?,20,0,0,0,0,0,0,20";
  private static final String TMY3 =
      "1,TOWN,XX,-5.0,36,-80,200|Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),Dry-bulb (C)|01/13/2025,12:00,10,10|01/13/2025,13:00,20,20";
  private static final String MOS =
      "#1|double tab1(2,9)|#LOCATION,a,-,b,c,0,45,15,1,10|1080000 10 0 0 0 0 0 0 10|1083600 20 0 0 0 0 0 0 20";
  private static final String OPEN_METEO = "latitude,utc_offset_seconds|52,3600||time,";
  private static final String HOURS = "|2025-01-13T12:00,10|2025-01-13T13:00,20";
  private static final String KNMI =
      "# STN,YYYYMMDD,HH,T,Q|260,20250113,12,100,3.6|260,20250113,13,200,7.2";
  private static final String SWISS = "station_abbr;reference_timestamp;";
  private static final String FMI =
      "Havaintoasema,Vuosi,Kuukausi,Päivä,Aika [Paikallinen aika],%s|A,2025,1,13,12:00,10|A,2025,1,13,13:00,20";
  private static final String PVGIS =
      "time,G(i),H_sun,T2m,WS10m|20250113:12%1$s,10,30,10,1|20250113:13%1$s,20,30,20,1";
  private static final String NSRDB =
      "Source,Location ID,Time Zone,Local Time Zone|NSRDB,1,-7,-6|Year,Month,Day,Hour,Minute,Temperature,GHI|2025,1,13,12,30,10,10|2025,1,13,13,30,20,20";

  /**
   * A file of the values 10 and 20, in which "|" ends a line.
   *
   * @param row the source and its column
   * @param first the time in January, in UTC, at which the 10 is read or starts to hold
   */
  private record Convention(
      String row, Quantity quantity, boolean instant, String first, int minutes, String text) {
    @Override
    public String toString() {
      return row;
    }
  }

  private static Convention at(String row, String first, String text) {
    return new Convention(row, TEMPERATURE, true, first, 60, text);
  }

  private static Convention over(String row, Quantity quantity, String first, String text) {
    return new Convention(row, quantity, false, first, 60, text);
  }

  private static Convention days(String row, Quantity quantity, String first, String text) {
    return new Convention(row, quantity, false, first, 24 * 60, text);
  }

  static List<Convention> conventions() {
    return List.of(
        at("EPW | dry bulb", "13T11:00", EPW.formatted("")),
        over("EPW | global horizontal", IRRADIANCE, "13T10:00", EPW.formatted("")),
        at(
            "EPW from PVGIS | dry bulb",
            "13T11:00",
            EPW.formatted("Irradiance Time Offset (h):-0.8")),
        over(
            "EPW from PVGIS | global horizontal",
            IRRADIANCE,
            "13T11:00",
            EPW.formatted("Irradiance Time Offset (h):-0.8")),
        at("TMY3 | `Dry-bulb`", "13T17:00", TMY3),
        over("TMY3 | `GHI`", IRRADIANCE, "13T16:00", TMY3),
        at("Modelica | column 2", "13T11:00", MOS),
        over("Modelica | column 9", IRRADIANCE, "13T10:00", MOS),
        at("Open-Meteo | `temperature_2m`", "13T11:00", OPEN_METEO + "temperature_2m (°C)" + HOURS),
        over(
            "Open-Meteo | `shortwave_radiation`",
            IRRADIANCE,
            "13T10:00",
            OPEN_METEO + "shortwave_radiation (W/m²)" + HOURS),
        over(
            "Open-Meteo | `shortwave_radiation_instant`",
            IRRADIANCE,
            "13T11:00",
            OPEN_METEO + "shortwave_radiation_instant_icon_d2 (W/m²)" + HOURS),
        days(
            "Open-Meteo | daily columns",
            IRRADIANCE,
            "12T23:00",
            OPEN_METEO + "shortwave_radiation_sum (MJ/m²)|2025-01-13,0.864|2025-01-14,1.728"),
        at(
            "NOAA LCD | `HourlyDryBulbTemperature`",
            "13T17:52",
            "DATE,HourlyDryBulbTemperature,REM|2025-01-13T12:52:00,50,01/13/25 12:52:02 METAR KXYZ 131752Z|2025-01-13T13:52:00,68,"),
        at(
            "NOAA ISD-Lite | air temperature",
            "13T12:00",
            "2025 01 13 12 100 0 0 0 0 0 0 0|2025 01 13 13 200 0 0 0 0 0 0 0"),
        at("DWD | `TT_TU`, `TT_10`", "13T12:00", "MESS_DATUM;TT_TU|2025011312;10|2025011313;20"),
        new Convention(
            "DWD | `GS_10`, `FG_LBERG`",
            IRRADIANCE,
            false,
            "13T11:50",
            10,
            "MESS_DATUM;GS_10|202501131200;0.6|202501131210;1.2"),
        days(
            "DWD | `TMK`, `FG_STRAHL`",
            IRRADIANCE,
            "13T00:00",
            "MESS_DATUM;FG_STRAHL|20250113;86.4|20250114;172.8"),
        at("KNMI | `T`", "13T12:00", KNMI),
        over("KNMI | hourly `Q`", IRRADIANCE, "13T11:00", KNMI),
        days(
            "KNMI | `TG`, daily `Q`",
            TEMPERATURE,
            "13T00:00",
            "# STN,YYYYMMDD,TG|260,20250113,100|260,20250114,200"),
        new Convention(
            "MeteoSwiss | `tre200s0`",
            TEMPERATURE,
            true,
            "13T12:00",
            10,
            SWISS + "tre200s0|X;13.01.2025 12:00;10|X;13.01.2025 12:10;20"),
        over(
            "MeteoSwiss | `tre200h0`, `gre000h0`, `gre000z0`",
            TEMPERATURE,
            "13T11:00",
            SWISS + "tre200h0|X;13.01.2025 12:00;10|X;13.01.2025 13:00;20"),
        days(
            "MeteoSwiss | `tre200d0`, `gre000d0`",
            IRRADIANCE,
            "13T00:00",
            SWISS + "gre000d0|X;13.01.2025 00:00;10|X;14.01.2025 00:00;20"),
        at("FMI | air temperature", "13T10:00", FMI.formatted("Ilman lämpötila [°C]")),
        over(
            "FMI | mean temperature, global radiation",
            TEMPERATURE,
            "13T09:00",
            FMI.formatted("Lämpötilan keskiarvo [°C]")),
        at("PVGIS | `T2m`", "13T12:00", PVGIS.formatted("10")),
        over("PVGIS | `G(h)`, `G(i)`", IRRADIANCE, "13T12:00", PVGIS.formatted("30")),
        at("NSRDB | `Temperature`", "13T19:30", NSRDB),
        over("NSRDB | `GHI`", IRRADIANCE, "13T19:00", NSRDB),
        over(
            "NASA POWER | `T2M`, `ALLSKY_SFC_SW_DWN`",
            IRRADIANCE,
            "13T18:00",
            "-BEGIN HEADER-|Dates: 01/13/2025 in LST|Location: Latitude 40 Longitude -97.04|ALLSKY_SFC_SW_DWN  Sunshine (MJ/hr)|-END HEADER-|YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN|2025,1,13,12,0.036|2025,1,13,13,0.072"),
        over(
            "CAMS | `GHI`",
            IRRADIANCE,
            "13T12:00",
            "# Observation period;Clear sky GHI;GHI|2025-01-13T12:00:00.0/2025-01-13T13:00:00.0;50;10|2025-01-13T13:00:00.0/2025-01-13T14:00:00.0;50;20"),
        over(
            "SMARD | a market",
            PRICE,
            "13T11:00",
            "Datum von;Datum bis;DE [€/MWh]|13.01.2025 12:00;13.01.2025 13:00;10000|13.01.2025 13:00;13.01.2025 14:00;20000"),
        over(
            "ENTSO-E | day-ahead price",
            PRICE,
            "13T10:00",
            "MTU (EET/EEST),Day-ahead Price (EUR/MWh)|13/01/2025 12:00 - 13/01/2025 13:00,10000|13/01/2025 13:00 - 13/01/2025 14:00,20000"),
        over(
            "Energi Data Service | a price",
            PRICE,
            "13T11:00",
            "HourDK;SpotPriceEUR|2025-01-13 12:00;10000|2025-01-13 13:00;20000"),
        over(
            "Nord Pool | an area",
            PRICE,
            "13T11:00",
            "Elspot Prices in EUR/MWh,,|,Hours,SE3|13-01-2025,12 - 13,10000|13-01-2025,13 - 14,20000"),
        over(
            "aWATTar | `marketprice`",
            PRICE,
            "13T12:00",
            "start_timestamp,marketprice,unit|1736769600000,10000,Eur/MWh|1736773200000,20000,Eur/MWh"),
        over(
            "Tibber | `total`",
            PRICE,
            "13T11:00",
            "startsAt,energy,total|2025-01-13T12:00+01:00,1,10|2025-01-13T13:00+01:00,1,20"),
        at("any other table | temperature", "13T12:00", "time,temperature" + HOURS),
        over(
            "any other table | other quantities",
            IRRADIANCE,
            "13T11:00",
            "interval end,solar" + HOURS));
  }

  @ParameterizedTest
  @MethodSource("conventions")
  void aValueLandsWhereItsPublisherMeansIt(Convention convention, @TempDir Path folder) {
    Written file = Written.in(folder, convention.text().replace('|', '\n'));
    String first = "2025-01-" + convention.first() + "Z";

    double[] halves =
        file.read(convention.quantity())
            .onto(Written.grid(first, convention.minutes() / 2, 2), notice -> {});

    assertThat(halves)
        .containsExactly(new double[] {10, convention.instant() ? 15 : 10}, within(1e-9));
    Map<String, Object> facts =
        Inspection.of(file.file(), convention.quantity(), file.options()).facts();
    assertThat(facts.get("first").toString())
        .endsWith(Instant.parse(first.replace("Z", ":00Z")).toString().substring(4));
  }

  @Test
  void theManualNamesEachOfTheseSources() {
    assertThat(Path.of("docs/input-formats.md"))
        .content(StandardCharsets.UTF_8)
        .contains(conventions().stream().map(each -> each.row().split(" \\|", -1)[0]).toList());
  }
}
