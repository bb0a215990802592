package org.thermohedge.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

/** How time and memory grow with the rooms of src/test/oracle/block.py. */
final class Rooms {
  static final List<String> TYPES = List.of("perfect", "robust", "wasserstein");
  private static final String HIGHS = "HiGHS, nominal";

  private Rooms() {}

  /** Writes the block, and returns its scenario. */
  static Path block(Sheet sheet, int rooms) throws Exception {
    python(String.valueOf(rooms), sheet.file("block").toString(), "-");
    return sheet.file("block/block-" + rooms + ".json");
  }

  private static String python(String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(System.getProperty("python", "python3"), "src/test/oracle/block.py");
    builder.command().addAll(List.of(args));
    return Launcher.output(builder, 0);
  }

  static void warm(Sheet sheet) throws Exception {
    Map<String, Map<Integer, Double>> ms = new LinkedHashMap<>();
    Map<String, Double> megabytes = new LinkedHashMap<>();
    // The large ones go first, and warm the code up.
    for (int rooms : new int[] {20, 50, 10, 5, 2}) {
      String highs = python(String.valueOf(rooms), sheet.file("block").toString());
      Path file = sheet.file("block/block-" + rooms + ".json");
      for (String type : List.of("wasserstein", "robust", "perfect")) {
        Scenario scenario = Runs.open(file).only(List.of(type)).load();
        Runnable day = () -> Timing.msPerStep(scenario, scenario.contenders().get(0));
        megabytes.put(type + rooms, Timing.allocatedMb(day) / 24);
        ms.computeIfAbsent(type, key -> new TreeMap<>())
            .put(
                rooms,
                Timing.mean(0.7, () -> Timing.msPerStep(scenario, scenario.contenders().get(0))));
        sheet.line(
            "%3d rooms, %-11s %7.2f ms and %5.1f MB allocated per step",
            rooms, type, ms.get(type).get(rooms), megabytes.get(type + rooms));
      }
      ms.computeIfAbsent(HIGHS, key -> new TreeMap<>()).put(rooms, besideHighs(sheet, file, highs));
    }
    for (String type : TYPES) {
      double time = ms.get(type).get(50) / ms.get(type).get(5);
      double memory = megabytes.get(type + 50) / megabytes.get(type + 5);
      sheet.target(time <= 30, "%s: 50 rooms take %.0f times as long as 5, at most 30", type, time);
      sheet.target(memory <= 15, "%s: and allocate %.1f times as much, at most 15", type, memory);
    }
    sheet.plot("rooms.png", "An office block, 24 steps ahead", "rooms", "ms per step", ms);
  }

  /** Its lines are "ROOMS METHOD OBJECTIVE in SECONDS s". Returns the ms of the faster method. */
  private static double besideHighs(Sheet sheet, Path file, String printed) {
    List<String[]> lines = printed.lines().map(line -> line.split(" ")).toList();
    double ms =
        1e3 * lines.stream().mapToDouble(words -> Double.parseDouble(words[4])).min().orElseThrow();
    double theirs = Double.parseDouble(lines.get(0)[2]);
    Scenario scenario = Runs.open(file).only(List.of("perfect")).load();
    double ours =
        Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 0)
            .plan()
            .solution()
            .bounds()
            .upper();
    sheet.target(
        Math.abs(ours - theirs) <= SolveOptions.DEFAULT.gap() * theirs,
        "HiGHS takes %.0f ms for the first step, and has %.5f against our %.5f",
        ms,
        theirs,
        ours);
    return ms;
  }

  /** The launcher throws unless a command ends with exit code 0. */
  static void inOneGigabyte(Sheet sheet) throws Exception {
    Launcher small = Launcher.OURS.with("-Xmx1g");
    String out = sheet.file("heap").toString();
    sheet.line(
        "a day of 100 rooms, all three types: %.0f s",
        small.seconds("run", block(sheet, 100).toString(), "--out", out));
    sheet.line("%s", AgainstRelease.msPerStep(Path.of(out)));
    double seconds =
        small.seconds(
            "run",
            block(sheet, 20).toString(),
            "--out",
            out,
            "--set",
            "controllers=[{type: optimum}]",
            "--set",
            "period.days=365",
            "--set",
            "weather.file=" + Path.of("data/synthetic-weather.csv").toAbsolutePath(),
            "--set",
            "price.file=" + Path.of("data/synthetic-prices.csv").toAbsolutePath());
    sheet.target(
        AgainstRelease.msPerStep(Path.of(out)).containsKey("optimum"),
        "the year's optimum of 20 rooms in a heap of 1 GB: %.0f s",
        seconds);
  }
}
