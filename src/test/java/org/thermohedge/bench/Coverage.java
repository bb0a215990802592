package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.MadeDays;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;

/**
 * How often an interval from days holds the long-run value. One long run in a steady climate gives
 * that value, and each of its stretches, from every Monday on, gives an interval.
 */
final class Coverage {
  private static final int WEEKS = 400;

  private Coverage() {}

  /** Without a building: the daily saving itself has spells of one length. */
  static void ofMadeDays(Sheet sheet) {
    for (int days : new int[] {14, 28, 91}) {
      for (double persistenceDays : new double[] {0.1, 1, 2, 3, 5}) {
        MadeDays.Held held = MadeDays.held(days, persistenceDays, 10_000);
        sheet.line(
            "%d days, %.1f-day spells: held in %.1f %%, median width %.2f of the ideal",
            days, persistenceDays, 100 * held.share(), held.widthOfIdeal());
      }
    }
  }

  static void run(Sheet sheet) throws IOException {
    for (int persistenceDays : new int[] {1, 3, 5}) {
      measure(sheet, "office", persistenceDays, "horizon: 4");
    }
    measure(sheet, "house", 3, "horizon: 6, tail: true", "building=scenarios/plain-cop-house.yaml");
  }

  private static void measure(
      Sheet sheet, String scenario, int persistenceDays, String keys, String... more)
      throws IOException {
    Path weather = sheet.file("steady-weather.csv");
    Path prices = sheet.file("steady-prices.csv");
    writeClimate(weather, prices, persistenceDays);
    ScenarioFile file =
        Runs.open(Path.of("scenarios", scenario + ".yaml"), more)
            .set("period.days=" + 7 * WEEKS)
            .set("weather.file=" + weather)
            .set("price={file: " + prices + "}")
            .set(
                "controllers=[{type: thermostat, heating_curve: true, margin: 0.1}, {type: nominal, KEYS}, {name: margin, type: nominal, margin: 0.2, KEYS}]"
                    .replace("KEYS", keys));
    double penalty = file.load().setup().surroundings().penaltyPerKelvinHour();
    List<ControllerRun> runs = Runs.all(file, 2);
    for (int weeks : new int[] {4, 13}) {
      String name = scenario + ", " + persistenceDays + "-day spells, " + weeks + " weeks, ";
      List<List<Score>> scores =
          runs.stream().map(run -> stretches(run.steps(), weeks, penalty)).toList();
      check(sheet, name + "saving", scores.get(0), scores.get(1), Score::cost);
      check(sheet, name + "net saving", scores.get(0), scores.get(1), Score::netCost);
      check(sheet, name + "difference of totals", scores.get(1), scores.get(2), Score::total);
    }
  }

  private static List<Score> stretches(List<Step> steps, int weeks, double penalty) {
    int perWeek = steps.size() / WEEKS;
    return IntStream.rangeClosed(1, WEEKS - weeks)
        .mapToObj(week -> steps.subList(week * perWeek, (week + weeks) * perWeek))
        .map(stretch -> Score.overDays(stretch, penalty))
        .toList();
  }

  /** The ideal interval is the narrowest of one width that holds the long-run value in 95 %. */
  private static void check(
      Sheet sheet,
      String name,
      List<Score> one,
      List<Score> other,
      Function<Score, Spread> figure) {
    List<Interval> found =
        IntStream.range(0, one.size())
            .mapToObj(i -> figure.apply(one.get(i)).minus(figure.apply(other.get(i))).interval())
            .toList();
    double truth = found.stream().mapToDouble(Interval::value).average().orElseThrow();
    double held =
        (double) found.stream().filter(each -> each.low() <= truth && truth <= each.high()).count()
            / found.size();
    double[] misses =
        found.stream().mapToDouble(each -> Math.abs(each.value() - truth)).sorted().toArray();
    double width =
        Timing.median(found.stream().mapToDouble(each -> each.high() - each.value()).toArray())
            / misses[(int) (0.95 * misses.length)];
    sheet.target(
        held >= 0.92 && width <= 1.7,
        "%s: held in %.1f %%, at least 92; median width %.2f of the ideal, at most 1.7",
        name,
        100 * held,
        width);
  }

  /** A winter without end, whose temperature and level of prices are AR(1) about a daily cycle. */
  private static void writeClimate(Path weather, Path prices, int persistenceDays)
      throws IOException {
    Random random = new Random(persistenceDays);
    double kept = Math.exp(-1.0 / (24 * persistenceDays));
    double front = 0;
    double market = 0;
    List<String> celsius = new ArrayList<>(List.of("time,temperature (°C),solar (W/m²)"));
    List<String> perKwh = new ArrayList<>(List.of("time,price (per kWh)"));
    for (int hour = 0; hour < 168 * (WEEKS + 4); hour++) {
      front = kept * front + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      market = kept * market + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      Instant time = Instant.parse("2025-01-01T00:00:00Z").plus(Duration.ofHours(hour));
      double afternoon = Math.cos(2 * Math.PI * (hour - 15) / 24);
      celsius.add(time + "," + Digits.fixed(3 + 3 * afternoon + 3.5 * front, 2) + ",0");
      perKwh.add(time + "," + Digits.fixed((0.25 + 0.07 * afternoon) * Math.exp(0.2 * market), 4));
    }
    Files.write(weather, celsius);
    Files.write(prices, perKwh);
  }
}
