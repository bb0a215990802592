package org.thermohedge.tuning.sweep;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static Choice among(GridPoint... points) {
    return Choice.among(List.of(points), List.of(), new Goal(Double.POSITIVE_INFINITY));
  }

  /** With the totals of two blocks of days. */
  private static GridPoint point(int horizon, double first, double second, String... warnings) {
    Spread total = new Spread(new double[] {first, second}, new double[] {0.5, 0.5});
    Score score = new Score(total, total, total, total);
    return new GridPoint(List.of(), horizon, score, score, 0, List.of(warnings));
  }
}
