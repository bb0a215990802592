package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.Status;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.ProblemFile;

/** The paper's timings: the searches against the horizon on Case 1, and Case 3. */
final class Paper {
  private static final double MINUTE = 60;

  private Paper() {}

  static void searches(Sheet sheet) throws IOException {
    Map<String, Map<Integer, Double>> series = new LinkedHashMap<>();
    List<Search> running =
        new ArrayList<>(List.of(Search.ENUMERATE, Search.MONOLITHIC, Search.MINCUT));
    TwoStageProblem warmUp = OfficeStep.robust(6);
    running.forEach(search -> Timing.repeat(2, () -> solve(warmUp, search)));
    double apart = 0;
    for (int horizon = 2; horizon <= 24; horizon++) {
      TwoStageProblem problem = OfficeStep.robust(horizon);
      double objective = solve(problem, Search.MINCUT);
      if (Math.pow(2, horizon) > Limit.COMBINATIONS.most()) {
        running.remove(Search.ENUMERATE);
      }
      for (Search search : List.copyOf(running)) {
        double[] found = new double[1];
        double seconds =
            Timing.mean(0.1, () -> Timing.seconds(() -> found[0] = solve(problem, search)));
        apart = Math.max(apart, Math.abs(found[0] - objective) / objective);
        String name = search.name().toLowerCase(Locale.ROOT);
        series.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(horizon, 1e3 * seconds);
        sheet.line(
            "N = %2d %-10s %10.2f ms, objective %.6f", horizon, name, 1e3 * seconds, found[0]);
        if (seconds > MINUTE) {
          running.remove(search);
        }
      }
    }
    sheet.target(apart <= 1e-6, "the objectives are equal, to %.0e", apart);
    sheet.plot(
        "searches.png",
        "Case 1, robust: one step by each search",
        "horizon N (steps)",
        "ms",
        series);
  }

  static void caseThree(Sheet sheet) {
    for (String name : List.of("case3-robust", "case3-kl")) {
      long began = System.nanoTime();
      Solution solution =
          Ccg.solve(
              ProblemFile.read(Path.of("scenarios", name + ".yaml")).problem(),
              SolveOptions.DEFAULT);
      double seconds = (System.nanoTime() - began) / 1e9;
      sheet.target(
          solution.status() == Status.OPTIMAL && seconds < MINUTE,
          "%s is %s at %.2f after %d iterations and %.1f s, under a minute",
          name,
          solution.status().label(),
          solution.bounds().upper(),
          solution.iterations(),
          seconds);
    }
  }

  private static double solve(TwoStageProblem problem, Search search) {
    Solution solution =
        Ccg.solve(problem, new SolveOptions(1e-8, search, Solver.AUTO, 10 * MINUTE, 1000));
    return solution.status() == Status.OPTIMAL ? solution.bounds().upper() : Double.NaN;
  }
}
