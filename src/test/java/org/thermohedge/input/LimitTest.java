package org.thermohedge.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.cli.Cli;

class LimitTest {
  @ParameterizedTest
  @EnumSource(Limit.class)
  void inputPastALimitIsRefusedByNameAndTheManualListsIt(Limit limit, @TempDir Path folder)
      throws IOException {
    String most = String.format(Locale.ROOT, "%,d", limit.most());

    Cli.run(new Oversized(folder).commandPast(limit).toArray())
        .refused("past the limit of " + most + " " + limit.what());

    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(Path.of("docs/limits.md"))
        .content(StandardCharsets.UTF_8)
        .contains("| " + limit.what() + " | " + most + " |");
  }
}
