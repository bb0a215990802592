package org.thermohedge.building.identification.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PowerFitTest {
  private static final int ROWS = 500;

  private final Random random = new Random(1);
  private final double[] outdoor = column(k -> 3 + 7 * Math.sin(k / 40.0));

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  /** Off for 5 rows in 20, and else between a least level and 10. */
  private LoggedInput input(double least, double @Nullable [] flow) {
    double[] values = column(k -> k % 20 < 5 ? 0 : least + (10 - least) * random.nextDouble());
    return new LoggedInput("pump", List.of("room"), false, 0, 10, values, flow, row -> false);
  }

  private PowerFit fit(LoggedInput input, IntToDoubleFunction kwWhileOn) {
    double[] kw =
        column(k -> input.isOn(k) ? kwWhileOn.applyAsDouble(k) + 0.03 * random.nextGaussian() : 0);
    return new PowerFit(List.of(input), outdoor, kw, 1);
  }

  @Test
  void aPlainCopGetsNoOtherTermAndNoLeastLoad() {
    LoggedInput input = input(0, null);
    PowerLaw law = fit(input, k -> input.values()[k] / 3).law(0);

    assertThat(law.ratedCop()).isCloseTo(3, withinPercentage(0.5));
    assertThat(List.of(law.runningKw(), law.perOutdoorKelvin())).containsOnly(0.0);
    assertThat(new FittedInput(input, 1, law, true).minWhenOn(0)).isZero();
  }

  @Test
  void aFixedDrawALeastLoadAndTheWeatherAreFoundTogether() {
    LoggedInput input = input(3, null);
    PowerLaw law = fit(input, k -> 0.4 + input.values()[k] / (3 + 0.1 * outdoor[k])).law(0);

    assertThat(law.runningKw()).isCloseTo(0.4, within(0.02));
    assertThat(law.cop(-3, Double.NaN)).isCloseTo(2.7, withinPercentage(1));
    assertThat(law.cop(9, Double.NaN)).isCloseTo(3.9, withinPercentage(1));
    assertThat(new FittedInput(input, 1, law, true).minWhenOn(0)).isCloseTo(3, within(0.15));
  }

  @Test
  void aFlowThatVariesGivesThePumpsOwnSlopes() {
    double[] flow = column(k -> 30 + 15 * random.nextDouble());
    LoggedInput input = input(0, flow);
    PowerLaw law =
        fit(input, k -> input.values()[k] / (4 + 0.08 * outdoor[k] - 0.05 * (flow[k] - 35))).law(0);

    assertThat(law.perOutdoorKelvin()).isCloseTo(0.08, withinPercentage(3));
    assertThat(law.perFlowKelvin()).isCloseTo(-0.05, withinPercentage(3));
  }

  @Test
  void onAHeatingCurveAHotterFlowStillCostsAboutWhatIsTypical() {
    double[] flow = column(k -> 35 - 0.7 * outdoor[k]);
    LoggedInput input = input(0, flow);
    PowerLaw law =
        fit(
                input,
                k -> input.values()[k] / (4.39 + 0.15 * (outdoor[k] - 2) - 0.093 * (flow[k] - 35)))
            .law(0);

    assertThat(law.perFlowKelvin()).isCloseTo(-0.093, withinPercentage(10));
  }

  @Test
  void theEmptyRowsOfACoarseMeterAreStillPartOfARun() {
    // Five-minute rows: a count in every third for four hours, and then none.
    double[] counts = column(k -> k < 48 && k % 3 == 0 ? 5 : 0);
    FittedInput input =
        new FittedInput(
            new LoggedInput(
                "pump", List.of("room"), false, 0, 5, counts, column(k -> 30), k -> k == 20),
            1,
            PowerLaw.TYPICAL,
            false);
    double[] hours = column(k -> k / 12.0);

    assertThat(IntStream.range(0, ROWS).filter(k -> !Double.isNaN(input.workingFlow(hours, k))))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(0, 45).filter(k -> k != 20).boxed().toList());
  }

  @Test
  void anotherLoadOnTheMeterIsNoPartOfTheLaw() {
    LoggedInput input = input(0, null);
    PowerFit fit =
        new PowerFit(List.of(input), outdoor, column(k -> 0.5 + input.values()[k] / 4), 1);

    assertThat(fit.idleKw()).isCloseTo(0.5, within(1e-3));
    assertThat(fit.meanCop(0)).isCloseTo(4, within(1e-2));
  }

  @Test
  void heatThatJumpsAtTheStartIsPlannedOnlyWhereTheModelIsWithinFivePercent() {
    double least = new FittedInput(input(0, null), 1, PowerLaw.constant(3), true).minWhenOn(0.3);
    assertThat((0.3 * 10 + 0.7 * least) / least).isCloseTo(1.05, within(1e-9));
  }
}
