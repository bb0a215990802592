package org.thermohedge.cli.identify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Log;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.IdentifyPage;
import org.thermohedge.scenario.model.IdentifiedModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fits a model file to a log. */
@Command(
    name = "identify",
    description = "Fit an RC network to a log of temperatures, and heat or electricity.",
    sortOptions = false)
public final class IdentifyCommand implements Callable<Integer> {
  private static final double DEFAULT_TEST_SHARE = 0.2;

  @Spec private CommandSpec spec;
  @Mixin private IdentifyLog source;

  @Option(
      names = "--test-hours",
      paramLabel = "H",
      description = "The last hours, kept out of the fit to test it. Default: a fifth of the log.")
  private @Nullable Double testHours;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write. A report with the plot of the fit goes beside it.")
  private Path out;

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    checkOptions();
    IdentifyFiles files = IdentifyFiles.at(out, source.file, source.model);
    PrintWriter err = spec.commandLine().getErr();
    Survey survey = source.read(err::println);
    Log log = survey.log(source.maxGapHours);
    log.gapNotice().ifPresent(notice -> err.println(source.file + " " + notice));
    double heldOutHours = testHours == null ? DEFAULT_TEST_SHARE * log.spanHours() : testHours;
    Identification found =
        new Identification(
            source.file.toString(),
            log,
            survey.site(),
            heldOutHours,
            stage -> {
              err.println(stage);
              err.flush();
            });
    FitRecord fit = survey.record(String.valueOf(source.file.getFileName()), found);
    IdentifiedModelFile model = survey.modelFile(found, fit);
    files.writeModel(model.text(out));
    new IdentifyPage(found, fit, model.inputLines()).writeTo(files.report()).forEach(err::println);
    fit.doubts().forEach(doubt -> err.println("Warning: " + doubt.sentence()));
    IdentifyOutput output = new IdentifyOutput(found, fit, model, heldOutHours, out);
    spec.commandLine().getOut().println(json ? output.json() : output.text());
    err.println("The plot of the fit is in " + files.report().path().resolve("report.html") + ".");
    err.println(output.nextStep());
    return ExitCode.DONE;
  }

  private void checkOptions() {
    if (testHours != null && !(testHours >= 0)) {
      throw new BadInputException("--test-hours must be 0 or more, not " + testHours + ".");
    }
  }
}
