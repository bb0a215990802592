package org.thermohedge.ccg.master;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The worst probabilities in a KL ball, for JMH. */
@State(Scope.Thread)
public class KlPartsBenchmark {
  private final KlBall ball = new KlBall(new double[] {0.06, 0.88, 0.06}, 0.01);
  private final double[] costs = {3, 1, 0};

  @Benchmark
  public Object klProbabilities() {
    return ball.worst(costs);
  }
}
