package example;

import java.nio.file.Path;
import java.util.List;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Plan;
import org.thermohedge.report.RunResults;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Union;

/** Uses ThermoHedge as a library. The arguments are a scenario file and a folder for results. */
public final class Embed {
  private Embed() {}

  public static void main(String[] args) {
    compare(Path.of(args[0]), Path.of(args[1]));
    order();
  }

  /** Runs a controller of our own beside the scenario's robust one. */
  private static void compare(Path file, Path folder) {
    Scenario scenario =
        ScenarioFile.open(file)
            .set("period.days=1")
            .only(List.of("robust"))
            .add(Contender.of("bang-bang", 1, Embed::bangBang))
            .load();
    RunResults results = RunResults.into(folder, scenario);
    List<ControllerRun> runs =
        Simulation.run(scenario.setup(), scenario.contenders(), 2, Simulation.Observer.NONE);
    results.write(runs).forEach(System.err::println);
    runs.forEach(run -> System.out.println(run.name() + " costs " + run.indicators().cost()));
  }

  private static Controller bangBang(ThermalModel model) {
    return (estimate, outlook) -> {
      double room = model.zoneTemperatures(estimate.state())[0];
      return Plan.of(
          room < outlook.comfort().get(0).get(0).min() ? model.inputs().get(0).max() : 0);
    };
  }

  /** Order x now at 1 apiece, or y later at 3, for a demand v in [20, 40] or [100, 120]. */
  private static void order() {
    double[] zero = {0};
    double[] none = {Double.POSITIVE_INFINITY};
    double[][] minusOne = {{-1}};
    TwoStageProblem problem =
        new TwoStageProblem(
            new FirstStage(
                new double[] {1}, new double[0][], new double[0], zero, none, new int[0]),
            new LinearRecourse(
                new double[] {3}, minusOne, minusOne, new double[][] {{1}}, zero, zero, none),
            new Union(List.of(demand(20, 40), demand(100, 120)), 1),
            new Objective.Robust());
    Solution solution = Ccg.solve(problem, SolveOptions.DEFAULT);
    System.out.println(
        solution.status()
            + ": order "
            + (float) solution.x()[0]
            + " at a cost of "
            + (float) solution.bounds().upper());
  }

  private static Polytope demand(double least, double most) {
    return Polytope.box(new double[] {least}, new double[] {most});
  }
}
