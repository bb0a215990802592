package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;

/** What a tail, on/off equipment and the optimum cost, each beside its plain twin. */
final class Additions {
  private static final Path HOUSE = Path.of("src/test/resources/plain-cop-house.yaml");
  private static final String WASSERSTEIN = "type: wasserstein, horizon: 24, epsilon: 0.05";

  private Additions() {}

  static void tail(Sheet sheet) {
    for (String keys :
        List.of("type: nominal, horizon: 24", "type: robust, horizon: 24", WASSERSTEIN)) {
      double plain = ms(HOUSE, keys);
      double tail = ms(HOUSE, keys + ", tail: true");
      sheet.line(
          "%s: %.2f ms per step, and %.2f with a tail: %.1f times",
          keys, plain, tail, tail / plain);
    }
  }

  static void battery(Sheet sheet) {
    String battery = "battery={capacity_kwh: 10, charge_kw: 5, discharge_kw: 5}";
    for (Path file :
        List.of(Path.of("scenarios/family.yaml"), Path.of("scenarios/house.yaml"), HOUSE)) {
      String keys = "type: nominal, horizon: 24, tail: true, integer_steps: 6";
      double ratio = ms(file, keys, "period.days=7", battery) / ms(file, keys, "period.days=7");
      sheet.target(
          ratio <= 2, "%s: a step with a battery takes %.1f times as long; at most 2", file, ratio);
    }
  }

  /** A COP that follows the flow temperature, against one that does not. */
  static void flow(Sheet sheet) {
    for (String keys :
        List.of(
            "type: nominal, horizon: 24", "type: nominal, horizon: 24, tail: true", WASSERSTEIN)) {
      double plain = ms(HOUSE, keys);
      double flow = ms(Path.of("scenarios/house.yaml"), keys);
      sheet.target(
          flow <= 3 * plain,
          "%s: %.2f ms per step, and %.2f by the flow: %.1f times, at most 3",
          keys,
          plain,
          flow,
          flow / plain);
    }
  }

  static void integers(Sheet sheet) throws IOException {
    String model = Files.readString(Path.of("scenarios/plain-cop-house.yaml"));
    for (String start : List.of("2025-01-13", "2025-03-20")) {
      String when = "period.start=" + start;
      double plain = ms(HOUSE, WASSERSTEIN, when);
      for (String equipment :
          List.of("min_when_on: 2.7", "min_when_on: 4.5, min_run_minutes: 120, start_cost: 0.05")) {
        Path cycling =
            Files.writeString(
                sheet.file("cycling.yaml"), model.replace("max: 9,", "max: 9, " + equipment + ","));
        compare(sheet, start + ", " + equipment, plain, HOUSE, when, "building=" + cycling);
      }
    }
    Path cooled =
        Files.writeString(
            sheet.file("cooled.yaml"),
            model + "  - {name: cooling, cools: room, max: 4, cop: 3}\n");
    String prices = "price={periods: [{from: '10:00', to: '16:00', value: %s}], otherwise: 0.25}";
    compare(
        sheet,
        "cooling, and six hours at a negative price",
        ms(HOUSE, WASSERSTEIN, "building=" + cooled, prices.formatted("0.02")),
        HOUSE,
        "building=" + cooled,
        prices.formatted("-0.02"));
  }

  private static void compare(
      Sheet sheet, String name, double plain, Path file, String... assignments) {
    double whole = ms(file, WASSERSTEIN, assignments);
    double early = ms(file, WASSERSTEIN + ", integer_steps: 6", assignments);
    sheet.target(
        Math.min(whole, early) <= 20 * plain,
        "%s: %.1f ms against %.1f continuous, %.1f times; with integer_steps 6, %.1f times; either at most 20",
        name,
        whole,
        plain,
        whole / plain,
        early / plain);
  }

  /** In a process of its own, since the program is in native memory. Linux only. */
  static void optimum(Sheet sheet) throws Exception {
    Launcher.OURS.run("--version");

    for (String example : List.of("house", "summer-office", "family")) {
      long began = System.nanoTime();
      Process process =
          new ProcessBuilder(
                  "./thermohedge",
                  "run",
                  "scenarios/" + example + ".yaml",
                  "--set",
                  "controllers=[{type: optimum}]",
                  "--set",
                  "period={start: 2025-01-01, days: 365}",
                  "--out",
                  sheet.file("optimum").toString())
              .redirectErrorStream(true)
              .redirectOutput(sheet.file("optimum.log").toFile())
              .start();
      double mostMb = 0;
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        mostMb = Math.max(mostMb, peakMb(process));
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      sheet.target(
          process.exitValue() == 0 && seconds < 60 && mostMb < 1024,
          "a year of %s: %.1f s and %.0f MB for the whole process, under 60 s and 1 GB",
          example,
          seconds,
          mostMb);
    }
  }

  private static double peakMb(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static Scenario load(Path file, String keys, String... assignments) {
    return Runs.open(
            file,
            Stream.concat(
                    Stream.of("period.days=2", "controllers=[{" + keys + "}]"),
                    Stream.of(assignments))
                .toArray(String[]::new))
        .load();
  }

  private static double ms(Path file, String keys, String... assignments) {
    return ms(load(file, keys, assignments));
  }

  private static double ms(Scenario scenario) {
    Supplier<Double> once = () -> Timing.msPerStep(scenario, scenario.contenders().get(0));
    Timing.repeat(1.5, once);
    return Timing.mean(1, once);
  }
}
