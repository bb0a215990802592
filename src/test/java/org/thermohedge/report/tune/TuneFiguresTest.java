package org.thermohedge.report.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.chart.PrintOptions;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Caveat;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;
import org.thermohedge.tuning.Tunes;
import org.thermohedge.tuning.runs.LocalThreads;
import org.thermohedge.tuning.sweep.Goal;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.MadeSweep;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Sweep;
import org.thermohedge.tuning.sweep.Tuned;

class TuneFiguresTest {
  @Test
  void theHeatMapShowsHorizonAndEpsilonWhereverTheyStandInTheGrid(@TempDir Path folder) {
    List<GridKey> keys =
        Stream.of("margin=0,5", "epsilon=0,0.1,0.2", "horizon=2,3").map(GridKey::parse).toList();
    Sweep sweep =
        new Sweep(
            Runs.open(Runs.OFFICE, "period.days=1"), List.of("wasserstein"), keys, 1, 0.5, folder);
    Ranking result =
        sweep
            .run(new LocalThreads(2, notice -> {}, share -> {}), new Goal(Double.POSITIVE_INFINITY))
            .ranking();

    HeatMap map =
        (HeatMap)
            new GridFigures(result, result.controllers())
                .heatMaps(PeriodPart.CHOOSE)
                .panels()
                .get(0);

    assertThat(List.of(map.xTitle(), map.yTitle()))
        .containsExactly("Horizon (steps)", "ε (K per step)");
    GridPoint noMargin = result.controllers().get(0).points().get(4);
    assertThat(noMargin.values()).containsExactly("0", "0.2", "2");
    assertThat(map.values()[0][2]).isEqualTo(noMargin.choosing().total().value());
  }

  @Test
  void aGridOfOneKeyGetsALinePlotThatCanBeRedrawnFromItsFolder(@TempDir Path folder)
      throws IOException {
    Tunes.command(
            "tune scenarios/office.yaml --set period.days=2 --controller thermostat --grid margin=0,0.2,0.4",
            folder)
        .succeeded();
    String drawn = Files.readString(folder.resolve("totals.svg"));
    String table = Files.readString(folder.resolve("results.csv"));
    Files.delete(folder.resolve("totals.svg"));

    Cli.run("report", folder).succeeded();
    assertThat(folder.resolve("totals.svg")).hasContent(drawn);
    assertThat(folder.resolve("results.csv")).hasContent(table);
    assertThat(folder.resolve("heat-map.svg")).doesNotExist();
    Path record = folder.resolve("tune.json");
    Files.writeString(record, Files.readString(record).replaceFirst("\"index\":", "\"index\":-9"));
    Cli.run("report", folder).refused("tune.json is not as ThermoHedge wrote it");
  }

  @Test
  void aHedgeGetsAMarginAsItsRivalAndReportChoosesControllersAndThePart(@TempDir Path folder)
      throws IOException {
    String tune =
        "tune scenarios/office.yaml --set period.days=2 --controller kl --controller thermostat --grid horizon=2 --grid rho=0,1 --grid margin=0,0.5";
    assertThat(Tunes.command(tune, folder).succeeded().out())
        .contains(
            "a plain plan with the best margin (horizon 2, margin 0.", "For kl, the promise ");
    assertThat(folder.resolve("promise.svg"))
        .content()
        .contains("promised", "realised", "least total");

    assertThat(Tables.read(folder.resolve("results.csv"))).hasSize(4);
    assertThat(Tables.read(folder.resolve("rival.csv")))
        .hasSize(8)
        .allMatch(row -> row.get("horizon").equals("2"));
    assertThat(folder.resolve("sweep.svg"))
        .content()
        .contains("Steps violated", "best margin, 0.", ">ρ<", "Margin (K)", "chosen");

    Cli.run("report", folder, "--controller", "kl", "--part", "whole").succeeded();
    assertThat(folder.resolve("sweep.svg")).content().contains(">ρ<").doesNotContain("thermostat");
    assertThat(folder.resolve("report.html")).content().contains("Over the whole period");
    Cli.run("report", folder, "--controller", "robust").refused("These were: kl, thermostat");
    assertThat(Tunes.command(tune + " --no-rival", folder).succeeded().err())
        .contains("needs 4 runs, of which 0");
    assertThat(folder.resolve("rival.csv")).doesNotExist();
  }

  @Test
  void pointsAndLinesThatCoincideAreDrawnOnceAndExplained() {
    double[][] line = {{5, 100}, {3, 101}, {1, 105}, {1, 105}};
    Tuned tuned =
        MadeSweep.tuned(
            "w",
            "wasserstein",
            List.of("horizon=6,12", "epsilon=0,0.1,0.2,0.5"),
            Stream.of(line, line).flatMap(Arrays::stream).toArray(double[][]::new));

    assertThat(lines(tuned)).map(KeyLine::name).containsExactly("horizon 6 = 12");
    assertThat(labels(tuned)).containsExactlyInAnyOrder("ε 0", "ε 0.1", "ε 0.2–0.5");
    assertThat(String.join(" ", Coincidences.among(List.of(tuned))))
        .contains(
            "horizon 6 and 12 coincide. Nothing past", "ε 0.2 and 0.5 coincide. A plan guards");
  }

  @Test
  void pointsThatLieTooCloseForALabelEachShareOne() {
    Tuned tuned =
        MadeSweep.tuned(
            "w",
            "wasserstein",
            List.of("horizon=6,12", "epsilon=0,0.1,0.2"),
            new double[] {9, 100},
            new double[] {8.9, 100.1},
            new double[] {0, 110},
            new double[] {9.1, 100},
            new double[] {4, 104},
            new double[] {0.1, 110});
    Ranking ranking = MadeSweep.ranking(tuned);

    String svg =
        new FrontFigure(ranking, ranking.controllers(), PeriodPart.CHOOSE)
            .figure()
            .drawn(PrintOptions.SCREEN)
            .svg();
    assertThat(Pattern.compile(">(ε [^<]*)<").matcher(svg).results().map(label -> label.group(1)))
        .containsExactlyInAnyOrder("ε 0–0.1", "ε 0.1", "ε 0.2");
  }

  @Test
  void ofManyLabelsOnlyTheEndsAndTheChoiceAreKept() {
    IntFunction<Tuned> margins =
        count ->
            MadeSweep.tuned(
                "m",
                "nominal",
                List.of("margin=lin:1:" + count + ":" + count),
                IntStream.rangeClosed(1, count)
                    .mapToObj(i -> new double[] {100.0 / i, 4 * i})
                    .toArray(double[][]::new));

    assertThat(labels(margins.apply(24))).hasSize(24);
    assertThat(labels(margins.apply(25))).containsExactly("5 K", "1 K", "25 K");
  }

  @Test
  void aScenarioThatCannotSupportASavingGetsNeitherOneNorAVerdict() {
    Ranking sure =
        MadeSweep.ranking(
            MadeSweep.tuned("t", "thermostat", List.of(), new double[] {1, 120}),
            MadeSweep.tuned("m", "nominal", List.of(), new double[] {1, 100}));
    Ranking doubted =
        new Ranking(
            sure.controllers(),
            sure.goal(),
            sure.seeds(),
            "",
            "",
            "",
            List.of(),
            List.of(new Caveat(Caveat.Weight.NO_SAVING, "the log is flat")),
            null);

    assertThat(String.join(" ", new TuneFindings(sure).paragraphs())).contains("m saves 20.00");
    assertThat(String.join(" ", new TuneFindings(doubted).paragraphs()))
        .contains("No saving is quoted, because the log is flat", "no verdict")
        .doesNotContain("saves");
  }

  @Test
  void theLeastEpsilonWhosePromiseHoldsIsNamedBesideThatWithTheLeastTotal() {
    Tuned tuned =
        MadeSweep.tuned(
            "w",
            "wasserstein",
            List.of("epsilon=0.5,0.2,0.1,0"),
            new double[] {0, 110, 3, 0},
            new double[] {1, 105, 2, 1},
            new double[] {2, 101, 1, 2},
            new double[] {9, 100, 0, 5});

    assertThat(
            new Promises(new KeyLines(MadeSweep.ranking(tuned), List.of(tuned)), PeriodPart.REPORT)
                .finding()
                .orElseThrow())
        .endsWith(
            "first holds at ε 0.2 (1.000 K·h realised of 2.000), and the total is least at ε 0.1.");
    assertThat(new TuneFindings(MadeSweep.ranking(tuned)).paragraphs())
        .anyMatch(
            text ->
                text.contains("w's total is 6.00 (6.00 to 6.00) below that of the same with ε 0."));
  }

  @Test
  void heatMapsShareTheirScale() {
    List<String> grid = List.of("horizon=6", "margin=0,1");
    Ranking ranking =
        MadeSweep.ranking(
            MadeSweep.tuned("a", "nominal", grid, new double[] {0, 1}, new double[] {0, 2}),
            MadeSweep.tuned("b", "robust", grid, new double[] {0, 2}, new double[] {0, 3}));

    assertThat(new GridFigures(ranking, ranking.controllers()).heatMaps(PeriodPart.CHOOSE).panels())
        .hasSize(2)
        .allSatisfy(map -> assertThat(((HeatMap) map).scale()).containsOnly(1, 2, 3));
  }

  @Test
  void keysHaveShortNamesThatStillTellThemApart() {
    List<GridKey> grid =
        Stream.of(
                "uncertainty.samples.count=1",
                "controllers.kl.rho=1",
                "forecast.error=low",
                "a.coverage=1",
                "b.coverage=1")
            .map(GridKey::parse)
            .toList();

    assertThat(grid)
        .map(key -> KeyName.of(key, grid).brief())
        .containsExactly("samples", "ρ", "forecast error", "a coverage", "b coverage");
  }

  private static List<KeyLine> lines(Tuned tuned) {
    return new KeyLines(MadeSweep.ranking(tuned), List.of(tuned)).merged();
  }

  private static List<String> labels(Tuned tuned) {
    return FrontLabel.of(lines(tuned), point -> true, GridPoint::coincidesWith).stream()
        .map(FrontLabel::text)
        .toList();
  }
}
