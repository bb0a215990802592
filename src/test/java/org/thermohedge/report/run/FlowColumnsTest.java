package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermohedge.report.run.MadeRun.cell;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermohedge.report.page.DisplayTable;

class FlowColumnsTest {
  /**
   * 2 kW at a COP of 4 and 30 °C, 6 kW at a COP of 3 and 40 °C, and a day off in a room at 45 °C.
   */
  @Test
  void theSeasonsCopAndTheMeanFlowAreWeightedByTheHeat() {
    MadeRun run = new MadeRun();
    run.days = 3;
    MadeRun.Made mpc = run.add("mpc", "nominal", 0, 0);
    mpc.cost = day -> new double[] {2, 6, 0}[day];
    mpc.change =
        (step, day) ->
            step.details.putAll(
                Map.of(
                    "flow:heater",
                    new double[] {30, 40, 45}[day],
                    "bought:heater",
                    new double[] {0.5, 2, 0}[day]));

    DisplayTable table = IndicatorTable.flows(run.compared());

    assertThat(cell(table, 0, "Season's COP")).isEqualTo("3.20");
    assertThat(cell(table, 0, "Mean flow °C")).isEqualTo("37.5");
    assertThat(cell(table, 0, "Highest flow °C")).isEqualTo("40.0");
    assertThat(run.compared().summary().get(0)).containsEntry("season_cop:heater", 3.2);
  }
}
