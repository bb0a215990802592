package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;

/** What a plan says of downloaded files that it cannot take at their word. */
class DownloadsTest {
  private Home home;

  @BeforeEach
  void makeHome(@TempDir Path folder) {
    home = Home.in(folder);
  }

  @Test
  void twoColumnsOfSunshineAreNamedWithTheKeyThatChooses() {
    home.write("room.yaml", Home.ROOM + "solar: {room: 10}\n");
    home.hourly(
        "forecast.csv",
        "temperature (°C),solar north (W/m²),solar south (W/m²)",
        72,
        hour -> "0,100,300");

    Cli unsettled = home.plan(0, "--measured=room=20");
    Cli settled = home.plan(0, "--measured=room=20", "--set=solar.forecast.column=south");

    assertThat(unsettled.err())
        .contains("warning", "solar north", "solar south", "solar.forecast.column")
        .doesNotContain("Give the forecast a column");
    assertThat(Home.number(unsettled, "/first_move/heat")).isCloseTo(4, within(1e-6));
    assertThat(Home.number(settled, "/first_move/heat")).isCloseTo(4 - 3, within(1e-6));
  }

  @Test
  void aPriceWithItsTaxesIsNotTaxedAgainWithoutAWarning() {
    Path prices = home.hourly("prices.csv", "price incl. VAT (EUR/kWh)", 24, hour -> 0.3);

    assertThat(
            home.plan(0, "--measured=room=20", "--set=price={file: " + prices + ", vat: 0.19}")
                .err())
        .contains("warning", "price.vat taxes the price again");
    assertThat(home.plan(0, "--measured=room=20", "--set=price={file: " + prices + "}").err())
        .doesNotContain("taxes");
  }

  @Test
  void aDoubtAboutTheForecastsUnitIsAWarningOfItsOwn() {
    home.hourly("forecast.csv", "temperature", 72, hour -> 14 + hour % 24 * 0.6);

    assertThat(home.plan(0, "--measured=room=20").err().lines())
        .anyMatch(line -> line.startsWith("warning:") && line.contains("forecast.unit"));
  }
}
