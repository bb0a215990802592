package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Simulation;

/** Two steps of s' = 0.8 s + 0.5 u + 0.2 outdoor + 0.004 solar, against every corner by hand. */
class HedgingTest {
  private static final double[] SUNSHINE = {60, 300};

  /**
   * The steady effects of a kelvin outdoors, a W/m² and a kelvin of model error are 1, 0.02 and 1.
   */
  private static final double[] WEIGHTS = {1, 0.02, 1};

  private static final String[] SOURCES = {"outdoor", "solar", "model"};

  /** By source: min, max and probability. */
  private static final double[][][] SUBSETS = {
    {{-2, -1, 0.3}, {0, 1.5, 0.7}}, {{-150, -40, 0.2}, {-10, 120, 0.8}}, {{-0.3, 0.2, 1}}
  };

  /** By sample and source. Each lies in one subset of each source. */
  private static final double[][][] SAMPLES = {
    {{-1.5, -1.2}, {20, 100}, {0.1, -0.2}}, {{0.5, 1}, {-50, -120}, {0, 0.1}}
  };

  private static final double EPSILON = 0.4;
  private static final double RHO = 0.05;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true"})
  void everyTypeFindsTheBestPlanAgainstSeveralSources(int sources, boolean tubes)
      throws IOException {
    ScenarioFile file = scenario(sources, tubes);
    Map<String, ToDoubleFunction<double[]>> hedges =
        Map.of(
            "robust", u -> Arrays.stream(worstByBranch(u, sources, tubes)[0]).max().orElseThrow(),
            "kl", u -> kl(worstByBranch(u, sources, tubes)),
            "wasserstein", u -> wasserstein(u, sources, tubes));

    hedges.forEach(
        (type, hedge) -> {
          Plan plan = plan(file, type);
          double[] u = {plan.moves().get(0)[0], plan.moves().get(1)[0]};
          double found = plan.solution().bounds().upper();
          assertThat(found)
              .as(type)
              .isCloseTo(0.3 * (u[0] + u[1]) + hedge.applyAsDouble(u), within(1e-5));
          for (int turn = 0; turn < 8; turn++) {
            double[] other = {
              u[0] + 0.05 * Math.cos(turn * Math.PI / 4), u[1] + 0.05 * Math.sin(turn * Math.PI / 4)
            };
            assertThat(0.3 * (other[0] + other[1]) + hedge.applyAsDouble(other))
                .isGreaterThan(found - 1e-5);
          }
        });
    double envelope = plan(file, "wasserstein-envelope").solution().bounds().upper();
    assertThat(envelope)
        .isBetween(
            plan(file, "wasserstein").solution().bounds().upper() - 1e-6,
            plan(file, "robust").solution().bounds().upper() + 1e-6);
  }

  @Test
  void theEnvelopeWithRoomToMoveAllMassIsRobust() throws IOException {
    ScenarioFile file = scenario(3, false).set("controllers.wasserstein-envelope.epsilon=100");

    assertThat(plan(file, "wasserstein-envelope").solution().bounds().upper())
        .isCloseTo(plan(file, "robust").solution().bounds().upper(), within(1e-6));
  }

  @Test
  void aControllerOfYourOwnSeesTheOutdoorPartAndItsResponse() throws IOException {
    Scenario scenario = scenario(3, true).load();
    Uncertainty belief = scenario.setup().outlookAt(0, scenario.contenders().get(2)).uncertainty();

    assertThat(belief.union(2).dimension())
        .isEqualTo(scenario.setup().model().errorResponse(2)[0].length);
    assertThat(belief.samplesInUnion(2).points()[0]).containsExactly(-1.5, -1.2);
    assertThat(Arrays.stream(belief.probabilities()).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void samplesAndSubsetsOfUnlikeSourcesAreRefused() throws IOException {
    ScenarioFile file = scenario(2, false).set("uncertainty.subsets=[{min: -1, max: 1}]");

    assertThatThrownBy(file::load)
        .hasMessageContaining("has errors of outdoor and solar, but the subsets are of outdoor");
  }

  private static Plan plan(ScenarioFile file, String type) {
    Scenario scenario = file.only(List.of(type)).load();
    return Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 0).plan();
  }

  /** v holds each source's first step, then each one's second. */
  private static double penalty(double[] u, double[] v) {
    int sources = v.length / 2;
    double state = 20;
    double sum = 0;
    for (int t = 0; t < 2; t++) {
      state =
          0.8 * state
              + 0.5 * u[t]
              + 0.2 * (5 + v[t * sources])
              + 0.004 * (SUNSHINE[t] + v[t * sources + 1]);
      double zone = state + (sources == 3 ? v[t * sources + 2] : 0);
      sum += 2 * Math.max(0, Math.max(20 - zone, zone - 21));
    }
    return sum;
  }

  /**
   * Visits each pick of subsets, and in it every v whose entries are at a limit or nearest the
   * centre.
   */
  private static void visit(
      int sources, boolean tubes, double @Nullable [] centre, BiConsumer<int[], double[]> visitor) {
    int size = 2 * sources;
    int levels = centre == null ? 2 : 3;
    for (int pick = 0; pick < (tubes ? 4 : 16); pick++) {
      int[] picks = {pick % 4, tubes ? pick : pick / 4};
      for (int corner = 0; corner < Math.pow(levels, size); corner++) {
        double[] v = new double[size];
        for (int j = 0, rest = corner; j < size; j++, rest /= levels) {
          double[] subset = subset(j % sources, picks[j / sources]);
          v[j] =
              rest % levels < 2
                  ? subset[rest % levels]
                  : Math.max(subset[0], Math.min(subset[1], centre[j]));
          v[j] = j % sources == 1 ? Math.max(v[j], -SUNSHINE[j / sources]) : v[j];
        }
        visitor.accept(picks, v);
      }
    }
  }

  private static double[] subset(int source, int pick) {
    return SUBSETS[source][source == 0 ? pick % 2 : source == 1 ? pick / 2 : 0];
  }

  /** The worst penalty after each first pick, and that pick's probability. */
  private static double[][] worstByBranch(double[] u, int sources, boolean tubes) {
    double[][] branches = new double[2][4];
    visit(
        sources,
        tubes,
        null,
        (picks, v) -> {
          branches[0][picks[0]] = Math.max(branches[0][picks[0]], penalty(u, v));
          branches[1][picks[0]] = subset(0, picks[0])[2] * subset(1, picks[0])[2];
        });
    return branches;
  }

  /** The dual of the KL ball: the least a ρ + a ln Σ p exp(worst / a). */
  private static double kl(double[][] branches) {
    return least(
        a ->
            a * RHO
                + a
                    * Math.log(
                        IntStream.range(0, 4)
                            .mapToDouble(k -> branches[1][k] * Math.exp(branches[0][k] / a))
                            .sum()),
        0.02);
  }

  private static double wasserstein(double[] u, int sources, boolean tubes) {
    List<Map<Double, Double>> worstAtDistance = new ArrayList<>();
    for (double[][] sample : SAMPLES) {
      double[] centre = new double[2 * sources];
      Arrays.setAll(centre, j -> sample[j % sources][j / sources]);
      Map<Double, Double> worst = new HashMap<>();
      visit(
          sources,
          tubes,
          centre,
          (picks, v) -> {
            double distance = 0;
            for (int j = 0; j < v.length; j++) {
              distance += WEIGHTS[j % sources] * Math.abs(v[j] - centre[j]);
            }
            worst.merge(Math.rint(1e9 * distance) / 1e9, penalty(u, v), Math::max);
          });
      worstAtDistance.add(worst);
    }
    return least(
        lambda ->
            lambda * 2 * EPSILON
                + worstAtDistance.stream()
                    .mapToDouble(
                        worst ->
                            worst.entrySet().stream()
                                .mapToDouble(at -> at.getValue() - lambda * at.getKey())
                                .max()
                                .orElseThrow())
                    .average()
                    .orElseThrow(),
        0);
  }

  private static double least(DoubleUnaryOperator convex, double from) {
    double low = from;
    double high = 50;
    while (high - low > 1e-8) {
      double third = (high - low) / 3;
      if (convex.applyAsDouble(low + third) < convex.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return convex.applyAsDouble(low);
  }

  private ScenarioFile scenario(int sources, boolean tubes) throws IOException {
    Files.writeString(
        folder.resolve("room.yaml"),
        """
        {step_minutes: 60, floor_area: 50, states: [room], zones: [room], disturbances: [outdoor, solar],
         inputs: [{name: heat, min: 0, max: 20, kw_per_unit: 1, cop: 1}],
         phi: [[0.8]], gamma_u: [[0.5]], gamma_w: [[0.2, 0.004]]}
        """);
    Files.writeString(
        folder.resolve("weather.csv"),
        "time,temperature,solar\n2025-01-13T09:00Z,5,60\n2025-01-13T10:00Z,5,300\n2025-01-13T11:00Z,5,300\n");
    List<String> subsets = new ArrayList<>();
    List<String> header = new ArrayList<>();
    for (int source = 0; source < sources; source++) {
      header.add(SOURCES[source] + "_0," + SOURCES[source] + "_1");
      for (double[] subset : SUBSETS[source]) {
        subsets.add(
            (tubes
                    ? "{source: %s, min: [%2$s, %2$s], max: [%3$s, %3$s], probability: %4$s}"
                    : "{source: %s, min: %s, max: %s, probability: %s}")
                .formatted(SOURCES[source], subset[0], subset[1], subset[2]));
      }
    }
    List<String> rows = new ArrayList<>(List.of(String.join(",", header)));
    for (double[][] sample : SAMPLES) {
      rows.add(
          Arrays.stream(sample)
              .limit(sources)
              .map(path -> path[0] + "," + path[1])
              .collect(Collectors.joining(",")));
    }
    Files.write(folder.resolve("samples.csv"), rows);
    return ScenarioFile.open(
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            building: room.yaml
            period: {start: 2025-01-13T09:00, days: 0.042}
            initial_state: [20]
            weather: {file: weather.csv}
            forecast: {error: none}
            price: 0.3
            comfort: {otherwise: {min: 20, max: 21}, penalty: 2}
            uncertainty: {subsets: %s, samples: {file: samples.csv}}
            controllers:
              - {type: robust, horizon: 2, gap: 1e-8, search: mincut}
              - {type: kl, horizon: 2, gap: 1e-8, search: mincut, rho: %s}
              - {type: wasserstein, horizon: 2, gap: 1e-8, search: mincut, epsilon: %3$s}
              - {type: wasserstein-envelope, horizon: 2, gap: 1e-8, search: mincut, epsilon: %3$s}
            """
                .formatted(subsets, RHO, EPSILON)));
  }
}
