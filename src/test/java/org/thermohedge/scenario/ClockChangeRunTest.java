package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

class ClockChangeRunTest {
  @ParameterizedTest
  @CsvSource({"2024-03-31, 31.03.2024, 23", "2024-10-27, 27.10.2024, 25"})
  void theHousePaysEachOfSmardsPricesOnTheDayOfAClockChange(
      LocalDate day, String germanDay, int hours) throws IOException {
    Path prices = Fixtures.realData("prices/smard_2024.csv");
    Scenario scenario =
        ScenarioFile.open(Path.of("scenarios/house.yaml"))
            .set("timezone=Europe/Berlin")
            .set("period.start=" + day.minusDays(1) + "T00:00")
            .set("period.days=3")
            .set("weather.file=" + Fixtures.realData("weather/pvgis_45n_8e.epw"))
            .set("price.file=" + prices)
            .set("price.column=Deutschland")
            .only(List.of("nominal"))
            .load();

    List<Step> steps =
        Simulation.run(scenario.setup(), scenario.contenders().get(0), (contender, step) -> {})
            .steps();

    double[] published =
        Files.readAllLines(prices).stream()
            .filter(line -> line.startsWith(germanDay))
            .mapToDouble(
                line -> Double.parseDouble(line.split(";", -1)[2].replace(',', '.')) / 1000)
            .toArray();
    double[] paid =
        steps.stream()
            .filter(
                step -> LocalDate.ofInstant(step.time(), ZoneId.of("Europe/Berlin")).equals(day))
            .mapToDouble(Step::pricePerKwh)
            .toArray();
    assertThat(paid).hasSize(hours).containsExactly(published, within(1e-12));
  }
}
