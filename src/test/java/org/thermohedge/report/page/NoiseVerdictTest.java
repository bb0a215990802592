package org.thermohedge.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Seeds;

class NoiseVerdictTest {
  private static final Seeds DAYS = new Seeds(1, false);

  @Test
  void aDifferenceIsClearOnlyIfItsIntervalLeavesOutZero() {
    NoiseVerdict loss = NoiseVerdict.of(new Interval(-2, -3, -1), new Seeds(5, false));
    assertThat(loss.word("gain", "loss")).isEqualTo("loss");
    assertThat(loss.sentence())
        .isEqualTo("That is beyond the noise (95 % interval -3.00 to -1.00, from 5 seeds).");

    NoiseVerdict tie = NoiseVerdict.of(new Interval(2, -1, 5), DAYS);
    assertThat(tie.word("gain", "loss")).isEqualTo("within the noise");
    assertThat(tie.sentenceAfterInterval()).isEqualTo("That is within the noise.");
  }

  @Test
  void tooFewDaysOrAReasonGiveNoVerdict() {
    NoiseVerdict brief = NoiseVerdict.of(new Interval(2, 1, 3, true), DAYS);
    NoiseVerdict doubted =
        NoiseVerdict.of(new Interval(2, 1, 3), DAYS).withheldBecause("the model is wrong");

    assertThat(brief.sentence()).contains("too short", "rough interval 1.00 to 3.00");
    assertThat(brief.withheldBecause("the model is wrong").sentence())
        .contains("too short", "and the model is wrong");
    assertThat(doubted.sentence()).contains("because the model is wrong");
    for (NoiseVerdict verdict : List.of(brief, doubted)) {
      assertThat(verdict.isClear()).isFalse();
      assertThat(verdict.word("gain", "loss")).isEqualTo("no verdict");
      assertThat(verdict.sentence()).doesNotContain("the noise");
    }
  }

  @Test
  void seedsThatDoNotVaryGiveNoInterval() {
    assertThat(NoiseVerdict.of(new Interval(2, 2, 2), new Seeds(3, false)).sentence())
        .isEqualTo("Nothing in it varies over 3 seeds, so it has no interval.");
  }
}
