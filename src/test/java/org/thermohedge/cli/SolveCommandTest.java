package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;

class SolveCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir private Path folder;

  @Test
  void theTableShowsEachIterationsBoundsAndTheNamedPlan() {
    assertThat(Cli.run("solve", "scenarios/case2-kl.yaml").succeeded().out())
        .contains(
            "iteration", "lower bound", "status       optimal", "objective    3548", "capacity 3");
  }

  @Test
  void jsonGivesZengAndZhaosOptimum() throws IOException {
    JsonNode result =
        JSON.readTree(
            Cli.run("solve", problem("location-budget-robust"), "--json", "--gap", "1e-8")
                .succeeded()
                .out());
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    for (String key : List.of("objective", "lower_bound", "upper_bound")) {
      assertThat(result.get(key).asDouble()).isCloseTo(33680, within(1e-3));
    }
    assertThat(result.get("x")).hasSize(6);
    assertThat(result.get("worst_case")).hasSize(3);
    assertThat(result.get("history")).hasSize(result.get("iterations").asInt());
  }

  @Test
  void anIterationLimitGivesAnXAndTrueBounds() throws IOException {
    JsonNode result =
        JSON.readTree(
            Cli.run("solve", problem("polytopes-wasserstein"), "--json", "--iteration-limit", 1)
                .succeeded()
                .out());
    assertThat(result.get("status").asText()).isEqualTo("iteration_limit");
    assertThat(result.get("x")).hasSize(4);
    assertThat(8.536666667)
        .isStrictlyBetween(
            result.get("lower_bound").asDouble(), result.get("upper_bound").asDouble());
  }

  @Test
  void noTimeGivesNoXAndExitCodeThree() throws IOException {
    Cli run = Cli.run("solve", problem("location-kl"), "--json", "--time-limit", 0);
    assertThat(run.code()).isEqualTo(3);
    assertThat(JSON.readTree(run.out()).get("status").asText()).isEqualTo("time_limit");
    assertThat(JSON.readTree(run.out()).get("x").isNull()).isTrue();
  }

  @Test
  void infeasibleNamesTheDemandAndTheRows() {
    Cli run = Cli.run("solve", problem("location-infeasible"));
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("infeasible");
    assertThat(run.err())
        .contains(
            "v = [1.2, 1.2, 1.2]",
            "second_stage rows [0, 1, 2, 3, 4, 5]",
            "first_stage rows [0, 1, 2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kl | /uncertainty/subsets/2/d/0 | -5 | uncertainty.subsets[2] is empty",
        "kl | /uncertainty/subsets/1/D/0 | [0,0,0] | uncertainty.subsets[1] is unbounded: v[0] has no upper",
        "kl | /objective/probabilities/0 | 0.4 | objective.probabilities sum to 0.9",
        "kl | /objective/probabilities/1 | -0.1 | objective.probabilities[1]",
        "kl | /objective/epsilon | 1 | has no meaning for type kl",
        "kl | /objective/branching | 2 | objective.branching",
        "wasserstein | /objective/samples/3/0 | 0.5 | objective.samples[3] lies outside the union",
        "robust | /second_stage/W/1 | [1] | second_stage.W[1] has 1 entries but needs 9",
        "robust | /first_stage/integer/0 | 6 | first_stage.integer[0]",
        "robust | /first_stage/lower/1 | 2 | first_stage.lower[1] must be at most",
        "robust | /first_stage/uper | [] | Did you mean \"upper\""
      })
  void badInputIsNamedByItsKeyAndIndex(String type, String where, String value, String message)
      throws IOException {
    JsonNode root = JSON.readTree(problem("location-" + type).toFile());
    put(root, JsonPointer.compile(where), JSON.readTree(value));
    Cli.run("solve", write(root)).refused("problem.json", message);
  }

  @Test
  void anyValueInAnyPlaceGivesAResultOrARefusal() throws IOException {
    String[] values = {
      "0", "-1", "1e30", "-1e30", "1e-300", "1e9", "0.5", "null", "[]", "[[]]", "{}", "\"x\""
    };
    String[] names = {"location-kl", "incomplete-recourse-robust", "office-eps0-wasserstein"};
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 150); trial++) {
      JsonNode root = JSON.readTree(problem(names[trial % names.length]).toFile());
      JsonPointer place = somePlace(root, random);
      String value = values[random.nextInt(values.length)];
      put(root, place, JSON.readTree(value));
      Cli run = Cli.run("solve", write(root), "--json", "--time-limit", 1);
      assertThat(run.code()).as("%s = %s: %s", place, value, run.err()).isIn(0, 2, 3);
    }
  }

  @Test
  void withoutTheNativeLibraryItSaysSoOnceAndSolvesOnOjAlgo() throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                classPath,
                Main.class.getName(),
                "solve",
                "scenarios/case2-robust.yaml",
                "--solver",
                "ortools")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("objective    36632").containsOnlyOnce("OR-Tools could not load");
  }

  private static JsonPointer somePlace(JsonNode root, Random random) {
    JsonPointer place = JsonPointer.empty();
    do {
      JsonNode node = root.at(place);
      int child = random.nextInt(node.size());
      place =
          node.isArray()
              ? place.appendIndex(child)
              : place.appendProperty(List.copyOf(node.properties()).get(child).getKey());
    } while (!root.at(place).isEmpty() && random.nextInt(8) > 0);
    return place;
  }

  private static void put(JsonNode root, JsonPointer place, JsonNode value) {
    if (root.at(place.head()) instanceof ArrayNode list) {
      list.set(place.last().getMatchingIndex(), value);
    } else {
      ((ObjectNode) root.at(place.head())).set(place.last().getMatchingProperty(), value);
    }
  }

  private Path write(JsonNode root) throws IOException {
    return Files.writeString(folder.resolve("problem.json"), root.toString());
  }

  private static Path problem(String name) {
    return Fixtures.reference("problems/" + name + ".json");
  }
}
