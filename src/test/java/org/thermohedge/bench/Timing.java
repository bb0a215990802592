package org.thermohedge.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** Wall time. */
final class Timing {
  private Timing() {}

  static double seconds(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }

  /** Does the work once, and again until the time is up, and gives each result. */
  static <T> List<T> repeat(double seconds, Supplier<T> work) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    List<T> results = new ArrayList<>();
    do {
      results.add(work.get());
    } while (System.nanoTime() < end);
    return results;
  }

  /** The mean of a figure over the repeats of so many seconds. */
  static double mean(double seconds, Supplier<Double> figure) {
    return repeat(seconds, figure).stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  /** The mean time of a controller's step; every step must end optimal. */
  static double msPerStep(Scenario scenario, Contender contender) {
    List<Step> steps =
        Simulation.run(scenario.setup(), contender, Simulation.Observer.NONE).steps();
    if (steps.stream().anyMatch(Step::unsolved)) {
      throw new IllegalStateException(contender.name() + " left a step unsolved");
    }
    return steps.stream().mapToDouble(Step::solveMs).average().orElseThrow();
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** The heap that some work asks for on this thread, whether or not it is kept. */
  static double allocatedMb(Runnable work) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1048576.0;
  }
}
