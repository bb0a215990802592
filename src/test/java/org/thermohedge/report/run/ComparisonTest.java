package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Status;
import org.thermohedge.control.Band;
import org.thermohedge.control.Plan;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Account;
import org.thermohedge.simulation.Step;

/** Weeks of seven steps, a day each, whose sums can be done in the head. The penalty is 2. */
class ComparisonTest {
  private final List<Made> made = new ArrayList<>();

  /** A controller whose figures are per day. */
  private static final class Made {
    private String name = "";
    private String type = "";
    private IntToDoubleFunction cost = day -> 0;
    private double discomfortKh;
    private double shortfallKh;
    private double storedHeat;
    private double margin;
    private double target = Double.NaN;
    private Status status = Status.OPTIMAL;
    private List<String> warnings = List.of();

    RunRecord.Entrant entrant() {
      double[] none = {};
      return new RunRecord.Entrant(
          name, type, name + ".csv", 0, none, none, margin, target, warnings, "", Map.of());
    }

    List<Step> steps() {
      List<Step> steps = new ArrayList<>();
      for (int day = 0; day < 7; day++) {
        double[] zones = {20 - discomfortKh / 24, 45 - shortfallKh / 24};
        double bill = cost.applyAsDouble(day);
        steps.add(
            new Step(
                Instant.ofEpochSecond(86400L * day),
                Instant.ofEpochSecond(86400L * (day + 1)),
                0,
                1,
                true,
                1,
                new double[] {bill},
                bill / 24,
                Double.NaN,
                zones,
                zones,
                List.of(new Band(20, 24), new Band(45, 60)),
                new Step.Solve(status, new Bounds(0, 0), 1, Plan.Source.CONTROLLER),
                1,
                new Account(bill, bill / 24, storedHeat, 1, 1),
                Map.of("bill:energy", 0.8 * bill, "bill:vat", 0.2 * bill)));
      }
      return steps;
    }
  }

  private Made add(String name, String type, double cost, double discomfortKh) {
    Made one = new Made();
    one.name = name;
    one.type = type;
    one.cost = day -> cost;
    one.discomfortKh = discomfortKh;
    made.add(one);
    return one;
  }

  private Comparison compared() {
    RunRecord.Device heater = new RunRecord.Device("heater", 0, 100, List.of(0), List.of(), 1);
    return new Comparison(
        new RunRecord(
            1,
            "0",
            "UTC",
            100,
            2,
            List.of(heater),
            List.of("room", "tank"),
            made.stream().map(Made::entrant).toList(),
            List.of(),
            "1",
            List.of(),
            "",
            "EUR"),
        made.stream().map(Made::steps).toList(),
        null);
  }

  private String findings() {
    return String.join(" ", compared().findings());
  }

  private static String cell(DisplayTable table, int row, String heading) {
    return table.rows().get(row).get(table.header().indexOf(heading));
  }

  @Test
  void theHeadlineIsTheLargestSavingThatCostsNoComfort() {
    add("poor", "thermostat", 12, 3);
    add("today", "thermostat", 10, 1);
    add("cold", "nominal", 6, 2);
    add("fair", "nominal", 8, 1.1);
    add("knowing", "perfect", 5, 0);

    assertThat(compared().findings().get(0))
        .startsWith(
            "fair saves 14.00 EUR (20.0 %) against today, at equal comfort (7.70 against 7.00 K·h).")
        .contains("beyond the noise");
    DisplayTable savings = IndicatorTable.savings(compared());
    assertThat(savings.rows().stream().map(row -> row.get(savings.header().indexOf("Comfort"))))
        .containsExactly("worse", "worse", "equal", "better");
  }

  @Test
  void aSavingThatLeavesTheTankColdIsNotOneToQuote() {
    add("today", "thermostat", 10, 1);
    add("mpc", "nominal", 8, 0).shortfallKh = 1;

    assertThat(findings())
        .contains(
            "worse comfort (7.00 against 0.00 K·h of shortfall in the tanks)",
            "no saving to quote");
    assertThat((Double) compared().summary().get(1).get("shortfall_kh")).isCloseTo(7, within(1e-9));
    assertThat(compared().summary().get(1)).containsEntry("discomfort_kh", 0.0);
  }

  @Test
  void aCommonTargetThatBothMeetIsEqualComfort() {
    add("today", "thermostat", 10, 0.82).target = 7;
    Made mpc = add("mpc", "nominal", 8, 1.18);
    assertThat(findings()).contains("with worse comfort");

    mpc.target = 7;
    assertThat(findings()).contains("at equal comfort");
  }

  @Test
  void spendingTheBuildingsHeatDoesNotWin() {
    add("spender", "nominal", 8, 0).storedHeat = -3;
    add("keeper", "robust", 10, 0);

    assertThat(findings()).contains("keeper does best");
    assertThat(compared().summary().get(0))
        .containsEntry("stored_heat_value", -21.0)
        .containsEntry("total", 77.0);
  }

  @Test
  void theHeadlineAndTheTableHaveOneYardstick() {
    add("short", "perfect", 9, 0);
    add("long", "perfect", 8, 0);
    add("mpc", "nominal", 10, 0);
    assertThat(findings()).contains("14.00 EUR more than with perfect foresight");
    assertThat(cell(IndicatorTable.forPage(compared()), 2, "Above perfect")).isEqualTo("14.00");

    Made optimum = add("best", "optimum", 7, 0);
    assertThat(findings())
        .contains("21.00 EUR more than the optimum")
        .doesNotContain("best does best");
    assertThat(cell(IndicatorTable.forPage(compared()), 2, "Above optimum")).isEqualTo("21.00");

    optimum.status = Status.ITERATION_LIMIT;
    assertThat(findings()).contains("21.00 EUR more than a lower bound on the optimum");
  }

  @Test
  void hedgingIsSetAgainstTheBestMarginAndWithinTheNoise() {
    add("plain", "nominal", 10, 2);
    Made hedge = add("hedge", "kl", 11, 0);
    assertThat(findings()).contains("Hedging pays", "plain has no margin");

    add("margin", "nominal", 10.5, 0).margin = 0.3;
    assertThat(findings())
        .contains("Hedging does not pay in this run: hedge costs 3.50 EUR more than margin")
        .doesNotContain("no margin");

    hedge.cost = day -> day < 2 ? 6 : 12;
    assertThat(findings()).contains("Hedging makes no clear difference", "within the noise");
  }

  @Test
  void aWinnerWithAWarningIsNeverRecommendedWithoutIt() {
    add("idle", "nominal", 0, 1).warnings = List.of("Set tail: true.");
    add("other", "robust", 10, 0);

    assertThat(findings()).contains("but has a warning", "reading the warnings on idle");
    assertThat(compared().warnings()).containsExactly("idle: Set tail: true.");
    assertThat(cell(IndicatorTable.forPage(compared()), 0, "Rank")).isEqualTo("1 (warning)");
  }

  @Test
  void theBillIsSplitAndTwinsAreExplained() {
    add("a", "robust", 10, 0);
    add("b", "nominal", 9, 0);
    add("c", "kl", 10, 0);

    Comparison comparison = compared();

    assertThat(cell(IndicatorTable.bill(comparison), 0, "VAT")).isEqualTo("14.00");
    List<Twins> groups = Twins.among(comparison.run(), comparison.tracks());
    assertThat(groups.stream().map(twins -> twins.merged().name())).containsExactly("a = c", "b");
    assertThat(groups.get(0).explanation(comparison.run()))
        .startsWith("a and c coincide")
        .contains("probability");
  }
}
