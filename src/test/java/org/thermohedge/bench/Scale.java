package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** How time and memory grow with the samples, the horizon, the period and the threads. */
final class Scale {
  private static final int HOURS_IN_YEAR = 8760;

  private Scale() {}

  static void samples(Sheet sheet) throws IOException {
    Timing.mean(4, () -> bySamples(20));
    Map<Integer, Double> bySamples = new TreeMap<>();
    int[] counts = {10, 50, 100, 20, 200};
    // The machine's speed drifts, so the counts take turns.
    double[][] ms = new double[counts.length][7];
    for (int round = 0; round < ms[0].length; round++) {
      for (int k = 0; k < counts.length; k++) {
        int count = counts[k];
        ms[k][round] = Timing.mean(0.7, () -> bySamples(count));
      }
    }
    for (int k = 0; k < counts.length; k++) {
      bySamples.put(counts[k], Timing.median(ms[k]));
    }
    bySamples.forEach((count, each) -> sheet.line("%3d samples: %7.1f ms per step", count, each));
    double ratio = bySamples.get(200) / bySamples.get(20);
    sheet.target(ratio <= 10, "warm, 200 samples cost %.1f times 20, at most 10", ratio);
    sheet.plot(
        "samples.png",
        "The office, 24 steps ahead",
        "samples",
        "ms per step",
        Map.of("wasserstein", bySamples));
  }

  static void horizon(Sheet sheet) throws IOException {
    Map<String, Map<Integer, Double>> byHorizon = new LinkedHashMap<>();
    for (String name : List.of("wasserstein", "kl", "robust")) {
      for (int horizon : new int[] {12, 24, 48, 72, 96}) {
        Scenario scenario =
            load(
                Path.of("scenarios/heat-pump.yaml"),
                name,
                "period.days=1",
                "controllers." + name + ".horizon=" + horizon);
        Timing.repeat(byHorizon.isEmpty() ? 2 : 0, () -> msPerStep(scenario));
        double ms = Timing.mean(0.7, () -> msPerStep(scenario));
        byHorizon.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(horizon, ms);
        sheet.line("%-12s horizon %2d: %7.2f ms per step", name, horizon, ms);
      }
    }
    sheet.plot(
        "horizon.png",
        "The heat pump, at 15-minute steps",
        "horizon (steps)",
        "ms per step",
        byHorizon);
  }

  private static double bySamples(int count) {
    return msPerStep(
        load(
            Runs.OFFICE,
            "wasserstein",
            "period.days=1",
            "controllers.wasserstein.horizon=24",
            "uncertainty.samples.count=" + count));
  }

  /**
   * The script gives the JVM a fixed heap that is touched at the start, so any growth is native.
   */
  static void yearOfAllControllers(Sheet sheet) throws IOException {
    Scenario scenario =
        Runs.open(Runs.OFFICE, "weather.file=" + elevenYears(sheet), "period.days=365").load();
    List<Double> residentMb = Collections.synchronizedList(new ArrayList<>());
    Instant start = scenario.setup().period().at(0);
    Simulation.Observer monthly =
        (contender, step) -> {
          boolean monthEnds =
              Duration.between(start, step.until()).toHours() % (HOURS_IN_YEAR / 12) == 0;
          if (monthEnds && contender.name().equals("wasserstein-envelope")) {
            residentMb.add(residentMb());
          }
        };
    List<ControllerRun> runs = new ArrayList<>();
    double seconds =
        Timing.seconds(
            () -> runs.addAll(Simulation.run(scenario.setup(), scenario.contenders(), 2, monthly)));
    long unsolved =
        runs.stream().flatMap(run -> run.steps().stream()).filter(Step::unsolved).count();
    long heapMb = Runtime.getRuntime().maxMemory() >> 20;
    sheet.target(
        heapMb <= 512 && unsolved == 0,
        "a year of %d controllers in %.0f s on 2 threads, in a heap of %d MB, with %d unsolved steps",
        runs.size(),
        seconds,
        heapMb,
        unsolved);
    sheet.line("resident MB after each month: %s", residentMb);
    sheet.target(
        residentMb.get(11) <= 1.05 * residentMb.get(2),
        "native memory is flat, to 5 %% from the third month on");
  }

  static void decade(Sheet sheet) throws IOException {
    String weather = "weather.file=" + elevenYears(sheet);
    Function<Integer, Double> seconds =
        years ->
            Timing.seconds(
                () ->
                    msPerStep(
                        load(
                            Runs.OFFICE,
                            "robust",
                            weather,
                            "controllers.robust.horizon=24",
                            "period.days=" + 365 * years)));
    Timing.mean(4, () -> seconds.apply(1));
    double one = Timing.mean(5, () -> seconds.apply(1));
    double ten = seconds.apply(10);
    sheet.target(
        ten <= 11 * one,
        "robust: one year %.2f s, ten years %.1f s, %.1f times, at most 11",
        one,
        ten,
        ten / one);
  }

  static void threads(Sheet sheet) {
    String twins =
        "controllers=[{name: a, type: wasserstein, horizon: 24, epsilon: 0.05}, {name: b, type: wasserstein, horizon: 24, epsilon: 0.05}]";
    ScenarioFile file = Runs.open(Runs.OFFICE, twins);
    Timing.repeat(6, () -> Runs.all(file, 1));
    double one = Timing.seconds(() -> Runs.all(file, 1));
    double two = Timing.seconds(() -> Runs.all(file, 2));
    sheet.target(
        one / two >= 1.6,
        "one thread %.1f s, two %.1f s: %.2f times as fast, at least 1.6",
        one,
        two,
        one / two);
  }

  /** The general search in closed loop: a day with only the first move committed. */
  static void partlyCommitted(Sheet sheet) {
    for (String run :
        List.of(
            "robust 24 auto",
            "kl 24 auto",
            "wasserstein 8 auto",
            "wasserstein 8 monolithic",
            "wasserstein 24 auto")) {
      String[] words = run.split(" ");
      String key = "controllers." + words[0];
      Scenario scenario =
          load(
              Runs.OFFICE,
              words[0],
              "period.days=1",
              key + ".committed=1",
              key + ".horizon=" + words[1],
              key + ".search=" + words[2]);
      Timing.repeat(1, () -> msPerStep(scenario));
      sheet.line("%-25s %7.1f ms per step", run, Timing.mean(1, () -> msPerStep(scenario)));
    }
  }

  private static Scenario load(Path file, String controller, String... assignments) {
    return Runs.open(file, assignments).only(List.of(controller)).load();
  }

  private static double msPerStep(Scenario scenario) {
    return Timing.msPerStep(scenario, scenario.contenders().get(0));
  }

  /** Seasons and days as two waves, the same in every year, from the start of 2025. */
  private static Path elevenYears(Sheet sheet) throws IOException {
    List<String> rows = new ArrayList<>(List.of("time,temperature"));
    for (int hour = 0; hour < 11 * HOURS_IN_YEAR; hour++) {
      double celsius =
          10
              - 10 * Math.cos(2 * Math.PI * hour / HOURS_IN_YEAR)
              - 4 * Math.cos(2 * Math.PI * (hour - 3) / 24);
      rows.add(
          String.format(
              Locale.ROOT,
              "%s,%.2f",
              Instant.parse("2025-01-01T00:00:00Z").plusSeconds(3600L * hour),
              celsius));
    }
    return Files.write(sheet.file("eleven-years.csv"), rows);
  }

  /** Linux only. */
  private static double residentMb() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      String line = lines.filter(text -> text.startsWith("VmRSS")).findFirst().orElseThrow();
      return Math.rint(Double.parseDouble(line.replaceAll("\\D", "")) / 1024);
    } catch (IOException e) {
      throw new IllegalStateException("This part reads /proc, so it needs Linux.", e);
    }
  }
}
