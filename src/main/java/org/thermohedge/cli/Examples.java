package org.thermohedge.cli;

import java.util.Map;
import picocli.CommandLine;

/** The example that ends each command's help. The files are those that {@code init} writes. */
final class Examples {
  static final Map<String, String> BY_COMMAND =
      Map.ofEntries(
          Map.entry("init", "init my-study"),
          Map.entry("run", "run scenarios/house.yaml --set period.days=3"),
          Map.entry("report", "report results/house --format pdf --width column"),
          Map.entry(
              "explain",
              "explain scenarios/house.yaml --controller robust \\\n    --at 2025-01-13T06:00"),
          Map.entry(
              "plan",
              "plan scenarios/house.yaml --controller robust \\\n    --at 2025-01-13T06:00 --measured room=20.6 --json"),
          Map.entry("env", "env scenarios/house.yaml --horizon 12"),
          Map.entry(
              "tune",
              "tune scenarios/house.yaml --controller nominal \\\n    --grid horizon=6,12,24"),
          Map.entry("learn", "learn scenarios/sunny-office.yaml --set period.days=4"),
          Map.entry(
              "study",
              "study scenarios/office.yaml --forecast forecasts.csv \\\n    --observed observed.csv"),
          Map.entry("inspect", "inspect data/synthetic-weather.csv --quantity irradiance"),
          Map.entry(
              "identify",
              "identify log.csv --indoor room --outdoor garden \\\n    --heat meter --out house.yaml"),
          Map.entry("solve", "solve scenarios/case2-robust.yaml --json"),
          Map.entry("completion", "completion > thermohedge-completion.bash"));

  private Examples() {}

  static void addTo(CommandLine line) {
    line.getSubcommands()
        .forEach(
            (name, command) -> {
              String example = BY_COMMAND.get(name);
              if (example != null) {
                command
                    .getCommandSpec()
                    .usageMessage()
                    .footerHeading("%nExample:%n")
                    .footer(("  thermohedge " + example).split("\n", -1));
              }
            });
  }
}
