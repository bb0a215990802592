package org.thermohedge.series;

import static org.thermohedge.series.Quantity.PRICE;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.table.DateOrder;

/**
 * The common reading: layout, numbers, units, columns and times. In these texts "|" ends a line.
 */
class TableReadingTest {
  @TempDir Path folder;

  private Written file(String text) {
    return Written.in(
        folder,
        text.replace('|', '\n')
            .replace("@0", "2025-01-13T00:00Z")
            .replace("@1", "2025-01-13T01:00Z")
            .replace("@2", "2025-01-13T02:00Z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@0,-1.5|@1,2|@2,3.25",
        "Weather, Berlin||Exported,2025-02-01 10:00|Latitude,52.5||time,temp|@0,-1.5|@1,2|@2,3.25",
        "Station,Berlin|time,temp|@0,-1.5||,|@1,2|# checked|@2,3.25|Total,3.75|Source: our roof|3 rows",
        "time,temp|@0,-1.5|@1,2|@2,3.25|,3.75",
        "time,temp|@0,-1.5|@1,2|time,temp|@1,2|@2,3.25",
        "time,temp|@0,-1.5|@1,2|@2,3.25||day,lowest|2025-01-13,-1.5",
        "sep=;|ZEIT ; TEMPERATUR ;|@2 ; 3,25;|@0;-1,5;|@1;2;|;;",
        "when,what|time,temp|,°F|@0,29.3|@1,35.6|@2,37.85",
        "All temperatures are in degrees Fahrenheit|time,temp|@0,29.3|@1,35.6|@2,37.85",
        "# temp: air at 2 m (K)|# dew: dew point (°F)|time,temp,dew|@0,271.65,1|@1,275.15,1|@2,276.4,1",
        "time,temp|@0,29.3|@1,35.6|@2,37.85||temp: the air, in °F",
        "Mast in zone F, accurate to 0.1 °C (c) us|time,temp|@0,-1.5|@1,2|@2,3.25",
        "dew: dew point (°F)|time,temp,dew|@0,-1.5,1|@1,2,1|@2,3.25,1",
        "time,temp,unit|@0,29.3,°F|@1,35.6,°F|@2,37.85,°F",
        "# All times are in CET|time,temp|2025-01-13 01:00,-1.5|2025-01-13 02:00,2|2025-01-13 03:00,3.25",
        "Site,Time zone,Height|Roof,-5,12|time,temp|2025-01-12 19:00,-1.5|2025-01-12 20:00,2|2025-01-12 21:00,3.25",
        "time,tz,temp|2025-01-12 19:00,EST,-1.5|2025-01-12 20:00,EST,2|2025-01-12 21:00,EST,3.25",
        "[{\"time\": \"@0\", \"temp\": -1.5}, {\"temp\": 2, \"time\": \"@1\"}, {\"time\": \"@2\", \"temp\": 3.25}]",
        "time,wind,temperature at 2 m height|@0,4,-1.5|@1,4,2|@2,4,3.25",
        "Unit: K|time,temp|@0,271.65|@1,275.15|@2,276.4",
        "time,temp|@0,29.3 °F|@1,35.6 °F|@2,37.85 °F",
        "time,TempF|@0,29.3|@1,35.6|@2,37.85",
        "time,T [0.1 °C]|@0,-15|@1,20|@2,32.5",
        "time,temp|@0,\"−1,5\"|@1,+2|@2,3.25E+00",
        "time,temp|@0,(1.5)|@1,２|@2,3.250",
        "time temp|@0    1.5-|@1  2|@2   3.25",
        "\"time,\"\"temp\"\"\"|\"@0,\"\"-1.5\"\"\"|\"@1,\"\"2\"\"\"|\"@2,\"\"3.25\"\"\"",
        ",time,value|0,@0,-1.5|1,@1,2|2,@2,3.25",
        "humidity,dew point temperature,\"Air|temperature\",time|80,-4,-1.5,@0|81,-4,2,@1|82,-4,3.25,@2",
        "Date,Time,Temp|13/01/2025,12:00 AM,-1.5|13/01/2025,1:00 AM,2|13/01/2025,2:00 AM,3.25",
        "date,hour,temp|20250113,0,-1.5|20250113,1,2|20250113,2,3.25",
        "date,hhmm,temp|20250113,0000,-1.5|20250113,0100,2|20250113,0200,3.25",
        "id,date,temp|7,2025011300.0,-1.5|7,2025011301.0,2|7,2025011302.0,3.25|Total,6075033903,3.75",
        "YEAR,MO,DY,HR,T2M|2025,1,13,0,-1.5|2025,1,13,1,2|2025,1,13,2,3.25",
        "date,temp|45670,-1.5|45670.0417,2|45670.0833,3.25",
        "timestamp,temp|1736726400000,-1.5|1736730000000,2|1736733600000,3.25",
        "time,temp|2025-01-12 24:00,-1.5|2025-01-13 00:59:59.999,2|2025-01-13 02:00,3.25",
        "Time zone: Europe/Berlin|time,temp|2025-01-13 01:00,-1.5|2025-01-13 02:00,2|2025-01-13 03:00,3.25",
        "Time (GMT-05:00),temp|2025-01-12 19:00,-1.5|2025-01-12 20:00,2|2025-01-12 21:00,3.25",
        "exported,time,temp|2025-02-01 10:00Z,@0,-1.5|2025-02-01 10:00Z,@1,2|2025-02-01 10:00Z,@2,3.25"
      })
  void everyLayoutGivesTheSameTemperatures(String text) {
    file(text).holds(TEMPERATURE, "2025-01-13T00:00Z", 60, -1.5, 2, 3.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time;Preis [€/MWh]|@0;1.234,50|@1;-20|@2;1.000",
        "time;price (EUR/MWh)|@0;1,234.50|@1;-20|@2;1,000",
        "time;price_eur_mwh|@0;1 234,5|@1;-20|@2;1000",
        "time;Preis (ct/kWh)|@0;123,45|@1;-2|@2;100",
        "Spot prices ct/kWh, plus a fee of 0.15 EUR/kWh|time,price|@0,123.45|@1,-2|@2,100",
        "time,energy|@0,1.2345|@1,-0.02|@2,1",
        "time,unit rate p/kWh|@0,123.45|@1,-2|@2,100",
        "time,price|@0,€1.2345|@1,-€0.02|@2,€1",
        "interval end,price|@1,1.2345|@2,-0.02|2025-01-13T03:00Z,1",
        "date,hour ending,price|2025-01-13,1,1.2345|2025-01-13,2,-0.02|2025-01-13,3,1",
        "date,hours,price|2025-01-13,00:00-01:00,1.2345|2025-01-13,01:00-02:00,-0.02|2025-01-13,02:00-03:00,1"
      })
  void everySpellingGivesTheSamePrices(String text) {
    file(text).holds(PRICE, "2025-01-13T00:00Z", 60, 1.2345, -0.02, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "``> is empty",
        "time,temp> no rows of data",
        "<!DOCTYPE html> Download it as CSV",
        "time,temp|@0,1|@1,about 2|@2,3> :3: \"about 2\" in column \"temp\" is not a number",
        "time,temp|@0,1|@1,Infinity|@2,3> :3: \"Infinity\"",
        "time,temp|@0,1|soon,2|@2,3> :3: \"soon\" in column \"time\" is not a date",
        "time,temp|@0,1|lost,row|@2,3> :3: \"lost\"",
        "time,temp|@0,1|,2|@2,3> :3: \"\"",
        "time,temp|@0,1|2025-02-30T00:00Z,2> :3: \"2025-02-30T00:00Z\" in column \"time\" is not a possible date",
        "time,temp|@0,1,5|@1,2,5> :2: the row has 3 cells",
        "time,temp|@0,1|@1,\"2|@2,3> :3: a quotation mark",
        "time,temp|@0,1|@1,2|@0,3> :4: the time \"2025-01-13T00:00Z\" is a duplicate of line 2",
        "time,temp|@0,61|@1,70> weather.unit",
        "time,temp|@0,280|@1,281> weather.unit",
        "time,temp (°C)|@0,1|@1,250> :3: \"250\"",
        "time,temp north,temp south|@0,1,2> \"temp north\", \"temp south\". Set weather.column",
        "time,price|@0,0.2|@1,0.3> no column that is clearly the temperature",
        "time,temp,wind|@0,,4|@1,,5> no values in column \"temp\"",
        "temp|1|2> no column of dates",
        "time,temp|03/04/2025 00:00,1|03/04/2025 01:00,2> weather.date_order",
        "time,temp|13/04/2025 00:00,1|04/14/2025 01:00,2> :3: \"04/14/2025 01:00\"",
        "time,temp|25-01-13 23:00,1|25-01-14 00:00,2> year of two digits",
        "issued,valid,temp|@0,@1,1|@1,@2,2> archive of forecasts"
      })
  void whatIsDamagedOrAmbiguousIsRefusedWithItsCause(String text, String message) {
    file(text).isRefused(TEMPERATURE, message);
  }

  @Test
  void pricesThatAreTooLargeForAKilowattHourNeedAUnit() {
    Written file = file("time,price|@0,80|@1,-5");
    file.isRefused(PRICE, "weather.unit", "EUR/MWh");
    file.unit("EUR/MWh").holds(PRICE, "2025-01-13T00:00Z", 60, 0.08, -0.005);
    file.unit("furlongs").isRefused(PRICE, "\"furlongs\"", "ct/kWh");
  }

  @Test
  void aSeparatorThatCouldMarkThousandsIsNotGuessed() {
    file("time;price (EUR/MWh)|@0;980|@1;1.250").isRefused(PRICE, ":3:", "thousands");
  }

  @Test
  void aColumnIsChosenByAUniquePartOfItsName() {
    Written file = file("time,Température Nord,Température Sud|@0,1,2");
    file.column("temperature s").holds(TEMPERATURE, "2025-01-13T00:00Z", 60, 2);
    file.column("temp").isRefused(TEMPERATURE, "Nord", "Sud");
    file.column("west").isRefused(TEMPERATURE, "\"west\"", "Nord");
  }

  @Test
  void theOrderOfDayAndMonthComesFromTheWholeColumnOrTheUser() {
    file("time,t|04/12/2025 23:00,1|04/13/2025 00:00,2")
        .holds(TEMPERATURE, "2025-04-12T23:00Z", 60, 1, 2);
    file("time,t|03/04/25 22:00,1|03/04/25 23:00,2|04/04/25 00:00,3|04/04/25 01:00,4")
        .holds(TEMPERATURE, "2025-04-03T22:00Z", 60, 1, 2, 3, 4);
    file("time,t|03/04/2025 00:00,1")
        .order(DateOrder.MONTH_FIRST)
        .holds(TEMPERATURE, "2025-03-04T00:00Z", 60, 1);
  }

  @Test
  void theSkippedHourMayBeAnEmptyRowButNotAValue() {
    String text = "time,t|2024-03-31 01:00,1|2024-03-31 02:00,%s|2024-03-31 03:00,3";
    file(text.formatted(""))
        .timezone("Europe/Berlin")
        .holds(TEMPERATURE, "2024-03-31T00:00Z", 60, 1, 3);
    file(text.formatted("2"))
        .timezone("Europe/Berlin")
        .isRefused(TEMPERATURE, ":3:", "skipped", "weather.timezone");
  }

  @Test
  void theRepeatedHourNeedsAZoneAndKeepsItsOrderWhenSortedByTheClock() {
    Written file =
        file(
            "time,t|2024-10-27 01:30,1|2024-10-27 02:00,2|2024-10-27 02:00,4|2024-10-27 02:30,3|2024-10-27 02:30,5|2024-10-27 03:00,6");
    file.isRefused(TEMPERATURE, "duplicate", "weather.timezone");
    file.timezone("Europe/Berlin").holds(TEMPERATURE, "2024-10-26T23:30Z", 30, 1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,pv|@0,0.5|@0+,2",
        "time,solar (W),temp|@0,500,1|@0+,2000,1",
        "time,consumption (kWh)|@0,0.125|@0+,0.5",
        "time,Ertrag [Wh]|@0,125|@0+,500"
      })
  void electricityIsAPowerOrEachRowsEnergy(String text) {
    file(text.replace("@0+", "2025-01-13T00:15Z"))
        .holds(Quantity.ELECTRICITY, "2025-01-13T00:00Z", 15, 0.5, 2);
  }

  @Test
  void gainsAndSunshineAreToldApartByName() {
    Written file = file("time,ghi (W/m²),internal gains (W/m²)|@0,100,5|@1,200,8");
    file.holds(Quantity.GAINS, "2025-01-13T00:00Z", 60, 5, 8);
    file.holds(Quantity.IRRADIANCE, "2025-01-13T00:00Z", 60, 100, 200);
  }

  @Test
  void emissionsAndSunshineComeOutInTheirOwnUnits() {
    Written file =
        file("time,carbon intensity (gCO2eq/kWh),global radiation (MJ/m²)|@0,350,0.36|@1,400,0.72");
    file.holds(Quantity.CO2, "2025-01-13T00:00Z", 60, 0.35, 0.4);
    file.holds(Quantity.IRRADIANCE, "2025-01-13T00:00Z", 60, 100, 200);
    file("time,solar (MJ/mÂ²)|@0,0.36|@1,0.72")
        .holds(Quantity.IRRADIANCE, "2025-01-13T00:00Z", 60, 100, 200);
  }
}
