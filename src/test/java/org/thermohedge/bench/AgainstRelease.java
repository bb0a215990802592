package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole runs through the launcher, here and on the last release, taking turns. */
final class AgainstRelease {
  private record Timed(double seconds, Map<String, Double> msPerStep) {}

  private AgainstRelease() {}

  static void block(Sheet sheet) throws Exception {
    steps(sheet, 5, Rooms.block(sheet, 50).toString());
  }

  static void oneRoom(Sheet sheet) throws Exception {
    steps(
        sheet,
        1,
        release().checkout().resolve("scenarios/office.yaml").toString(),
        "--set",
        "period.days=56");
  }

  /** One thread, so that no controller's time has another's in it. */
  private static void steps(Sheet sheet, int least, String... scenario) throws Exception {
    Timed theirs = run(sheet, release(), "1", scenario);
    Timed ours = run(sheet, Launcher.OURS, "1", scenario);
    theirs
        .msPerStep()
        .forEach(
            (name, released) -> {
              double now = ours.msPerStep().get(name);
              sheet.target(
                  released >= least * now,
                  "%-20s released %8.2f ms per step, now %7.2f: %.1f times as fast, at least %d",
                  name,
                  released,
                  now,
                  released / now,
                  least);
            });
  }

  /**
   * A week of each season stand for the year, which would take the release a quarter of an hour. It
   * knows no machines, so here each input's max is that of the whole machine.
   */
  static void school(Sheet sheet) throws Exception {
    Path model =
        Files.writeString(
            sheet.file("school-building.yaml"),
            Files.readString(Path.of("scenarios/school-building.yaml"))
                .replaceAll("machines:\\n.*\\n", "")
                .replaceAll("max: [46],", "max: 50,"));
    double released = 0;
    double now = 0;
    for (String month : List.of("01", "04", "07", "10")) {
      String[] args = {
        "scenarios/school.yaml",
        "--controller",
        "predictive",
        "--set",
        "building=" + model.toAbsolutePath(),
        "--set",
        "period={start: 2025-" + month + "-10, days: 7}"
      };
      double theirs = run(sheet, release(), "1", args).msPerStep().get("predictive");
      double ours = run(sheet, Launcher.OURS, "1", args).msPerStep().get("predictive");
      sheet.line("month %s: released %.1f ms per step, now %.1f", month, theirs, ours);
      released += theirs;
      now += ours;
    }
    sheet.target(
        released >= 5 * now, "over the seasons: %.1f times as fast, at least 5", released / now);
  }

  static void readme(Sheet sheet) throws Exception {
    double[] theirs = new double[3];
    double[] ours = new double[theirs.length];
    for (int i = 0; i < ours.length; i++) {
      theirs[i] =
          run(
                  sheet,
                  release(),
                  "2",
                  release().checkout().resolve("scenarios/sunny-office.yaml").toString())
              .seconds();
      ours[i] = run(sheet, Launcher.OURS, "2", "scenarios/sunny-office.yaml").seconds();
    }
    double ratio = Timing.median(theirs) / Timing.median(ours);
    sheet.target(
        ratio >= 2,
        "released %.1f s, now %.1f s (medians of 3): %.1f times as fast, at least 2",
        Timing.median(theirs),
        Timing.median(ours),
        ratio);
  }

  private static Launcher release() throws Exception {
    Launcher.OURS.run("--version");
    return Launcher.released(Launcher.SECOND_RELEASE);
  }

  private static Timed run(Sheet sheet, Launcher launcher, String threads, String... scenario)
      throws Exception {
    Path out = sheet.file(launcher.equals(Launcher.OURS) ? "ours" : "released");
    List<String> args =
        new ArrayList<>(List.of("run", "--threads", threads, "--out", out.toString()));
    args.addAll(List.of(scenario));
    return new Timed(launcher.seconds(args.toArray(String[]::new)), msPerStep(out));
  }

  /** By controller, for those that solved every step. */
  static Map<String, Double> msPerStep(Path results) throws IOException {
    List<String> lines = Files.readAllLines(results.resolve("summary.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    Map<String, Double> ms = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      if (cells[header.indexOf("unsolved_steps")].equals("0")) {
        ms.put(cells[0], Double.parseDouble(cells[header.indexOf("solve_ms_mean")]));
      }
    }
    return ms;
  }
}
