package org.thermohedge.cli;

import java.nio.file.Path;
import org.thermohedge.report.RunResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Redraw a run's figures and page from its saved results.")
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder that run has written.")
  private Path folder;

  @Override
  public void run() {
    RunResults.redraw(folder).forEach(spec.commandLine().getErr()::println);
    spec.commandLine().getOut().println("Redrew " + folder.resolve("report.html"));
  }
}
