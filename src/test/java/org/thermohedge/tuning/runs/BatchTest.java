package org.thermohedge.tuning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.scenario.ScenarioFile;

class BatchTest {
  @TempDir private Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSlurmTaskStartsAnExternalControllerOnlyWithTheCommandsLeave() throws IOException {
    ScenarioFile file =
        ScenarioFile.open(Path.of("python/house.yaml"))
            .set("period.days=0.1")
            .allowingCommands()
            .set(
                "controllers=[{type: external, command: [sed, -un, '1!s/.*/{\"move\": {\"heating\": 2}}/p']}]");
    RunStore store = new RunStore(folder);
    String key = store.key(file);
    Batch batch = Batch.fresh(store);

    batch.write(List.of(new Job(file, key, null)), 1, List.of("worker"));

    assertThat(batch.folder().resolve("task.sh")).content().contains("worker --allow-commands");
    Cli.run("tune-task", batch.folder(), 0, 1).succeeded();
    assertThat(store.find(key).orElseThrow().steps()).isEmpty();
    store.forget(key);
    Cli.run("tune-task", "--allow-commands", batch.folder(), 0, 1).succeeded();
    assertThat(store.find(key).orElseThrow().steps()).hasSize(2);
  }
}
