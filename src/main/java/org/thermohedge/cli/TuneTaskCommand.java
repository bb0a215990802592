package org.thermohedge.cli;

import java.nio.file.Path;
import org.thermohedge.tuning.runs.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What each task of {@code --slurm} runs. */
@Command(name = "tune-task", hidden = true)
final class TuneTaskCommand implements Runnable {
  @Parameters(index = "0")
  private Path batch;

  @Parameters(index = "1")
  private int task;

  @Parameters(index = "2")
  private int tasks;

  @Option(names = "--allow-commands")
  private boolean allowCommands;

  @Override
  public void run() {
    new Batch(batch).work(task, tasks, allowCommands);
  }
}
