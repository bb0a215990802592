package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.Tables;
import org.thermohedge.report.page.DisplayTable;

class SavingSourcesTest {
  /**
   * Days cost 1 and 3 per kWh in turn. The thermostat buys 10 kWh on each; the plan, 15 on the
   * cheap one.
   */
  @Test
  void lessEnergyCountsAtTheThermostatsMeanPriceAndTheRestIsCheaperHours() {
    MadeRun run = new MadeRun();
    run.days = 2;
    MadeRun.Made today = run.add("today", "thermostat", 0, 0);
    today.cost = day -> day == 0 ? 10 : 30;
    MadeRun.Made mpc = run.add("mpc", "nominal", 0, 0);
    mpc.cost = day -> day == 0 ? 15 : 0;
    mpc.storedHeat = -1;
    List.of(today, mpc).forEach(each -> each.change = (step, day) -> step.price = 1 + 2 * day);

    DisplayTable table = IndicatorTable.savingSources(run.compared());

    assertThat(table.header())
        .containsExactly(
            "Controller", "Less electricity", "Cheaper hours", "Stored heat", "Net saving");
    assertThat(table.rows()).containsExactly(List.of("mpc", "10.00", "15.00", "-2.00", "23.00"));
  }

  @Test
  void atOnePriceNoHourIsCheaperAndThePartsAddUp(@TempDir Path folder) throws IOException {
    Cli.run(
            "run",
            "scenarios/family.yaml",
            "--out",
            folder,
            "--set",
            "period={start: 2025-03-20T00:00, days: 1}",
            "--set",
            "price=0.3",
            "--set",
            "peak_price=2",
            "--set",
            "controllers=[{type: thermostat}, {type: nominal, horizon: 8, tail: true}]")
        .succeeded();

    List<Map<String, String>> rows = Tables.read(folder.resolve("summary.csv"));
    Map<String, String> mpc = rows.get(1);
    ToDoubleFunction<String> fall =
        column -> Tables.number(rows.get(0), column) - Tables.number(mpc, column);
    assertThat(Tables.number(mpc, "saving:hours")).isCloseTo(0, within(1e-6));
    assertThat(Tables.number(mpc, "saving:energy"))
        .isCloseTo(0.3 * fall.applyAsDouble("energy_kwh"), within(1e-6));
    assertThat(Tables.number(mpc, "saving:peak"))
        .isCloseTo(fall.applyAsDouble("bill:peak"), within(1e-6));
    // A kWh that is no longer exported earns the price in place of the export price.
    assertThat(Tables.number(mpc, "saving:pv"))
        .isNotZero()
        .isCloseTo(-fall.applyAsDouble("bill:export") / 0.08 * (0.3 - 0.08), within(1e-6));
    assertThat(
            mpc.keySet().stream()
                .filter(column -> column.startsWith("saving:"))
                .mapToDouble(column -> Tables.number(mpc, column))
                .sum())
        .isCloseTo(Tables.number(mpc, "net_saving"), within(1e-6));
  }
}
