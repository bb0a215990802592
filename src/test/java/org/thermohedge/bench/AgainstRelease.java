package org.thermohedge.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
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
    steps(sheet, 5, 1, Rooms.block(sheet, 50).toString());
  }

  /** A week runs without Java's optimising compiler, and eight weeks with it. */
  static void oneRoom(Sheet sheet) throws Exception {
    String office = release().checkout().resolve("scenarios/office.yaml").toString();
    for (int days : new int[] {7, 56}) {
      sheet.line("%d days, medians of 5:", days);
      steps(sheet, 1, 5, office, "--set", "period.days=" + days);
    }
  }

  /** One thread, so that no controller's time has another's in it. */
  private static void steps(Sheet sheet, int least, int pairs, String... scenario)
      throws Exception {
    List<Timed> theirs = new ArrayList<>();
    List<Timed> ours = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      theirs.add(run(sheet, release(), "1", scenario));
      ours.add(run(sheet, Launcher.OURS, "1", scenario));
    }
    for (String name : theirs.get(0).msPerStep().keySet()) {
      double released = median(theirs, name);
      double now = median(ours, name);
      sheet.target(
          released >= least * now,
          "%-20s released %8.2f ms per step, now %7.2f: %.1f times as fast, at least %d",
          name,
          released,
          now,
          released / now,
          least);
    }
  }

  private static double median(List<Timed> runs, String controller) {
    return Timing.median(
        runs.stream().mapToDouble(run -> run.msPerStep().get(controller)).toArray());
  }

  /**
   * A year, which takes the release a quarter of an hour. It knows no machines, so here each
   * input's max is that of the whole machine.
   */
  static void school(Sheet sheet) throws Exception {
    Path model =
        Files.writeString(
            sheet.file("school-building.yaml"),
            Files.readString(Path.of("scenarios/school-building.yaml"))
                .replaceAll("machines:\\n.*\\n", "")
                .replaceAll("max: [46],", "max: 50,"));
    String[] args = {
      "scenarios/school.yaml",
      "--controller",
      "predictive",
      "--set",
      "building=" + model.toAbsolutePath(),
      "--set",
      "period={start: 2025-01-01, days: 365}"
    };
    Timed theirs = run(sheet, release(), "1", args);
    Timed ours = run(sheet, Launcher.OURS, "1", args);
    sheet.line("ms per step: released %s, now %s", theirs.msPerStep(), ours.msPerStep());
    sheet.target(
        theirs.seconds() >= 5 * ours.seconds() && !ours.msPerStep().isEmpty(),
        "released %.0f s, now %.0f s: %.1f times as fast, at least 5",
        theirs.seconds(),
        ours.seconds(),
        theirs.seconds() / ours.seconds());
  }

  /**
   * The zones' own errors are first learned at the second midnight, so only the steps after it
   * count.
   */
  static void zoneErrors(Sheet sheet) throws Exception {
    double released = msOnTheThirdDay(sheet, release(), 12);
    double now = msOnTheThirdDay(sheet, Launcher.OURS, 12);
    sheet.target(
        released >= 5 * now,
        "12 rooms: released %.0f ms per step, now %.0f: %.1f times as fast, at least 5",
        released,
        now,
        released / now);
    sheet.line("50 rooms: now %.0f ms per step", msOnTheThirdDay(sheet, Launcher.OURS, 50));
  }

  private static double msOnTheThirdDay(Sheet sheet, Launcher launcher, int rooms)
      throws Exception {
    Path scenario = Rooms.block(sheet, rooms);
    File model = scenario.resolveSibling("block-" + rooms + "-model.json").toFile();
    ObjectMapper json = new ObjectMapper();
    ObjectNode building = (ObjectNode) json.readTree(model);
    ObjectNode gains = building.putObject("gains");
    building.get("zones").forEach(zone -> gains.put(zone.asText(), 1.0 / rooms));
    json.writeValue(model, building);
    List<String> args = new ArrayList<>(List.of(scenario.toString(), "--controller=wasserstein"));
    for (String assignment :
        List.of(
            "period={start: 2025-02-12, days: 2.25}",
            "weather.file=" + Path.of("data/synthetic-weather.csv").toAbsolutePath(),
            "price.file=" + Path.of("data/synthetic-prices.csv").toAbsolutePath(),
            "gains={periods: [{from: '08:00', to: '17:00', value: 10}], otherwise: 2, actual: {people: 40}}",
            "uncertainty={learn: {sources: [outdoor, model]}}")) {
      args.add("--set=" + assignment);
    }
    run(sheet, launcher, "1", args.toArray(String[]::new));
    List<String> lines = Files.readAllLines(folderOf(sheet, launcher).resolve("wasserstein.csv"));
    int column = List.of(lines.get(0).split(",")).indexOf("solve_ms");
    return lines.stream()
        .skip(1 + 48)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
        .average()
        .orElseThrow();
  }

  private static Path folderOf(Sheet sheet, Launcher launcher) throws IOException {
    return sheet.file(launcher.equals(Launcher.OURS) ? "ours" : "released");
  }

  /** The office's example week, whose wasserstein looks 24 steps ahead here. */
  static void samples(Sheet sheet) throws Exception {
    for (Launcher launcher : List.of(Launcher.OURS, release())) {
      double[] ms = new double[2];
      for (int k = 0; k < ms.length; k++) {
        ms[k] =
            run(
                    sheet,
                    launcher,
                    "1",
                    launcher.checkout().resolve("scenarios/office.yaml").toString(),
                    "--controller=wasserstein",
                    "--set=controllers.wasserstein.horizon=24",
                    "--set=uncertainty.samples.count=" + (k == 0 ? 20 : 200))
                .msPerStep()
                .get("wasserstein");
      }
      String figures = "%.1f ms per step with 20 samples, and %.1f with 200: %.1f times";
      if (launcher.equals(Launcher.OURS)) {
        sheet.target(
            ms[1] <= 10 * ms[0], "now " + figures + ", at most 10", ms[0], ms[1], ms[1] / ms[0]);
      } else {
        sheet.line("released " + figures, ms[0], ms[1], ms[1] / ms[0]);
      }
    }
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
    Path out = folderOf(sheet, launcher);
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
