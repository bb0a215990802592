package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.document.Document;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code thermohedge solve}. */
@Command(name = "solve", description = "Solve a two-stage problem from a JSON or YAML file.")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PROBLEM", description = "The problem file.")
  private Path file;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The relative gap between the bounds that counts as optimal (default: 1e-4).")
  private double gap = SolveOptions.DEFAULT.gap();

  @Option(
      names = "--search",
      paramLabel = "S",
      description = "The worst-case search: auto (default), monolithic or enumerate.")
  private Search search = SolveOptions.DEFAULT.search();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "auto (default), ojalgo or ortools.")
  private Solver solver = SolveOptions.DEFAULT.solver();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, with the best x so far (default: 3600).")
  private double timeLimitSeconds = SolveOptions.DEFAULT.timeLimitSeconds();

  @Option(
      names = "--iteration-limit",
      paramLabel = "N",
      description = "Stop after so many iterations (default: ${DEFAULT-VALUE}).")
  private int iterationLimit = SolveOptions.DEFAULT.iterationLimit();

  @Override
  public Integer call() {
    SolveOptions options = new SolveOptions(gap, search, solver, timeLimitSeconds, iterationLimit);
    Document.encodingNotice(file).ifPresent(spec.commandLine().getErr()::println);
    ProblemFile problem = ProblemFile.read(file);
    Solution solution;
    try {
      solution = Ccg.solve(problem.problem(), options);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    PrintWriter out = spec.commandLine().getOut();
    SolutionText text = new SolutionText(solution, problem.names());
    out.println(json ? text.json() : text.table());
    if (!solution.explanation().isEmpty()) {
      spec.commandLine().getErr().println(solution.explanation());
    }
    return solution.x() == null ? ExitCode.NO_SOLUTION : ExitCode.DONE;
  }
}
