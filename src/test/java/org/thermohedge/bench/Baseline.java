package org.thermohedge.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.thermohedge.Fixtures;
import org.thermohedge.building.Estimate;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/**
 * A day of a reference scenario, through src/test/oracle/closed_loop.py and through the product.
 */
final class Baseline {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path FOLDER = Fixtures.reference("closed-loop").toAbsolutePath();
  private static final String CONTROLLERS =
      """
      [{"name": "robust", "type": "robust", "horizon": 24},
       {"name": "kl", "type": "kl", "horizon": 24, "rho": 0.01},
       {"name": "wasserstein", "type": "wasserstein", "horizon": 24, "epsilon": 0.05}]
      """;
  private static final Map<String, Integer> LEAST_RATIO =
      Map.of("robust", 15, "kl", 15, "wasserstein", 100);
  private static final Map<String, Integer> LEAST_RATIO_IN_A_RUN =
      Map.of("robust", 20, "wasserstein", 800);
  private static final double WARM_UP_SECONDS = 5;
  private static final double MEASURED_SECONDS = 2;

  private Baseline() {}

  static void compare(Sheet sheet, String name, boolean hasTargets) throws Exception {
    Scenario scenario =
        Runs.open(
                FOLDER.resolve(name + ".yaml"),
                "period.days=1",
                "controllers=" + JSON.readTree(CONTROLLERS),
                "uncertainty.samples.file=" + FOLDER.resolve("errors-20.csv"))
            .load();
    Path twin = twin(name, sheet.file(name + "-baseline.json"));
    for (Contender contender : scenario.contenders()) {
      JsonNode baseline = python(twin, contender.name());
      Contender follower = following(contender, baseline.get("input"));
      Timing.repeat(WARM_UP_SECONDS, () -> Timing.msPerStep(scenario, follower));
      double ours = Timing.mean(MEASURED_SECONDS, () -> Timing.msPerStep(scenario, follower));
      double theirs = 1e3 * baseline.get("seconds_per_step").asDouble();
      sheet.line(
          "%-12s SciPy %9.1f ms, ThermoHedge %7.3f ms per step: %5.0f times as fast",
          contender.name(), theirs, ours, theirs / ours);
      double apart = largestDifference(scenario, follower, baseline.get("objective"));
      sheet.target(
          apart <= SolveOptions.DEFAULT.gap(),
          "objectives at most %.1e apart, within the gap",
          apart);
      if (hasTargets) {
        int least = LEAST_RATIO.get(contender.name());
        sheet.target(theirs / ours >= least, "at least %d times as fast", least);
        double inARun = lastDayMs(sheet, name, contender.name());
        int leastInARun = LEAST_RATIO_IN_A_RUN.getOrDefault(contender.name(), 1);
        sheet.target(
            theirs / inARun >= leastInARun,
            "on the last day of an ordinary run, %.3f ms: %.0f times as fast, at least %d",
            inARun,
            theirs / inARun,
            leastInARun);
      }
    }
  }

  /** From the CSV of a fresh process that runs the file's own period: the median of three. */
  private static double lastDayMs(Sheet sheet, String name, String controller) throws Exception {
    Path folder = sheet.file("ordinary");
    double[] means = new double[3];
    for (int i = 0; i < means.length; i++) {
      Launcher.OURS.run(
          "run",
          FOLDER.resolve(name + ".yaml").toString(),
          "--set",
          "controllers=" + JSON.readTree(CONTROLLERS),
          "--controller",
          controller,
          "--out",
          folder.toString());
      List<String> rows = Files.readAllLines(folder.resolve(controller + ".csv"));
      int column = List.of(rows.get(0).split(",")).indexOf("solve_ms");
      means[i] =
          rows.subList(rows.size() - 24, rows.size()).stream()
              .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
              .average()
              .orElseThrow();
    }
    return Timing.median(means);
  }

  private static double largestDifference(
      Scenario scenario, Contender contender, JsonNode objectives) {
    List<Step> steps =
        Simulation.run(scenario.setup(), contender, Simulation.Observer.NONE).steps();
    double largest = 0;
    for (int k = 0; k < steps.size(); k++) {
      double ours = steps.get(k).solve().bounds().upper();
      double theirs = objectives.get(k).asDouble();
      largest = Math.max(largest, Math.abs(ours - theirs) / Math.max(1, Math.max(ours, theirs)));
    }
    return largest;
  }

  /** Solves each step but applies the baseline's move, so that both solve the very same steps. */
  private static Contender following(Contender contender, JsonNode moves) {
    return new Contender(
        contender.name(),
        contender.horizon(),
        model -> new Follower(contender.factory().apply(model), moves.elements()),
        contender.settings());
  }

  private record Follower(Controller inner, Iterator<JsonNode> moves) implements Controller {
    @Override
    public Plan plan(Estimate estimate, Outlook outlook) {
      Plan own = inner.plan(estimate, outlook);
      return new Plan(
          List.of(new double[] {moves.next().asDouble()}), own.source(), own.solution());
    }

    @Override
    public void close() {
      inner.close();
    }
  }

  /** The scenario's JSON twin, which the baseline reads, with the same changes. */
  private static Path twin(String name, Path file) throws IOException {
    ObjectNode root = (ObjectNode) JSON.readTree(FOLDER.resolve(name + ".json").toFile());
    root.set("controllers", JSON.readTree(CONTROLLERS));
    root.withObject("/period").put("days", 1);
    root.withObject("/uncertainty/samples").put("file", "errors-20.csv");
    for (JsonNode holder : root.findParents("file")) {
      ((ObjectNode) holder).put("file", FOLDER.resolve(holder.get("file").asText()).toString());
    }
    if (root.get("building").asText().endsWith(".yaml")) {
      root.put("building", FOLDER.resolve(root.get("building").asText()).toString());
    }
    return Files.writeString(file, root.toString());
  }

  private static JsonNode python(Path scenario, String controller) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            "python3", "-B", "src/test/oracle/closed_loop.py", scenario.toString(), controller);
    builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The baseline failed. It needs python3 with SciPy.");
    }
    // HiGHS writes lines of its own around the result.
    return JSON.readTree(output.substring(output.indexOf('{'))).get(controller);
  }
}
