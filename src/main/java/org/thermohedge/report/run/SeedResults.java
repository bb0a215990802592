package org.thermohedge.report.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.NoiseVerdict;
import org.thermohedge.report.page.PageRecord;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.results.RunRecord;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.SeededRuns;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.Trial;

/**
 * What a run with several seeds adds to its folder: a row for each seed, and the paired
 * differences.
 *
 * @hidden
 */
public final class SeedResults implements Repeats {
  private static final String ROWS = "seeds.csv";
  private static final String DIFFERENCES = "differences.csv";
  private static final String RECORD = "seeds.json";

  /** The files that it writes. */
  public static final List<String> NAMES = List.of(ROWS, DIFFERENCES, RECORD);

  /** All that a page needs of the seeds. Its components are stored. */
  private record Means(Seeds seeds, List<String> controllers, List<Standing> standings) {}

  private final Means means;
  private final ResultFolder.Content seedRows;

  private SeedResults(Means means, ResultFolder.Content seedRows) {
    this.means = means;
    this.seedRows = seedRows;
  }

  /** Of a scenario's runs. */
  public static SeedResults of(SeededRuns runs, Scenario scenario) {
    Seeds seeds = runs.seeds();
    SeedColumns columns =
        new SeedColumns(
            seeds,
            scenario.setup().surroundings().penaltyPerKelvinHour(),
            scenario.setup().plant().zones());
    List<String> names = runs.first().stream().map(ControllerRun::name).toList();
    List<Spread> costs = runs.trials().stream().map(trials -> seeds.mean(trials).cost()).toList();
    List<Standing> standings = new ArrayList<>();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<Trial> trials = runs.trials().get(i);
      standings.add(
          new Standing(
              columns.mean(trials),
              seeds.mean(trials),
              seeds.bar(costs.get(i), costs),
              Trial.warningsOf(trials)));
      for (Trial trial : trials) {
        Map<String, Object> row = new LinkedHashMap<>(columns.of(trial));
        row.putAll(Map.of("controller", names.get(i), "seed", trial.seed()));
        rows.add(row);
      }
    }
    return new SeedResults(
        new Means(seeds, names, standings),
        bundle -> bundle.table(ROWS, List.of("controller", "seed"), rows));
  }

  /** Those of a saved run; empty if it had no seeds. */
  public static Optional<Repeats> read(Path folder, RunRecord run) {
    Path file = folder.resolve(RECORD);
    if (Manifest.in(folder).filter(ours -> ours.files().contains(RECORD)).isEmpty()) {
      return Optional.empty();
    }
    Means means = PageRecord.read(file, Means.class);
    if (!means.controllers.equals(run.controllers().stream().map(RunRecord.Entrant::name).toList())
        || means.standings.size() != means.controllers.size()
        || !means.standings.stream()
            .allMatch(
                each -> each.score().total().pairsWith(means.standings.get(0).score().total()))) {
      throw Manifest.damaged(file);
    }
    return Optional.of(
        new SeedResults(
            means,
            bundle -> {
              if (Files.exists(folder.resolve(ROWS))) {
                bundle.copy(folder.resolve(ROWS));
              }
            }));
  }

  @Override
  public Seeds seeds() {
    return means.seeds;
  }

  @Override
  public List<Standing> standings() {
    return means.standings;
  }

  /** Each controller's means with their intervals, for a terminal. */
  public DisplayTable table() {
    List<List<String>> rows = new ArrayList<>();
    for (Standing standing : means.standings) {
      Score score = standing.score();
      rows.add(
          List.of(
              means.controllers.get(rows.size()),
              score.cost().interval().text(1, 2),
              score.discomfort().text(1, 2),
              score.total().interval().text(1, 2)));
    }
    return new DisplayTable(List.of("95 % intervals", "cost", "discomfort Kh", "total"), rows);
  }

  @Override
  public void writeTo(Bundle bundle, Comparison comparison) throws IOException {
    seedRows.writeTo(bundle);
    PageRecord.write(bundle, RECORD, means);
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (int own = 0; own < means.controllers.size(); own++) {
      for (int other = 0; other < means.controllers.size(); other++) {
        if (own != other) {
          pairs.add(
              difference(
                  comparison, comparison.finishers().get(own), comparison.finishers().get(other)));
        }
      }
    }
    bundle.table(DIFFERENCES, List.of("controller", "against"), pairs);
  }

  private static Map<String, Object> difference(
      Comparison comparison, Comparison.Finisher controller, Comparison.Finisher against) {
    Score own = controller.score();
    Score other = against.score();
    Interval total = own.total().minus(other.total()).interval();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("controller", controller.name());
    row.put("against", against.name());
    SeedColumns.put(row, "cost_difference", own.cost().minus(other.cost()).interval());
    SeedColumns.put(
        row, "discomfort_difference_kh", own.discomfortKh().minus(other.discomfortKh()).interval());
    SeedColumns.put(row, "total_difference", total);
    row.put(
        "verdict",
        word(comparison.verdict(total, controller, against), Comparison.ties(controller, against)));
    return row;
  }

  private static String word(NoiseVerdict verdict, boolean tie) {
    if (!verdict.isGiven()) {
      return "";
    }
    return tie ? NoiseVerdict.WITHIN_NOISE : verdict.word("worse", "better");
  }
}
