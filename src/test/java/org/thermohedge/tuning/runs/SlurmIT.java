package org.thermohedge.tuning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.tuning.Tunes;

/**
 * Needs the cluster of .ci/slurm. The timeout only keeps a broken cluster from hanging the build.
 */
@Timeout(300)
class SlurmIT {
  @TempDir private Path folder;

  @Test
  void theClusterGivesTheLocalResultsAndRedoesOnlyWhatIsMissing() throws IOException {
    Path out = folder.resolve("it's a \"$folder\", 100%a \\ `x`");
    Tunes.tune(folder.resolve("local")).succeeded();

    Tunes.tune(
            out, "--slurm", "--sbatch=--partition=main", "--sbatch=--time=5", "--concurrency", "2")
        .succeeded();
    try (Stream<Path> points = Files.list(out.resolve("points"))) {
      Files.delete(points.filter(Files::isRegularFile).findFirst().orElseThrow());
    }

    assertThat(Tunes.tune(out, "--slurm").succeeded().err()).contains("of which 1 are still to do");
    assertThat(Tunes.withoutTimings(out)).isEqualTo(Tunes.withoutTimings(folder.resolve("local")));
    Tunes.tune(folder.resolve("refused"), "--slurm", "--sbatch=--partition=none")
        .refused("sbatch failed");
  }

  @Test
  void seedsOnTheClusterGiveTheLocalDifferences() {
    String run =
        "run scenarios/office.yaml --set period.days=1 --controller thermostat --controller nominal --seeds 2";
    Tunes.command(run, folder.resolve("local")).succeeded();

    assertThat(Tunes.command(run + " --slurm", folder.resolve("far")).succeeded().err())
        .contains("an array of 3 tasks");
    assertThat(folder.resolve("far/differences.csv"))
        .hasSameTextualContentAs(folder.resolve("local/differences.csv"));
  }

  @Test
  void stoppingTheCommandCancelsItsJobs() throws Exception {
    ProcessBuilder command = Tunes.process(folder, "--slurm", "--sbatch=--hold");
    command.environment().putAll(Map.of("SCANCEL_PARTITION", "other", "SQUEUE_PARTITION", "other"));
    Process tune = command.start();
    while (tune.isAlive() && queue().isBlank()) {
      Thread.sleep(200);
    }
    assertThat(queue()).contains("thermohedge-");

    tune.destroy();
    tune.waitFor();

    assertThat(queue()).isBlank();
    assertThat(folder.resolve("results.csv")).doesNotExist();
  }

  @Test
  void theSweepOutlivesAnSqueueThatFailsForAWhile() throws Exception {
    Path flaky =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("squeue"),
            """
      #!/bin/sh
      if mkdir "$0.failed" 2>/dev/null; then echo "Socket timed out" >&2; exit 1; fi
      echo "squeue: warning: a remark" >&2
      PATH=${PATH#*:} exec squeue "$@"
      """);
    assertThat(flaky.toFile().setExecutable(true)).isTrue();
    ProcessBuilder command = Tunes.process(folder.resolve("t"), "--slurm");
    command.environment().put("PATH", flaky.getParent() + ":" + System.getenv("PATH"));

    assertThat(command.start().waitFor()).isZero();
    assertThat(folder.resolve("bin/squeue.failed")).exists();
    assertThat(Tunes.withoutTimings(folder.resolve("t")))
        .hasSize(4)
        .allMatch(row -> row.get("failure").isEmpty());
  }

  /** --clusters needs an accounting database, so these clients stand in for a second cluster. */
  @Test
  void jobsOnAnotherClusterAreAskedForThereAndTheArrayKeepsToItsCap() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    for (String client : List.of("sbatch", "squeue", "scancel", "scontrol")) {
      Path script =
          Files.writeString(
              bin.resolve(client),
              """
              #!/bin/sh
              name=${0##*/}
              echo "$name $*" >>"${0%/*}/calls"
              case $1 in --clusters=*far*) shift ;; *) exit 0 ;; esac
              PATH=${PATH#*:} "$name" "$@" | sed 's/^Submitted batch job.*/& on cluster far/'
              """);
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    ProcessBuilder command =
        Tunes.process(
            folder.resolve("t"),
            "--slurm",
            "--sbatch=--clusters=near,far",
            "--max-array-size",
            "2");
    command.environment().put("PATH", bin + ":" + System.getenv("PATH"));

    assertThat(command.start().waitFor()).isZero();
    assertThat(Tunes.withoutTimings(folder.resolve("t")))
        .hasSize(4)
        .allMatch(row -> row.get("failure").isEmpty());
    assertThat(bin.resolve("calls")).content().contains("--array=0-1 ", "squeue --clusters=far ");
  }

  @Test
  void aKilledCommandsArrayIsWaitedForAndNotSubmittedAgain() throws Exception {
    Process killed = Tunes.process(folder, "--slurm", "--sbatch=--begin=now+8").start();
    while (killed.isAlive() && queue().isBlank()) {
      Thread.sleep(200);
    }
    killed.destroyForcibly().waitFor();

    assertThat(Tunes.tune(folder, "--slurm").succeeded().err())
        .contains("Waiting for an earlier command's jobs", "of which 0 are still to do");
  }

  @Test
  void aTaskThatDiesGivesItsLastWordsAsTheReason() {
    Tunes.tune(folder, "--slurm", "--sbatch=--export=ALL,JAVA_TOOL_OPTIONS=-Xbroken")
        .refused("Every point failed", "Its Slurm task ended with", ".log");
  }

  private static String queue() throws IOException {
    return new String(
        new ProcessBuilder("squeue", "--noheader", "--states=PENDING", "--format=%j")
            .start()
            .getInputStream()
            .readAllBytes());
  }
}
