package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.program.WholePeriod;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.lp.Deadline;

class WholeSolutionTest {
  @Test
  void anUnfinishedSearchReportsARangeThatHoldsTheOptimum(@TempDir Path folder) throws IOException {
    Path room =
        Files.writeString(
            folder.resolve("room.yaml"),
            """
            floor_area: 100
            nodes: [{name: room, capacity: 4}]
            links: [{between: [room, outdoor], conductance: 0.15}]
            zones: [room]
            inputs: [{name: heat, heats: room, max: 7, min_when_on: 7}]
            """);
    Setup setup =
        Runs.open(
                Path.of("scenarios/house.yaml"),
                "building=" + room,
                "period.days=1",
                "comfort={otherwise: {min: 20, max: 22}, penalty: 1}",
                "controllers=[{type: optimum}]")
            .load()
            .setup()
            .allKnowing();
    WholePeriod period =
        new WholePeriod(
            setup.plant(),
            setup.initialState(),
            new Foresight(setup, setup.period().count(), true, false)
                .unrunOutlookAt(0, Uncertainty.NONE),
            setup.valuePerKelvin(),
            null);

    WholeSolution finished = WholeSolution.of(period, SolveOptions.DEFAULT, Deadline.NEVER);
    WholeSolution unfinished = WholeSolution.of(period, SolveOptions.DEFAULT, 80, Deadline.NEVER);

    assertThat(finished.range()).isEmpty();
    assertThat(unfinished.isRelaxed()).isTrue();
    Matcher range = Pattern.compile("between (\\S+) and (\\S+)\\.$").matcher(unfinished.range());
    assertThat(range.find()).as(unfinished.range()).isTrue();
    double least = Double.parseDouble(range.group(1));
    // Its five digits may round either end inwards.
    assertThat(finished.bounds().upper())
        .isBetween(least * (1 - 1e-4), Double.parseDouble(range.group(2)) * (1 + 1e-4));
    assertThat(least).isGreaterThanOrEqualTo(unfinished.bounds().lower() * (1 - 1e-4));
  }
}
