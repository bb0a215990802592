package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.scenario.ScenarioFile;

class InitCommandTest {
  @TempDir private Path folder;

  @Test
  void theExamplesFindTheirDataWhereTheyAreWritten() throws IOException {
    Cli.run("init", folder).succeeded();
    Cli.run("init", folder).succeeded();

    assertThat(ScenarioFile.open(folder.resolve("scenarios/house.yaml")).load().files())
        .hasSize(4)
        .allSatisfy(file -> assertThat(file).startsWith(folder));
  }

  @Test
  void anEditedExampleIsNeverOverwritten() throws IOException {
    Path mine = Files.createDirectories(folder.resolve("scenarios")).resolve("office.yaml");
    Files.writeString(mine, "mine");

    Cli.run("init", folder).refused("office.yaml exists", "nothing was written");

    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("data")).doesNotExist();
  }
}
