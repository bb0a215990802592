package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.report.run.MadeRun.cell;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.chart.Style;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.Tables;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.run.MadeRun.Made;

class LongRunTest {
  private final MadeRun run = new MadeRun();

  @Test
  void aLongRunsPageIsByMonthAndWeekAndItsMonthsAddUp(@TempDir Path folder) throws IOException {
    Cli ran =
        Cli.run(
                "run",
                "scenarios/office.yaml",
                "--out",
                folder,
                "--set",
                "timezone=Europe/Berlin",
                "--set",
                "period={start: 2025-02-20T00:00, days: 43}",
                "--set",
                "comfort.penalty=null",
                "--set",
                "controllers=[{type: thermostat, discomfort_target: 2}, {name: mpc, type: nominal, horizon: 3, discomfort_target: 2}]")
            .succeeded();

    assertThat(ran.err()).containsPattern("50 %, \\d+:\\d\\d left");
    List<Map<String, String>> months = Tables.read(folder.resolve("months.csv")).subList(3, 6);
    assertThat(months.stream().map(row -> row.get("month") + " " + row.get("steps")))
        .containsExactly("2025-02 216", "2025-03 743", "2025-04 72");
    Map<String, String> whole = Tables.read(folder.resolve("summary.csv")).get(1);
    for (String column : List.of("cost", "energy_kwh", "discomfort_kh", "saving", "net_saving")) {
      assertThat(months.stream().mapToDouble(row -> Tables.number(row, column)).sum())
          .isCloseTo(Tables.number(whole, column), within(1e-6));
    }
    String[] page = Files.readString(folder.resolve("report.html")).split("<details>", 2);
    assertThat(page[0])
        .contains(
            "Month by month",
            "Where the saving comes from",
            "A typical week",
            "The coldest week",
            "Each column is a day")
        .doesNotContain("ms/step", "SHA-256", ".csv", "plus 0", "Temperature and power");
    assertThat(page[1]).contains("ms/step", "SHA-256").doesNotContain("Price (");
    assertThat(folder.resolve("coldest-week.svg"))
        .content()
        .contains("Heating")
        .doesNotContain("Price");
  }

  @Test
  void theTableByMonthEndsWithTheHeadlinesSaving() {
    run.days = 45;
    run.add("today", "thermostat", 10, 0);
    run.add("mpc", "nominal", 0, 0).cost = day -> day < 31 ? 9 : 5;

    DisplayTable table = new Months(run.compared()).table();

    assertThat(IntStream.range(0, 3).mapToObj(row -> cell(table, row, "Net saving")))
        .containsExactly("31.00", "70.00", "101.00");
    assertThat(cell(table, 1, "%")).isEqualTo("50.0");
  }

  @Test
  void anIdleSummerIsNotTheTypicalWeek() {
    run.days = 100;
    Made only = run.add("today", "thermostat", 0, 0);
    only.cost = day -> day < 30 ? 10 : 0;
    only.change = (step, day) -> step.outdoor = Math.abs(day - 13);

    List<Week> weeks = Week.within(run.compared().tracks().get(0), ZoneOffset.UTC);

    assertThat(Week.typical(weeks).energyKwh()).isCloseTo(70, within(1e-9));
    assertThat(Week.coldest(weeks).describe(ZoneOffset.UTC))
        .startsWith("from 1970-01-11, with a mean of 1.7 °C");
  }

  @Test
  void ofManyZonesTheWorstAreShown() {
    run.add("today", "thermostat", 10, 1).shortfallKh = 2;

    assertThat(TimeFigures.worstZones(run.compared().tracks(), 0, 2, 1)).containsExactly(1);
  }

  @Test
  void noTwoControllersThatTheHeadlineComparesHaveLikeColours() {
    List<String> planners =
        List.of("nominal", "robust", "kl", "wasserstein", "wasserstein-envelope");
    for (String type : planners) {
      MadeRun each = new MadeRun();
      each.add("today", "thermostat", 10, 0);
      planners.forEach(other -> each.add(other, other, other.equals(type) ? 7 : 9, 0));
      each.add("margin", "nominal", 8, 0);
      Comparison comparison = each.compared();
      Color winner = comparison.winner().orElseThrow().track().colour();

      assertThat(Stream.of(0, 6).map(i -> comparison.tracks().get(i).colour()))
          .as(type)
          .noneMatch(rival -> Style.alike(winner, rival));
    }
    assertThat(Style.alike(new Color(0xE69F00), new Color(0xD55E00)))
        .as("orange and vermilion")
        .isTrue();
  }
}
