package org.thermohedge.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;

/** A small sweep of the office, as a command. */
public final class Tunes {
  private Tunes() {}

  private static String[] arguments(Path out, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "tune",
                Runs.OFFICE.toString(),
                "--controller",
                "nominal",
                "--grid",
                "horizon=3,6",
                "--grid",
                "margin=0,0.3",
                "--set",
                "period.days=6",
                "--out",
                out.toString()));
    words.addAll(List.of(more));
    return words.toArray(String[]::new);
  }

  public static Cli tune(Path out, String... more) {
    return Cli.run((Object[]) arguments(out, more));
  }

  /** Any command whose words have no spaces in them. */
  public static Cli command(String words, Path out) {
    return Cli.run(Stream.concat(Stream.of(words.split(" ")), Stream.of("--out", out)).toArray());
  }

  public static List<Map<String, String>> withoutTimings(Path out) throws IOException {
    List<Map<String, String>> rows = Tables.read(out.resolve("results.csv"));
    rows.forEach(row -> row.keySet().removeIf(column -> column.contains("solve_ms")));
    return rows;
  }

  /** The command in a process of its own, to be killed. */
  public static ProcessBuilder process(Path out, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.thermohedge.cli.Main"));
    command.addAll(List.of(arguments(out, more)));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }
}
