package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermohedge.series.Quantity.IRRADIANCE;
import static org.thermohedge.series.Quantity.PRICE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON that a home's script downloads, which seldom has its unit in the usual place. */
class PriceRepliesTest {
  @TempDir private Path folder;

  /** ROWS is three hours of a row, which has @ for its start and @@ for its end. */
  private Written reply(String around, String row) {
    String[] rows = new String[3];
    for (int hour = 0; hour < rows.length; hour++) {
      rows[hour] =
          row.replace("@@", "2025-01-13T0" + (hour + 1) + ":00:00Z")
              .replace("@", "2025-01-13T0" + hour + ":00:00Z");
    }
    return Written.in(
        folder, around.replace("ROWS", "[" + String.join(",", rows) + "]").replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          {'unit':'kWh','unit_of_measurement':'c/kWh','raw':ROWS}    ! {'start':'@','value':0.4}
          {'unit':'kWh','price_in_cents':true,'raw_today':ROWS}      ! {'start':'@','value':0.4}
          {'unit':'MWh','price_in_cents':false,'raw_today':ROWS}     ! {'start':'@','value':4}
          {'FI':ROWS}                                  ! {'start':'@','end':'@@','price':4}
          {'multiAreaEntries':ROWS,'currency':'EUR'}   ! {'deliveryStart':'@','deliveryEnd':'@@','entryPerArea':{'SE2':4}}
          {'count':3,'results':ROWS}  ! {'value_exc_vat':0.3,'value_inc_vat':0.4,'valid_from':'@','valid_to':'@@'}
          {'meta':{'start':'2025-01-13','end':'2025-01-14'},'values':ROWS} ! {'start':'@','end':'@@','p (EUR/MWh)':4}
          """)
  void aCheapDayIsReadInItsOwnUnit(String around, String row) {
    Written file = reply(around, row);

    file.holds(PRICE, "2025-01-13T00:00Z", 60, 0.004, 0.004, 0.004);
    assertThat(file.read(PRICE).provenance().notices()).isEmpty();
  }

  @Test
  void ofSeveralAreasOneIsPicked() {
    Written file = reply("{'SE3':ROWS,'SE4':ROWS}", "{'start':'@','end':'@@','price':90}");

    file.isRefused(PRICE, "\"SE3\", \"SE4\"");
    file.column("SE4").holds(PRICE, "2025-01-13T00:00Z", 60, 0.09, 0.09, 0.09);
  }

  @Test
  void aPriceThatMayBeInCentsIsReadAsBeforeWithAWarning() {
    SeriesFile doubtful = reply("ROWS", "{'start':'@','price':2.5}").read(PRICE);
    SeriesFile usual = reply("ROWS", "{'start':'@','price':0.25}").read(PRICE);

    assertThat(doubtful.readings().values()).containsOnly(2.5);
    assertThat(doubtful.provenance().notices())
        .singleElement()
        .asString()
        .startsWith("warning:")
        .contains("2.5 per kWh", "0.025 per kWh", "weather.unit");
    assertThat(usual.provenance().notices()).isEmpty();
  }

  @Test
  void aPriceKnowsWhetherItHasItsTaxes() {
    Written tibber = reply("ROWS", "{'total':0.3,'energy':0.1,'startsAt':'@'}");
    assertThat(tibber.read(PRICE).taxedColumn()).isPresent();
    assertThat(tibber.column("energy").read(PRICE).taxedColumn()).isEmpty();

    Written named = reply("ROWS", "{'time':'@','price incl. VAT':0.3,'price excl. VAT':0.25}");
    assertThat(named.column("incl").read(PRICE).taxedColumn()).contains("price incl. VAT");
    assertThat(named.column("excl").read(PRICE).taxedColumn()).isEmpty();
  }

  @Test
  void minutesOfSunshineAreNoIrradiance() {
    String row = "{'timestamp':'@','temperature':0,'sunshine':45,'solar':%s}";

    reply("{'weather':ROWS}", row.formatted("0.3"))
        .holds(IRRADIANCE, "2025-01-12T23:00Z", 60, 300, 300, 300);
    reply("{'weather':ROWS}", row.formatted("null")).isRefused(IRRADIANCE, "no values", "solar");
    assertThat(reply("ROWS", "{'time':'@','sunshine':45}").read(IRRADIANCE).provenance().notices())
        .singleElement()
        .asString()
        .contains("warning", "the time that the sun shone");
  }
}
