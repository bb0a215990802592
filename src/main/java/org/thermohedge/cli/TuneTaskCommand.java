package org.thermohedge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.thermohedge.tuning.Slurm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What each task of {@code tune --slurm} runs. */
@Command(name = "tune-task", hidden = true)
final class TuneTaskCommand implements Callable<Integer> {
  @Parameters(index = "0")
  private Path batch;

  @Parameters(index = "1")
  private int first;

  @Parameters(index = "2")
  private int stride;

  @Override
  public Integer call() throws IOException {
    Slurm.work(batch, first, stride);
    return Main.DONE;
  }
}
