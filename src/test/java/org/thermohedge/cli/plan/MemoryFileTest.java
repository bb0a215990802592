package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.BadInputException;

/** Whatever happens, the file is not lost. */
class MemoryFileTest {
  private static final String AT_20 = "--measured=room=20";

  private Home home;
  private String stored;

  @BeforeEach
  void planOnce(@TempDir Path folder) throws IOException {
    home = Home.in(folder);
    home.plan(5, AT_20).succeeded();
    stored = Files.readString(home.memory());
  }

  @Test
  void itIsJsonWithAFormatAndMayBeReformatted() throws IOException {
    var json = new ObjectMapper().readTree(stored);
    assertThat(json.get("format").asInt()).isEqualTo(2);
    home.write("memory.json", json.toPrettyString());

    assertThat(home.plan(6).succeeded().err()).doesNotContain("damaged");
  }

  @Test
  void aDamagedOneIsCopiedAsideAndThePlanStartsAfresh() {
    List<String> damaged =
        List.of(
            stored.substring(0, stored.length() / 2),
            stored.substring(0, 5),
            stored.replace("[4.0", "[5.0").replace("[3.9", "[5.9"),
            "\0".repeat(100));
    for (int i = 0; i < damaged.size(); i++) {
      home.write("memory.json", damaged.get(i));

      Cli plan = home.plan(6, AT_20);

      assertThat(Home.number(plan, "/first_move/heat")).isCloseTo(4, within(1e-6));
      assertThat(plan.err()).contains("is damaged", "memory.json.old-" + (i + 1));
      assertThat(Path.of(home.memory() + ".old-" + (i + 1))).hasContent(damaged.get(i));
    }
  }

  @Test
  void anotherFileANewerFormatAndAnEarlierTimeAreRefusedAndChangeNothing() {
    home.plan(4, AT_20).refused("cannot go back");
    assertThat(home.memory()).hasContent(stored);

    home.write("memory.json", Home.ROOM);
    home.plan(6, AT_20).refused("is not a memory");
    assertThat(home.memory()).hasContent(Home.ROOM);

    String newer = stored.replace("\"format\":2", "\"format\":3");
    home.write("memory.json", newer);
    home.plan(6, AT_20).refused("format 3");
    assertThat(home.memory()).hasContent(newer);
  }

  @Test
  void underAChangedModelTheFilterStartsAgain() {
    home.write("room.yaml", Home.ROOM.replace("0.2}", "0.25}"));

    Cli plan = home.plan(6, AT_20);

    assertThat(Home.number(plan, "/first_move/heat")).isCloseTo(5, within(1e-6));
    assertThat(plan.err()).contains("model has changed");
    assertThat(Path.of(home.memory() + ".old-1")).hasContent(stored);
    assertThat(home.plan(7, AT_20).succeeded().err()).doesNotContain("model has changed");
  }

  @Test
  void ofTwoCallsAtOnceTheSecondWaitsAndRepeatsTheFirst() {
    CompletableFuture<Cli> other = CompletableFuture.supplyAsync(() -> home.plan(6, AT_20));
    List<Cli> both = List.of(home.plan(6, AT_20), other.join());

    assertThat(both).filteredOn(plan -> plan.succeeded().err().contains("counts once")).hasSize(1);
  }

  @Test
  void aCallThatWaitsTooLongGivesUp() throws IOException {
    try (MemoryFile held = MemoryFile.open(home.memory(), Duration.ZERO)) {
      assertThatThrownBy(() -> MemoryFile.open(home.memory(), Duration.ofMillis(100)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("Another call");
      assertThat(held.read(notice -> {}).tree()).containsKey("filter");
    }
  }
}
