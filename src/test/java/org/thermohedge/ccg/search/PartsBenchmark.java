package org.thermohedge.ccg.search;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.thermohedge.bench.OfficeStep;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.SparseForms;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;

/** JMH benchmarks on one 24-step problem of Case 1; {@code ./benchmark parts} runs them. */
@State(Scope.Thread)
public class PartsBenchmark {
  private static final int HORIZON = 24;

  private final TwoStageProblem problem = OfficeStep.robust(HORIZON);
  private final SparseProblem sparse = SparseForms.of(problem);
  private final Region region = Region.of(problem.uncertainty());
  private final MinCut search = new MinCut((SparseBand) sparse.recourse());
  private final TransportCost transport =
      new TransportCost(new Random(1).doubles(HORIZON, -2, 2).toArray(), 0.8, new double[HORIZON]);

  /** Faces a plan that heats a little too little, so that every hinge has a node. */
  @Setup
  public void setFirstStage() {
    search.setFirstStage(Vectors.scaled(Ccg.solve(problem, SolveOptions.DEFAULT).x(), 0.9));
  }

  @Benchmark
  public Object minCut() {
    return search.search(region, transport);
  }

  @Benchmark
  public Object firstMasterOnTheDualSimplex() {
    return firstMaster(Solver.AUTO);
  }

  @Benchmark
  public Object firstMasterOnOjAlgo() {
    return firstMaster(Solver.OJALGO);
  }

  @Benchmark
  public Object firstMasterOnOrTools() {
    return firstMaster(Solver.ORTOOLS);
  }

  @Benchmark
  public Object wholeRobustSolve() {
    return Ccg.solve(problem, SolveOptions.DEFAULT);
  }

  private Object firstMaster(Solver solver) {
    try (Master master = new Master(sparse, 1, true, new Solvers(solver), Deadline.NEVER)) {
      return master.solve(Double.POSITIVE_INFINITY, bound -> 0);
    }
  }
}
