package org.thermohedge.ccg;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.thermohedge.bench.OfficeStep;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;

/** JMH benchmarks on one 24-step problem of Case 1; {@code ./benchmark parts} runs them. */
@State(Scope.Thread)
public class PartsBenchmark {
  private static final int HORIZON = 24;

  private final TwoStageProblem problem = OfficeStep.robust(HORIZON);
  private final Region region = Region.of(problem.uncertainty());
  private final MinCut search = new MinCut((BandRecourse) problem.recourse(), HORIZON);
  private final Toll toll =
      new Toll(new Random(1).doubles(HORIZON, -2, 2).toArray(), 0.8, new double[HORIZON]);
  private final KlBall ball = new KlBall(new double[] {0.06, 0.88, 0.06}, 0.01);
  private final double[] costs = {3, 1, 0};

  /** Faces a plan that heats a little too little, so that every hinge has a node. */
  @Setup
  public void face() {
    search.face(Vectors.scaled(Ccg.solve(problem, SolveOptions.DEFAULT).x(), 0.9));
  }

  @Benchmark
  public Object minCut() {
    return search.search(region, toll);
  }

  @Benchmark
  public Object klProbabilities() {
    return ball.worst(costs);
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
    try (Master master = new Master(problem, solver)) {
      master.seed();
      return master.solve(Deadline.NEVER);
    }
  }
}
