package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.cli.Cli;

/** The manual's own function, with curl and inspect replaced by their answers for one reply. */
@DisabledOnOs(OS.WINDOWS)
class ManualsScriptTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"object\": \"list\", \"data\": []}",
        "Too many requests",
        "{\"timestamp\": \"2025-01-13T06:00:00Z\", \"code\": 3}",
        "good"
      })
  void onlyAGoodDownloadReplacesTheLastFile(String reply, @TempDir Path folder)
      throws IOException, InterruptedException {
    Home home = new Home(folder);
    boolean good = reply.equals("good");
    Path sent = good ? home.hourly("reply", "price", 24, hour -> 0.3) : home.write("reply", reply);
    Path prices = home.write("prices", "the last good file");
    home.write("inspected", Cli.run("inspect", sent, "--quantity", "price").out());
    Matcher download =
        Pattern.compile("(?ms)^download\\(\\) \\{.*?^}")
            .matcher(Files.readString(Path.of("docs/live.md")));
    assertThat(download.find()).isTrue();

    new ProcessBuilder(
            "sh",
            "-c",
            "curl() { cp reply prices.part; }; thermohedge() { cat inspected; }\n"
                + download.group()
                + "\ndownload prices address price")
        .directory(folder.toFile())
        .start()
        .waitFor();

    assertThat(prices).hasContent(good ? Files.readString(sent) : "the last good file");
  }
}
