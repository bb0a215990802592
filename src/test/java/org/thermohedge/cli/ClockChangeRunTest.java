package org.thermohedge.cli;

import java.util.List;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Files;
import org.thermohedge.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

class ClockChangeRunTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2024-03-30, 2024-03-31, 31.03.2024, 23", "2024-10-26, 2024-10-27, 27.10.2024, 25"})
  void theHousePaysEachOfSmardsPricesOnTheDayOfAClockChange(String eve, String day, String germanDay, int hours) throws IOException {
    Path prices = Fixtures.realData("prices/smard_2024.csv");
    Cli.run("run", "scenarios/house.yaml", "--controller", "nominal", "--out", folder,
            "--set", "timezone=Europe/Berlin", "--set", "period.start=" + eve + "T00:00", "--set", "period.days=3",
            "--set", "weather.file=" + Fixtures.realData("weather/pvgis_45n_8e.epw"),
            "--set", "price.file=" + prices, "--set", "price.column=Deutschland")
        .succeeded();

    double[] published =
        Files.readAllLines(prices).stream()
            .filter(line -> line.startsWith(germanDay))
            .mapToDouble(line -> Double.parseDouble(line.split(";", -1)[2].replace(',', '.')) / 1000)
            .toArray();
    List<List<String>> steps = Files.readAllLines(folder.resolve("nominal.csv")).stream().map(line -> List.of(line.split(",", -1))).toList();
    int time = steps.get(0).indexOf("time");
    int price = steps.get(0).indexOf("price");
    double[] paid = steps.stream().filter(step -> step.get(time).startsWith(day)).mapToDouble(step -> Double.parseDouble(step.get(price))).toArray();
    assertThat(paid).hasSize(hours).containsExactly(published, within(1e-9));
  }
}
