package org.thermohedge.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.cli.Cli;

/** A program that was written against a release keeps working. */
class ReleasedProgramsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** ApiTest holds the code to api.txt, and this holds api.txt to the release. */
  @ParameterizedTest
  @EnumSource
  void noLineLeavesTheApi(Release release) throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/api.txt")))
        .containsAll(Files.readAllLines(release.file("api.txt")));
  }

  @Test
  void theExampleProgramCompilesAndRuns(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    String[] javac = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-d",
      folder.toString(),
      "" + Release.FIRST.file("Embed.java")
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, said, said, javac))
        .as(said::toString)
        .isZero();

    String[] words = {"" + Release.FIRST.file("scenarios/office.yaml"), "" + folder.resolve("out")};
    PrintStream out = System.out;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(said, true, StandardCharsets.UTF_8));
      loader
          .loadClass("example.Embed")
          .getMethod("main", String[].class)
          .invoke(null, (Object) words);
    } finally {
      System.setOut(out);
    }

    assertThat(said.toString(StandardCharsets.UTF_8))
        .contains("robust costs", "bang-bang costs", "OPTIMAL: order 120.0 at a cost of 120.0");
    assertThat(folder.resolve("out/bang-bang.csv")).isNotEmptyFile();
  }

  @Test
  void solveGivesTheSameKeysAndObjectives() throws IOException {
    JsonNode answers = JSON.readTree(Release.FIRST.file("solve.json").toFile());

    assertThat(answers).hasSize(6);
    for (Map.Entry<String, JsonNode> problem : answers.properties()) {
      Cli solved = Cli.run("solve", Release.FIRST.file(problem.getKey()), "--json").succeeded();
      assertSameAnswer(JSON.readTree(solved.out()), problem.getValue());
    }
  }

  @Test
  void planTakesTheSameFlagsAndGivesTheSameKeysAndObjective() throws IOException {
    Cli planned =
        Cli.run(
            "plan",
            Release.FIRST.file("scenarios/office.yaml"),
            "--controller=robust",
            "--at=2025-01-13T06:00",
            "--state=17,18,10,10",
            "--offsets=0.2",
            "--set=controllers.robust.horizon=3",
            "--json");

    JsonNode now = JSON.readTree(planned.succeeded().out());
    JsonNode then = JSON.readTree(Release.FIRST.file("plan.json").toFile());
    assertSameAnswer(now, then);
    assertThat(now.get("steps")).hasSameSizeAs(then.get("steps"));
  }

  private static void assertSameAnswer(JsonNode now, JsonNode then) {
    assertSameShape(now, then, "");
    double objective = then.get("objective").asDouble();
    assertThat(now.get("objective").asDouble())
        .isCloseTo(objective, within(Release.gapOf(objective)));
  }

  /**
   * Every key is there with its type, and every text is the same. A list goes by its first item.
   */
  private static void assertSameShape(JsonNode now, JsonNode then, String path) {
    // A bound that is not finite yet is null, and an engine may find its first one later.
    if (path.startsWith("/history/0/") && (now.isNull() || then.isNull()) && !now.isMissingNode()) {
      return;
    }
    assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    if (then.isTextual()) {
      assertThat(now.asText()).as(path).isEqualTo(then.asText());
    } else if (then.isArray() && !then.isEmpty()) {
      assertSameShape(now.path(0), then.get(0), path + "/0");
    }
    for (Map.Entry<String, JsonNode> key : then.properties()) {
      assertSameShape(now.path(key.getKey()), key.getValue(), path + "/" + key.getKey());
    }
  }
}
