package org.thermohedge.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.report.run.MadeRun.cell;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thermohedge.ccg.Status;
import org.thermohedge.input.Caveat;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.run.MadeRun.Made;

class ComparisonTest {
  private final MadeRun run = new MadeRun();

  @Test
  void theHeadlineOpensWithTheWinnerAndQuotesOnlyASavingThatCostsNoComfort() {
    run.add("poor", "thermostat", 12, 3);
    run.add("today", "thermostat", 10, 1);
    Made cold = run.add("cold", "nominal", 7, 2);
    run.add("fair", "nominal", 8, 1.1);
    run.add("knowing", "perfect", 5, 0);
    String saving =
        "fair saves 56.00 EUR (20.0 %) against today, net of stored heat, at equal comfort (30.80 against 28.00 K·h).";

    assertThat(run.compared().findings().get(0)).startsWith(saving).contains("beyond the noise");
    cold.cost = day -> 6;
    assertThat(run.findings())
        .startsWith("cold does best")
        .contains("cold is less comfortable than today", saving);
    DisplayTable savings = IndicatorTable.savings(run.compared());
    assertThat(savings.rows().stream().map(row -> row.get(savings.header().indexOf("Comfort"))))
        .containsExactly("worse", "worse", "equal", "better");
  }

  @Test
  void theBestTotalLeadsThoughAnotherHasALowerBill() {
    run.add("today", "thermostat", 10, 1);
    run.add("cheapest", "nominal", 8, 1);
    run.add("warmest", "robust", 9, 0);

    assertThat(run.findings())
        .startsWith("warmest saves 28.00 EUR")
        .doesNotContain("cheapest saves");
  }

  @Test
  void theOneSavingThatIsQuotedIsNetOfStoredHeatWithItsOwnInterval() {
    run.add("today", "thermostat", 10, 0);
    run.add("mpc", "nominal", 8, 0).change = (step, day) -> step.storedHeat = day < 9 ? -6 : 0;

    assertThat(run.findings())
        .startsWith("mpc saves 2.00 EUR")
        .contains("within the noise")
        .doesNotContain("56.00", "beyond");
    Map<String, Object> row = run.compared().summary().get(1);
    assertThat((Double) row.get("saving_low")).isCloseTo(56, within(1e-9));
    assertThat((Double) row.get("net_saving")).isCloseTo(2, within(1e-9));
    assertThat((Double) row.get("net_saving_low")).isNegative();
  }

  @Test
  void aRunOfUnderFourWeeksGetsNoVerdict() {
    run.days = 27;
    run.add("today", "thermostat", 10, 0);
    run.add("plain", "nominal", 9, 0);
    run.add("hedge", "kl", 8, 0);

    assertThat(run.findings())
        .contains("too short", "cannot tell whether hedging")
        .doesNotContain("the noise", "pays");
    assertThat(cell(IndicatorTable.savings(run.compared()), 1, "Saving is"))
        .isEqualTo("no verdict");
  }

  @Test
  void aRunnerUpThatIsNamedBringsItsCaveats() {
    run.days = 7;
    run.add("best", "robust", 8, 0);
    run.add("w", "wasserstein", 9, 0).status = Status.TIME_LIMIT;

    assertThat(run.findings())
        .contains("no verdict on its lead over w", "w left 7 of its 7 steps unsolved");
  }

  @Test
  void aWinnersUnsolvedStepsAreInTheFirstParagraph() {
    run.add("other", "robust", 10, 0);
    run.add("w", "wasserstein", 8, 0).status = Status.TIME_LIMIT;

    assertThat(run.compared().findings().get(0))
        .startsWith("w does best")
        .contains("w left 28 of its 28 steps unsolved");
  }

  @Test
  void thereIsNoVerdictWhileAMarginIsStillOnItsWay() {
    Made plain = run.add("plain", "nominal", 10, 1);
    plain.target = 7;
    run.add("hedge", "kl", 9, 1);
    plain.change = (step, day) -> step.details.put("margin:room_min", 0.6);
    assertThat(run.findings()).contains("Hedging pays", "beyond the noise");

    plain.change = (step, day) -> step.details.put("margin:room_min", 1 - 0.02 * day);
    assertThat(run.findings())
        .contains("because the margins of plain have not settled")
        .doesNotContain("pays", "the noise");
  }

  @Test
  void aThermostatThatATargetMovedFarIsNoLongerTheClients() {
    Made today = run.add("today", "thermostat", 10, 1);
    today.target = 7;
    run.add("mpc", "nominal", 9, 1);
    today.change = (step, day) -> step.details.put("margin:room_min", day == 0 ? 0.3 : 0.7);
    assertThat(run.findings()).doesNotContain("no longer");

    today.change = (step, day) -> step.details.put("margin:room_min", day == 0 ? 0.3 : -0.3);
    assertThat(run.compared().findings().get(0))
        .contains("moved the set point of today by up to 0.60 K", "no longer the thermostat");
  }

  @Test
  void aCaveatOfTheScenarioIsToldOnceAndCanWithholdTheVerdictOrTheSaving() {
    run.add("today", "thermostat", 10, 0);
    run.add("plain", "nominal", 9, 0);
    run.add("hedge", "kl", 8, 0);

    run.caveats = List.of(new Caveat(Caveat.Weight.NOTE, "the COP is a guess"));
    assertThat(run.compared().findings().get(0))
        .contains("saves 56.00", "beyond the noise", "Note that the COP is a guess.");
    assertThat(run.findings()).containsOnlyOnce("the COP is a guess");

    run.caveats = List.of(new Caveat(Caveat.Weight.NO_VERDICT, "the COP is a guess"));
    assertThat(run.findings())
        .contains("saves 56.00", "because the COP is a guess")
        .doesNotContain("the noise", "pays");

    run.caveats = List.of(new Caveat(Caveat.Weight.NO_SAVING, "the COP is a guess"));
    assertThat(run.compared().findings().get(0))
        .contains("No saving is quoted, because the COP is a guess");
    assertThat(run.findings()).doesNotContain("saves", "the noise", "pays");
  }

  @Test
  void aPlantsOwnControlIsARivalAsAThermostatIs() {
    run.add("ours", "thermostat", 12, 0);
    run.add("theirs", "plant", 10, 0);
    run.add("mpc", "nominal", 9, 0);

    assertThat(run.findings()).startsWith("mpc saves 28.00 EUR (10.0 %) against theirs");
  }

  @Test
  void aSavingThatLeavesTheTankColdIsNotOneToQuote() {
    run.add("today", "thermostat", 10, 1);
    run.add("mpc", "nominal", 8, 0).shortfallKh = 1;

    assertThat(run.findings())
        .contains(
            "worse comfort (28.00 against 0.00 K·h of shortfall in the tanks)",
            "no saving to quote");
    assertThat((Double) run.compared().summary().get(1).get("shortfall_kh"))
        .isCloseTo(28, within(1e-9));
    assertThat(run.compared().summary().get(1)).containsEntry("discomfort_kh", 0.0);
  }

  @Test
  void aCommonTargetThatBothMeetIsEqualComfort() {
    run.add("today", "thermostat", 10, 0.82).target = 7;
    Made mpc = run.add("mpc", "nominal", 8, 1.18);
    assertThat(run.findings()).contains("with worse comfort");

    mpc.target = 7;
    assertThat(run.findings()).contains("at equal comfort");
  }

  @Test
  void spendingTheBuildingsHeatDoesNotWin() {
    run.add("spender", "nominal", 8, 0).storedHeat = -3;
    run.add("keeper", "robust", 10, 0);

    assertThat(run.findings()).contains("keeper does best");
    assertThat(run.compared().summary().get(0))
        .containsEntry("stored_heat_value", -84.0)
        .containsEntry("total", 308.0);
  }

  @Test
  void theHeadlineAndTheTableHaveOneYardstick() {
    run.add("short", "perfect", 9, 0);
    run.add("long", "perfect", 8, 0);
    run.add("mpc", "nominal", 10, 0);
    assertThat(run.findings()).contains("56.00 EUR more than with perfect foresight");
    assertThat(cell(IndicatorTable.forPage(run.compared()), 2, "Above perfect")).isEqualTo("56.00");

    Made optimum = run.add("best", "optimum", 7, 0);
    assertThat(run.findings())
        .contains("84.00 EUR more than the optimum")
        .doesNotContain("best does best");
    assertThat(cell(IndicatorTable.forPage(run.compared()), 2, "Above optimum")).isEqualTo("84.00");

    optimum.status = Status.ITERATION_LIMIT;
    assertThat(run.findings()).contains("84.00 EUR more than a lower bound on the optimum");
  }

  @Test
  void hedgingIsSetAgainstTheBestMarginAndWithinTheNoise() {
    run.add("plain", "nominal", 10, 2);
    Made hedge = run.add("hedge", "kl", 11, 0);
    assertThat(run.findings()).contains("Hedging pays", "plain has no margin");

    run.add("margin", "nominal", 10.5, 0).margin = 0.3;
    assertThat(run.findings())
        .contains("Hedging does not pay in this run: hedge costs 14.00 EUR more than margin")
        .doesNotContain("no margin");

    hedge.cost = day -> day < 9 ? 6 : 12;
    assertThat(run.findings()).contains("Hedging makes no clear difference", "within the noise");
  }

  @Test
  void aWinnerWithAWarningIsNeverRecommendedWithoutIt() {
    run.add("idle", "nominal", 0, 1).warnings = List.of("Set tail: true.");
    run.add("other", "robust", 10, 0);

    assertThat(run.findings()).contains("idle does best", "idle has a warning");
    assertThat(run.compared().warnings()).containsExactly("idle: Set tail: true.");
    assertThat(cell(IndicatorTable.forPage(run.compared()), 0, "Rank")).isEqualTo("1 (warning)");
  }

  @Test
  void theBillIsSplitAndTwinsAreExplained() {
    run.add("a", "robust", 10, 0);
    run.add("b", "nominal", 9, 0);
    run.add("c", "kl", 10, 0);

    Comparison comparison = run.compared();

    assertThat(cell(IndicatorTable.bill(comparison), 0, "VAT")).isEqualTo("56.00");
    List<Twins> groups = Twins.among(comparison.run(), comparison.tracks());
    assertThat(groups.stream().map(twins -> twins.merged().name())).containsExactly("a = c", "b");
    assertThat(groups.get(0).explanation(comparison.run()))
        .startsWith("a and c coincide")
        .contains("probability");
  }
}
