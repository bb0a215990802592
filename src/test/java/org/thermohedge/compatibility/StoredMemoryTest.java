package org.thermohedge.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;

/** A memory that a release left in mid-run carries on with the moves that the release made. */
class StoredMemoryTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The plans are solved to a gap of 1e-9, at prices that leave no ties. */
  private static final double TOLERANCE = 1e-5;

  /** Call 0 is the one that left the memory, so starting there repeats a step. */
  @ParameterizedTest
  @CsvSource({
    "predictive, 0",
    "predictive, 1",
    "thermostat, 0",
    "thermostat, 1",
    "hysteresis, 1",
    "excite, 1"
  })
  void theCallsAfterItGiveTheSameAnswers(String controller, int firstCall, @TempDir Path folder)
      throws IOException {
    Path memory =
        Files.copy(
            Release.SECOND.file("memory/" + controller + ".json"), folder.resolve("memory.json"));
    JsonNode calls = JSON.readTree(Release.SECOND.file("calls.json").toFile()).get(controller);

    assertThat(calls).hasSizeGreaterThan(5);
    for (int call = firstCall; call < calls.size(); call++) {
      JsonNode then = calls.get(call);
      List<Object> words =
          new ArrayList<>(
              List.of("plan", Release.SECOND.file("home/live.yaml"), "--json", "--memory", memory));
      then.get("words").forEach(word -> words.add(word.asText()));

      Cli planned = Cli.run(words.toArray());

      assertThat(planned.code()).as(planned.err()).isIn(0, 3);
      assertThat(planned.err()).doesNotContain("damaged", "starts again");
      assertSameAnswer(JSON.readTree(planned.out()), then);
    }
  }

  private static void assertSameAnswer(JsonNode now, JsonNode then) {
    assertThat(now.get("source")).isEqualTo(then.get("source"));
    assertThat(now.get("objective").asDouble())
        .as("the objective of %s", then.get("words"))
        .isCloseTo(then.get("objective").asDouble(), within(TOLERANCE));
    for (String part : List.of("first_move", "state", "offsets")) {
      for (Map.Entry<String, JsonNode> value : then.get(part).properties()) {
        assertThat(now.get(part).required(value.getKey()).asDouble())
            .as("%s.%s of %s", part, value.getKey(), then.get("words"))
            .isCloseTo(value.getValue().asDouble(), within(TOLERANCE));
      }
    }
  }
}
