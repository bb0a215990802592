package org.thermohedge.tuning.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermohedge.tuning.Tunes.process;
import static org.thermohedge.tuning.Tunes.tune;
import static org.thermohedge.tuning.Tunes.withoutTimings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Runs;

class SavedRunsTest {
  @TempDir private Path folder;

  @Test
  void aKilledSweepResumesOnTwoThreadsToTheResultOfOne() throws Exception {
    Path killed = folder.resolve("killed");
    Process process = process(killed, "--seeds", "5", "--threads", "1").start();
    while (process.isAlive() && saved(killed) == 0) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    long saved = saved(killed);

    assertThat(saved).isPositive();
    assertThat(tune(killed, "--seeds", "5", "--threads", "2").succeeded().err())
        .contains("20 runs, of which " + (20 - saved) + " are still");
    tune(folder.resolve("whole"), "--seeds", "5", "--threads", "1").succeeded();
    assertThat(withoutTimings(killed)).isEqualTo(withoutTimings(folder.resolve("whole")));
  }

  @Test
  void aDamagedOrFailedRunIsMadeAgain() throws IOException {
    tune(folder).succeeded();
    List<Map<String, String>> before = withoutTimings(folder);
    String[] names = folder.resolve("points").toFile().list();
    Path cut = folder.resolve("points").resolve(names[0]);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 200));
    new RunStore(folder.resolve("points"))
        .save(names[1].replace(".json.gz", ""), SavedRun.failed("Java ran out of memory."));

    assertThat(tune(folder).succeeded().err())
        .contains("and are made again: 2", "4 runs, of which 2 are", " 50 %, ", "100 %, 0:00 left");
    assertThat(withoutTimings(folder)).isEqualTo(before);
  }

  @Test
  void anyFaultInARunIsItsOutcomeButAnInterruptIsNot() {
    assertThat(
            SavedRun.of(
                    () -> {
                      throw new ArithmeticException("overflow");
                    })
                .failure())
        .contains("A fault in ThermoHedge", "overflow", "at org.thermohedge.");
    assertThat(
            SavedRun.of(
                    () -> {
                      throw new OutOfMemoryError();
                    })
                .failure())
        .contains("out of memory");
    assertThatThrownBy(
            () ->
                SavedRun.of(
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void savedRunsServeMovedFilesAWiderGridAndAnotherSplitButNotAChangedModel() throws IOException {
    for (String name :
        List.of(
            "scenarios/house.yaml",
            "scenarios/heavy-house.yaml",
            "data/synthetic-weather.csv",
            "data/synthetic-prices.csv")) {
      AtomicFile.write(folder.resolve("here").resolve(name), Files.readAllBytes(Path.of(name)));
    }
    assertThat(tuneHouse("here", "horizon=3,6").err()).contains("2 runs, of which 2 are");

    Files.move(folder.resolve("here"), folder.resolve("there"));
    assertThat(tuneHouse("there", "horizon=3,6,12", "--split", "0.6").err())
        .contains("3 runs, of which 1 are");
    assertThat(folder.resolve("t/best.yaml")).content().contains("there").doesNotContain("/here/");

    Path model = folder.resolve("there/scenarios/heavy-house.yaml");
    Files.writeString(model, Files.readString(model).replaceFirst("floor_area: ", "floor_area: 1"));
    assertThat(tuneHouse("there", "horizon=3,6").err()).contains("2 runs, of which 2 are");
  }

  @Test
  void aResultThatShowsLateIsStillCollectedAndADeadTaskIsNotWaitedFor() throws IOException {
    RunStore store = new RunStore(folder);
    Batch batch = Batch.fresh(store);
    ScenarioFile office = Runs.open(Runs.OFFICE);
    List<Job> jobs = List.of(new Job(office, "late", null), new Job(office, "dead", null));
    batch.write(jobs, 2, List.of());
    Files.writeString(batch.folder().resolve("1.log"), "*** CANCELLED DUE TO TIME LIMIT ***");
    SavedRun result = SavedRun.failed("its own outcome");
    // The result appears once the first look has missed it.
    Slurm slurm =
        new Slurm(
            new Slurm.Submission(List.of(), 0, 2, List.of()),
            missed -> store.save("late", result),
            share -> {});
    List<String> outcomes = new ArrayList<>();

    slurm.collect(
        batch, jobs, 2, store, (job, run) -> outcomes.add(job.key() + ": " + run.failure()));

    assertThat(outcomes).hasSize(2).startsWith("late: its own outcome");
    assertThat(outcomes.get(1)).startsWith("dead: ").contains("TIME LIMIT");
  }

  private static long saved(Path out) {
    String[] names = out.resolve("points").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.endsWith(".json.gz")).count();
  }

  private Cli tuneHouse(String place, String grid, String... more) {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "tune",
                        folder.resolve(place).resolve("scenarios/house.yaml"),
                        "--controller",
                        "nominal",
                        "--set",
                        "period.days=2",
                        "--out",
                        folder.resolve("t"),
                        "--grid",
                        grid),
                    Stream.of(more))
                .toArray())
        .succeeded();
  }
}
