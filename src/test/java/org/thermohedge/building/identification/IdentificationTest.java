package org.thermohedge.building.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.identification.SyntheticLog.LoggedHour;
import org.thermohedge.input.BadInputException;

class IdentificationTest {
  private static final double NOISE = 0.1;
  private static final List<LoggedHour> TWO_NODES =
      SyntheticLog.of(SyntheticLog.twoNodes(), 60, 20, NOISE, 1);

  private static final Site SITE =
      new Site(
          100,
          OptionalDouble.empty(),
          List.of(new Site.LoggedHeater(List.of("room"), Optional.empty(), hours -> Double.NaN)),
          false,
          Optional.empty());

  private static List<LoggedHour> dark(List<LoggedHour> rows) {
    return rows.stream()
        .map(r -> new LoggedHour(r.hours(), r.indoor(), r.outdoor(), r.heatKw(), 0))
        .toList();
  }

  private static Identification identify(List<LoggedHour> rows) {
    return withSunshine(dark(rows), 96);
  }

  private static Identification withSunshine(List<LoggedHour> rows, double testHours) {
    return new Identification("log.csv", SyntheticLog.log(rows), SITE, testHours, stage -> {});
  }

  private static Fit withAnEnvelope(Log log) {
    return Fit.from(
        new ZoneSearch(log, SITE, "room").starts(Structure.candidates().get(1), List.of()), log);
  }

  private static List<String> warnings(Identification found) {
    return found.doubts().stream().map(Doubt::sentence).toList();
  }

  private static List<LoggedHour> changed(UnaryOperator<LoggedHour> change) {
    return TWO_NODES.stream().map(change).toList();
  }

  private static void assertRecovers(Identification found, double percent, double... truth) {
    assertThat(found.parameters()).as(found.network().describe()).hasSize(truth.length);
    for (int j = 0; j < truth.length; j++) {
      Parameter parameter = found.parameters().get(j);
      assertThat(parameter.value())
          .as(parameter.name())
          .isCloseTo(truth[j], withinPercentage(percent));
    }
    assertThat(found.heatLoss().value()).isCloseTo(0.2, withinPercentage(2));
    assertThat(warnings(found)).isEmpty();
  }

  @Test
  void recoversOneNodeFromNoisyData() {
    assertRecovers(identify(SyntheticLog.of(SyntheticLog.oneNode(), 60, 20, NOISE, 1)), 2, 10, 0.2);
  }

  @Test
  void recoversTwoNodesFromNoisyDataAndIsThenWrongOnlyByTheNoise() {
    Identification found = identify(TWO_NODES);
    assertRecovers(found, 3, 2, 15, 1, 0.25);
    assertThat(found.trace().rmseTrain()).isCloseTo(NOISE, withinPercentage(15));
    assertThat(found.trace().rmseTest()).isCloseTo(NOISE, withinPercentage(20));
  }

  @Test
  void recoversThreeNodesAndTheSolarAperture() {
    List<LoggedHour> rows =
        SyntheticLog.of(SyntheticLog.threeNodes().sunshine("room", 6), 30, 20, NOISE, 1);
    assertRecovers(withSunshine(rows, 96), 10, 2, 0.5, 15, 0.4, 1, 0.25, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, -0.4})
  void aSteadyGainIsFoundAndNoSlowNodeStandsInForIt(double kw) {
    RcNetwork house = SyntheticLog.twoNodes().steadyGain("room", kw);
    Identification found = identify(SyntheticLog.of(house, 60, 20, NOISE, 1));

    assertThat(found.network().nodes()).hasSize(2);
    assertThat(found.heatLoss().value()).isCloseTo(0.2, withinPercentage(3));
    Parameter gain = found.parameters().get(found.parameters().size() - 1);
    assertThat(gain.name()).isEqualTo("steady gain");
    assertThat(kw).isBetween(gain.low(), gain.high());
    assertThat(gain.high() - gain.low()).isLessThan(0.3);
    assertThat(warnings(found)).isEmpty();
  }

  @Test
  void aDriftThatNoInputExplainsAddsNoNodeThatTheLogLeavesOpen() {
    List<LoggedHour> rows =
        SyntheticLog.of(SyntheticLog.oneNode(), 60, 20, 0.02, 1).stream()
            .map(
                r ->
                    new LoggedHour(
                        r.hours(), r.indoor() + r.hours() / 600, r.outdoor(), r.heatKw(), 0))
            .toList();
    Identification found = identify(rows);

    assertThat(found.parameters()).allMatch(Parameter::determined);
    assertThat(found.timeConstantsHours()).allMatch(hours -> hours < 100);
    assertThat(found.parameters().get(0).value()).isCloseTo(10, withinPercentage(5));
    assertThat(found.worstSkill().horizonKelvin()).isLessThan(found.trace().rmseTrain());
  }

  @Test
  void theHorizonErrorOfAKnownOffsetFollowsFromTheTimeConstant() {
    // The model lacks 0.4 kW, so h hours after a start it is 2 K × (1 − exp(−h / 50 h)) too cold.
    Log log =
        SyntheticLog.log(
            SyntheticLog.of(SyntheticLog.oneNode().steadyGain("room", 0.4), 60, 100, 0, 1));
    Network model =
        new Network(
            List.of("room"),
            List.of(
                Coefficient.fixed(new NetworkPart.HeatStore("room"), 10),
                Coefficient.fixed(new NetworkPart.HeatPath("room", "outdoor"), 0.2),
                Coefficient.fixed(new NetworkPart.Inflow(new Forcing.HeatOf(0), "room"), 1)),
            0);
    double squares =
        IntStream.rangeClosed(1, 24).mapToDouble(h -> Math.pow(2 * Math.expm1(-h / 50.0), 2)).sum();

    assertThat(new Misfit(model, log).horizonKelvin(model)[0])
        .isCloseTo(Math.sqrt(squares / 24), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 1, 0, 1, --heat-unit W",
    "0.001, 1, 0, 1, less than any building's",
    "1, 0.001, 0, 1, --solar",
    "1, 1, -20, 1, --outdoor",
    "1, 1, 0, 0.0002777, --time"
  })
  void aModelThatCannotBeABuildingNamesTheLikelyCause(
      double heat, double sun, double outdoor, double time, String cause) {
    List<LoggedHour> rows =
        SyntheticLog.of(SyntheticLog.oneNode().sunshine("room", 6), 60, 5, 0.02, 1).stream()
            .map(
                r ->
                    new LoggedHour(
                        time * r.hours(),
                        r.indoor(),
                        r.outdoor() + outdoor,
                        heat * r.heatKw(),
                        sun * r.solar()))
            .toList();

    assertThat(warnings(withSunshine(rows, 0))).anyMatch(warning -> warning.contains(cause));
  }

  @Test
  void dataWithNoNoiseGetsNoMoreNodesThanItHas() {
    assertRecovers(
        identify(SyntheticLog.of(SyntheticLog.twoNodes(), 60, 14, 0, 1)), 0.01, 2, 15, 1, 0.25);
  }

  @Test
  void theIntervalsCoverTheTruthAboutAsOftenAsTheySay() {
    double[] truth = {2, 15, 1, 0.25};
    double squares = 0;
    int covered = 0;
    for (int seed = 0; seed < 50; seed++) {
      Fit fit =
          withAnEnvelope(
              SyntheticLog.log(
                  dark(SyntheticLog.of(SyntheticLog.twoNodes(), 60, 10, NOISE, seed))));
      for (int j = 0; j < truth.length; j++) {
        Parameter parameter = fit.parameters().get(j);
        covered += parameter.low() <= truth[j] && truth[j] <= parameter.high() ? 1 : 0;
      }
      squares +=
          Math.pow(Math.log(fit.heatLoss().value() / 0.2) / fit.heatLoss().relativeError(), 2);
    }
    assertThat(covered).isBetween(180, 198);
    assertThat(Math.sqrt(squares / 50)).isCloseTo(1, within(0.3));
  }

  @Test
  void theTestHoursChangeNeitherTheChoiceNorTheFitNorTheSimulation() {
    Identification honest = identify(TWO_NODES);
    Identification spoiled =
        identify(
            changed(
                r ->
                    r.hours() <= 384
                        ? r
                        : new LoggedHour(r.hours(), r.indoor() + 3, r.outdoor(), r.heatKw(), 0)));

    assertThat(spoiled.candidates()).isEqualTo(honest.candidates());
    assertThat(spoiled.trace().points().stream().map(point -> point.nodes()[0]))
        .containsExactlyElementsOf(
            honest.trace().points().stream().map(point -> point.nodes()[0]).toList());
    assertThat(spoiled.trace().rmseTest()).isCloseTo(3, within(0.1));
    assertThat(warnings(spoiled))
        .singleElement()
        .asString()
        .contains("misses the indoor temperature by 3.0 K");
  }

  @Test
  void theTestStartsFromTheMeasuredTemperature() {
    List<Trace.Point> test =
        identify(TWO_NODES).trace().points().stream().filter(Trace.Point::test).toList();
    assertThat(test).hasSize(96);
    assertThat(test.get(0).nodes()[0]).isCloseTo(TWO_NODES.get(384).indoor(), within(1e-9));
  }

  @Test
  void missingDaysAndMissingValuesLeaveTheParameters() {
    Random random = new Random(1);
    List<LoggedHour> rows =
        changed(
                r ->
                    new LoggedHour(
                        r.hours(),
                        random.nextInt(10) == 0 ? Double.NaN : r.indoor(),
                        random.nextInt(30) == 0 ? Double.NaN : r.outdoor(),
                        r.hours() >= 250 && r.hours() < 270 ? Double.NaN : r.heatKw(),
                        0))
            .stream()
            .filter(r -> r.hours() < 100 || r.hours() >= 148)
            .filter(r -> r.hours() < 420 || r.hours() >= 430)
            .toList();
    Identification found = identify(rows);
    assertRecovers(found, 4, 2, 15, 1, 0.25);
    assertThat(found.trace().points().stream().filter(Trace.Point::restart)).hasSize(5);
    assertThat(SyntheticLog.log(rows).gapNotice()).get().asString().contains("starts anew: 3");
  }

  @Test
  void aLogOfEveryMinuteIsThinnedWithoutHarm() {
    List<LoggedHour> rows = SyntheticLog.of(SyntheticLog.twoNodes(), 1, 20, NOISE, 1);
    Log thinned = SyntheticLog.log(dark(rows)).thinned(8000, 1);
    assertThat(thinned.rows().count()).isLessThanOrEqualTo(8000);
    Fit fit = withAnEnvelope(thinned);
    assertThat(fit.parameters().get(0).value()).isCloseTo(2, withinPercentage(1));
    assertThat(fit.heatLoss().value()).isCloseTo(0.2, withinPercentage(0.5));
  }

  @Test
  void aLongLogGetsNoExtraNodeFromTheCoarseFirstSearch() {
    assertRecovers(
        identify(SyntheticLog.of(SyntheticLog.twoNodes(), 10, 80, NOISE, 1)), 0.5, 2, 15, 1, 0.25);
  }

  @Test
  void aLogInWhichNothingChangesGetsAWarning() {
    Random random = new Random(1);
    for (double noise : new double[] {0, NOISE}) {
      Identification found =
          identify(
              changed(r -> new LoggedHour(r.hours(), 20 + noise * random.nextGaussian(), 0, 4, 0)));
      assertThat(warnings(found)).first().asString().contains("cannot determine", "capacity room");
    }
  }

  @Test
  void aLogWithNoHeatOrTooFewRowsIsRefused() {
    assertThatThrownBy(
            () -> identify(changed(r -> new LoggedHour(r.hours(), r.indoor(), r.outdoor(), 0, 0))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has no heat");
    for (int rows : new int[] {0, 1, 50, 110}) {
      assertThatThrownBy(() -> identify(TWO_NODES.subList(0, rows)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("lower --test-hours");
    }
  }
}
