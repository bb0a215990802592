package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class OwnUncertaintyTest {
  private static final String DAY = "period.days=1";
  private static final String WASSERSTEIN = "type: wasserstein, horizon: 3, epsilon: 0.02";

  @Test
  void aControllerRunsAsIfItsUncertaintyWereTheScenariosAndLeavesTheOthersAlone() {
    String[] shared = {DAY, "period.start=2025-02-10", "forecast.correct=regression"};
    double[] usual =
        Runs.moves(
            Runs.all(Runs.open(Runs.OFFICE, shared).set("controllers=[{" + WASSERSTEIN + "}]"), 1)
                .get(0));
    for (String own :
        List.of(
            "{subsets: [{min: -4, max: 4}], samples: {count: 3}}", "{learn: {window_days: 10}}")) {
      ScenarioFile office = Runs.open(Runs.OFFICE, shared);
      List<ControllerRun> both =
          Runs.all(
              office.set(
                  "controllers=[{name: own, "
                      + WASSERSTEIN
                      + ", uncertainty: "
                      + own
                      + "}, {"
                      + WASSERSTEIN
                      + "}]"),
              1);
      ControllerRun alone =
          Runs.all(office.set("controllers=[{" + WASSERSTEIN + "}]").set("uncertainty=" + own), 1)
              .get(0);

      assertThat(Runs.moves(both.get(0))).as(own).isEqualTo(Runs.moves(alone)).isNotEqualTo(usual);
      assertThat(Runs.moves(both.get(1))).as(own).isEqualTo(usual);
    }
  }

  @Test
  void errorsThatAreDrawnFromSubsetsStayThoseOfTheScenario() {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                Runs.OFFICE,
                DAY,
                "forecast.error=subsets",
                "controllers=[{type: nominal, horizon: 2}, {type: robust, horizon: 2, uncertainty: {subsets: [{min: -9, max: 9}]}}]"),
            1);

    assertThat(runs.get(1).steps())
        .map(Step::forecast)
        .isEqualTo(runs.get(0).steps().stream().map(Step::forecast).toList());
  }

  @Test
  void itNeedsNoneInTheScenarioIsCheckedWhereItStandsAndIsWhatAGridVaries() {
    ScenarioFile file =
        Runs.open(
            Runs.OFFICE,
            DAY,
            "uncertainty=null",
            "controllers=[{name: w, "
                + WASSERSTEIN
                + ", uncertainty: {subsets: [{min: -1, max: 1}], samples: {count: 3}}}]");

    assertThat(file.vary("w", "uncertainty.samples.count", "7").load().yaml())
        .contains("count: 7")
        .doesNotContain("count: 3", "\nuncertainty");
    assertThatThrownBy(() -> file.set("controllers.w.uncertainty.samples=null").load())
        .hasMessageContaining("samples needs either");
    assertThatThrownBy(() -> file.set("controllers.w.uncertainty.subset=1").load())
        .hasMessageContaining("Did you mean \"subsets\"?");
  }
}
