package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Needs the cluster of .ci/slurm. The timeout only keeps a broken cluster from hanging the build.
 */
@Timeout(300)
class SlurmIT {
  @TempDir private Path folder;

  @Test
  void theClusterGivesTheLocalResultsAndRedoesOnlyWhatIsMissing() throws IOException {
    Path out = folder.resolve("it's a \"$folder\"");
    TuneTest.tune(folder.resolve("local")).succeeded();

    TuneTest.tune(
            out, "--slurm", "--sbatch=--partition=main", "--sbatch=--time=5", "--concurrency", "2")
        .succeeded();
    try (Stream<Path> points = Files.list(out.resolve("points"))) {
      Files.delete(points.filter(Files::isRegularFile).findFirst().orElseThrow());
    }

    assertThat(TuneTest.tune(out, "--slurm").succeeded().err())
        .contains("of which 1 are still to do");
    assertThat(TuneTest.withoutTimings(out))
        .isEqualTo(TuneTest.withoutTimings(folder.resolve("local")));
    TuneTest.tune(folder.resolve("refused"), "--slurm", "--sbatch=--partition=none")
        .refused("sbatch failed");
  }

  @Test
  void stoppingTheCommandCancelsItsJobs() throws Exception {
    Process tune = TuneTest.start(folder, "--slurm", "--sbatch=--hold");
    while (tune.isAlive() && queue().isBlank()) {
      Thread.sleep(200);
    }
    assertThat(queue()).contains("thermohedge-");

    tune.destroy();
    tune.waitFor();

    assertThat(queue()).isBlank();
  }

  private static String queue() throws IOException {
    return new String(
        new ProcessBuilder("squeue", "--noheader", "--states=PENDING", "--format=%j")
            .start()
            .getInputStream()
            .readAllBytes());
  }
}
