package org.thermohedge.tuning.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;

class ChoiceTest {
  private static final GridPoint LONG = point(24, 50, 50);

  @Test
  void aShorterHorizonIsChosenIfItIsWithinTheNoiseAndNearlyAsGood() {
    assertThat(among(point(6, 49, 52), LONG).index()).isZero();
    assertThat(among(point(6, 50.5, 50.5), LONG).index()).isOne();
  }

  @Test
  void aShorterHorizonThatScoresFarWorseIsNotChosenForWantOfData() {
    Choice choice = among(point(6, 49, 60), LONG);

    assertThat(choice.index()).isOne();
    assertThat(choice.caveats())
        .singleElement()
        .asString()
        .contains("Horizon 6 scores over 2 % worse");
  }

  @Test
  void theChoiceSaysWhenItsPointHasAWarning() {
    assertThat(among(LONG, point(24, 40, 40, "It never heats.")).caveats())
        .containsExactly("The chosen point has a warning: It never heats.");
  }

  @Test
  void aFlatResultIsCalledFlatAndLiesOnNoEdge() {
    assertThat(along("horizon=6,12,24", 100.05, 100.02, 100))
        .contains("The result is flat in horizon: from 6 to 24 the total moves by 0.05 %.")
        .noneMatch(caveat -> caveat.contains("edge"));
  }

  @Test
  void onlyAScoreThatStillFallsAtTheGridsEndLiesOnItsEdge() {
    assertThat(along("epsilon=0.5,0,0.1", 100, 110, 105))
        .singleElement()
        .asString()
        .contains("epsilon 0.5 lies on the grid's edge");
    assertThat(along("epsilon=0,0.1,0.5", 110, 100.001, 100)).isEmpty();
    assertThat(along("epsilon=0,0.1,0.5", 100, 105, 110)).isEmpty();
  }

  private static List<String> along(String grid, double... totals) {
    Tuned tuned =
        MadeSweep.tuned(
            "c",
            "wasserstein",
            List.of(grid),
            Arrays.stream(totals)
                .mapToObj(total -> new double[] {0, total})
                .toArray(double[][]::new));
    return tuned.choice().caveats();
  }

  private static Choice among(GridPoint... points) {
    return Choice.among(List.of(points), List.of(), new Goal(Double.POSITIVE_INFINITY));
  }

  /** With the totals of two blocks of days. */
  private static GridPoint point(int horizon, double first, double second, String... warnings) {
    Spread total = new Spread(new double[] {first, second}, new double[] {0.5, 0.5});
    Score score = new Score(total, total, total, total);
    return new GridPoint(List.of(), horizon, score, score, 0, List.of(warnings), null);
  }
}
