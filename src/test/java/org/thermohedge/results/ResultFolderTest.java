package org.thermohedge.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.input.BadInputException;

class ResultFolderTest {
  @TempDir private Path folder;

  private ResultFolder open(String... names) {
    return ResultFolder.check(folder, "run", List.of(names));
  }

  @BeforeEach
  void anEarlierResult() {
    open()
        .publish(
            bundle -> {
              bundle.text("summary.csv", "old");
              bundle.text("a.csv", "old");
            });
  }

  @Test
  void aFullDiskKeepsTheEarlierResultWhole() {
    assertThatThrownBy(
            () ->
                open()
                    .publish(
                        bundle -> {
                          bundle.text("summary.csv", "new");
                          throw new IOException("No space left on device");
                        }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");

    assertThat(folder.resolve("summary.csv")).hasContent("old");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("summary.csv", "a.csv", Manifest.NAME);
  }

  @Test
  void aCommitThatWasKilledHalfWayIsFinishedByTheNextCommand() throws IOException {
    Path committed = Files.createDirectory(folder.resolve(".thermohedge-new"));
    Files.writeString(
        committed.resolve(Manifest.NAME),
        new Manifest("run", List.of("summary.csv", "b.csv")).json());
    Files.writeString(committed.resolve("summary.csv"), "new");
    Files.delete(folder.resolve("summary.csv"));
    Files.writeString(folder.resolve("b.csv"), "new");
    Files.writeString(
        Files.createDirectory(folder.resolve(".thermohedge-staging-999999999-1")).resolve("c.csv"),
        "half");

    open("b.csv");

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("summary.csv", "b.csv", Manifest.NAME);
    assertThat(folder.resolve("summary.csv")).hasContent("new");
  }

  @Test
  void whatIsNotOursIsRefusedBeforeTheWork() throws IOException {
    Files.writeString(folder.resolve("mine.csv"), "mine");

    assertThatThrownBy(() -> open("mine.csv"))
        .hasMessageContaining("was not written by ThermoHedge");
    assertThatThrownBy(() -> ResultFolder.check(folder, "tune", List.of()))
        .hasMessageContaining("holds the results of run");
    assertThatThrownBy(() -> ResultFolder.check(folder.resolve("mine.csv/x"), "run", List.of()))
        .hasMessageContaining("is a file");
  }

  @Test
  void aManifestCannotClaimAFileOutsideTheFolder() throws IOException {
    Files.writeString(
        folder.resolve(Manifest.NAME), new Manifest("run", List.of("../theirs")).json());

    assertThatThrownBy(this::open).hasMessageContaining("is not as ThermoHedge wrote it");
  }
}
