package org.thermohedge.cli.terminal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/**
 * The share of a run that is done. Controllers differ a thousandfold in speed, so each step counts
 * for its controller's mean time so far. The slowest start first, so one that has not started is
 * taken to be as quick as the quickest that has.
 */
public final class RunProgress implements Simulation.Observer {
  private static final class Pace {
    private int steps;
    private double millis;
  }

  private final Map<String, Pace> started = new HashMap<>();
  private final int controllers;
  private final int steps;
  private final DoubleConsumer share;

  public RunProgress(List<Contender> contenders, int steps, DoubleConsumer share) {
    controllers = contenders.size();
    this.steps = steps;
    this.share = share;
  }

  @Override
  public synchronized void stepped(Contender contender, Step step) {
    Pace own = started.computeIfAbsent(contender.name(), name -> new Pace());
    own.steps++;
    own.millis += step.solveMs();
    double done = 0;
    double left = 0;
    double quickest = Double.POSITIVE_INFINITY;
    for (Pace pace : started.values()) {
      double mean = pace.millis / pace.steps;
      done += pace.millis;
      left += mean * (steps - pace.steps);
      quickest = Math.min(quickest, mean);
    }
    left += quickest * steps * (controllers - started.size());
    share.accept(done / (done + left));
  }
}
