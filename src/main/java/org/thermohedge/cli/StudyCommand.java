package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.cli.options.ScenarioOptions;
import org.thermohedge.cli.terminal.Progress;
import org.thermohedge.report.StudyResults;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.series.ForecastFile;
import org.thermohedge.series.Quantity;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.tuning.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description =
        "Measure what correcting and hedging are worth to a scenario's building, on an archive of forecasts.")
final class StudyCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private WorkerOptions where;
  @Mixin private OutOption out;

  @Option(
      names = "--forecast",
      required = true,
      paramLabel = "FILE",
      description = "The archive of forecasts.")
  private Path forecast;

  @Option(
      names = "--solar-forecast",
      paramLabel = "FILE",
      description =
          "An archive of forecasts of irradiance, which may be the same file. Sunshine is then corrected and hedged too.")
  private @Nullable Path solarForecast;

  @Option(
      names = "--observed",
      required = true,
      paramLabel = "FILE",
      description =
          "The temperatures that were observed, and the irradiance unless solar.file has it.")
  private Path observed;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "Every controller's horizon. Default: ${DEFAULT-VALUE}.")
  private int horizon = 24;

  @Override
  public void run() {
    where.check();
    PrintWriter err = spec.commandLine().getErr();
    ScenarioFile file =
        scenarioOptions
            .open()
            .set("forecast.file=" + quoted(forecast))
            .set("weather.file=" + quoted(observed));
    List<ForecastIssue> issues =
        ForecastFile.read(forecast, ReadOptions.defaults(ZoneOffset.UTC, "forecast.")).issues();
    LocalDate first = day(issues.get(0));
    LocalDate last = day(issues.get(issues.size() - 1));
    if (solarForecast != null) {
      file = file.set("solar.forecast={file: " + quoted(solarForecast) + "}");
      List<ForecastIssue> solar =
          ForecastFile.read(
                  solarForecast,
                  Quantity.IRRADIANCE,
                  ReadOptions.defaults(ZoneOffset.UTC, "solar.forecast."),
                  null)
              .issues();
      first = Collections.max(List.of(first, day(solar.get(0))));
      last = Collections.min(List.of(last, day(solar.get(solar.size() - 1))));
    }
    Path path = out.or(scenarioOptions.name() + "-study");
    Study study = new Study(file, horizon, solarForecast != null, first, last, path);
    ResultFolder folder = ResultFolder.check(path, "study", List.of("results.csv", "report.html"));

    Study.Choices choices;
    try (Progress progress = Progress.alsoInLogs(err, "Choosing")) {
      choices = study.choose(where.workers(progress));
    }
    StudyResults results;
    try (Progress progress = Progress.alsoInLogs(err, "Scoring")) {
      results = new StudyResults(study.score(choices, where.workers(progress)));
    }
    spec.commandLine().getOut().print(results.table().text());
    results.findings().forEach(spec.commandLine().getOut()::println);
    results.result().warnings().forEach(text -> err.println("warning: " + text));
    results.writeTo(folder).forEach(err::println);
    err.println("The results are in " + path + "; open report.html there.");
  }

  private static LocalDate day(ForecastIssue issue) {
    return LocalDate.ofInstant(issue.issued(), ZoneOffset.UTC);
  }

  private static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
