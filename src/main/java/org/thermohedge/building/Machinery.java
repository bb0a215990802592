package org.thermohedge.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * The inputs while they run. It holds every move to what the equipment can do, whoever asked.
 *
 * @hidden
 */
public final class Machinery implements Remembering {
  private record Running(double runMinutes) {}

  private static final Slot<Running> RUN = new Slot<>("input", Running.class, Lifetime.HOURS);

  /** A machine loaded this little past its capacity is full but for a solver's rounding. */
  private static final double ROUNDING = 1e-7;

  /** A reported move under this share of the least level is standby, and no run. */
  private static final double STANDBY = 0.05;

  private final List<Input> inputs;
  private final int stepMinutes;
  private double[] runMinutes;

  /** Everything starts switched off. */
  public Machinery(ThermalModel model) {
    inputs = model.inputs();
    stepMinutes = model.stepMinutes();
    runMinutes = new double[inputs.size()];
  }

  /** The groups of inputs that share a machine, by their indices. */
  public static List<int[]> shared(List<Input> inputs) {
    return inputs.stream()
        .map(input -> input.equipment().machine())
        .filter(Objects::nonNull)
        .distinct()
        .map(
            machine ->
                IntStream.range(0, inputs.size())
                    .filter(i -> machine.equals(inputs.get(i).equipment().machine()))
                    .toArray())
        .toList();
  }

  /** How long each input has been running; 0 for one that is off. */
  public double[] runMinutes() {
    return runMinutes.clone();
  }

  /**
   * The move that the equipment makes of a request. Below its least level, an input takes the
   * nearer of that and off.
   */
  public double[] admit(double[] request, double outdoorCelsius) {
    double[] move = new double[request.length];
    for (int i = 0; i < move.length; i++) {
      double least = inputs.get(i).minWhenOnAt(outdoorCelsius);
      if (mustRun(i) || request[i] >= least / 2) {
        move[i] = Math.max(least, Math.min(inputs.get(i).maxAt(outdoorCelsius), request[i]));
      }
    }
    shared(inputs).forEach(group -> share(group, move, outdoorCelsius));
    return move;
  }

  private boolean mustRun(int i) {
    return inputs.get(i).min() > 0
        || (runMinutes[i] > 0 && runMinutes[i] < inputs.get(i).equipment().minRunMinutes());
  }

  /**
   * Least levels come first: of those that must run, then of the others in their order, as far as
   * they fit. What is left goes to all in proportion to what they ask beyond that.
   */
  private void share(int[] group, double[] move, double outdoorCelsius) {
    double[] least = new double[move.length];
    double left = 1;
    double beyond = 0;
    for (int i :
        Arrays.stream(group).boxed().sorted(Comparator.comparing(i -> !mustRun(i))).toList()) {
      if (move[i] > 0) {
        double capacity = inputs.get(i).maxAt(outdoorCelsius);
        least[i] = inputs.get(i).minWhenOnAt(outdoorCelsius);
        if (least[i] / capacity > left + ROUNDING) {
          least[i] = mustRun(i) ? Math.max(0, left) * capacity : 0;
          move[i] = least[i];
        }
        left -= least[i] / capacity;
        beyond += (move[i] - least[i]) / capacity;
      }
    }
    if (beyond > Math.max(0, left) + ROUNDING) {
      for (int i : group) {
        move[i] = least[i] + (move[i] - least[i]) * Math.max(0, left) / beyond;
      }
    }
  }

  /** Takes in a step's move, and returns the inputs that started with it. */
  public List<Input> ran(double[] move) {
    List<Input> started = new ArrayList<>();
    for (int i = 0; i < move.length; i++) {
      boolean on = move[i] > STANDBY * inputs.get(i).equipment().minWhenOn();
      if (on && runMinutes[i] == 0) {
        started.add(inputs.get(i));
      }
      runMinutes[i] = on ? runMinutes[i] + stepMinutes : 0;
    }
    return started;
  }

  @Override
  public void save(Memory memory) {
    for (int i = 0; i < runMinutes.length; i++) {
      memory.put(RUN.of(i), new Running(runMinutes[i]));
    }
  }

  @Override
  public void restore(Memory memory) {
    Arrays.setAll(runMinutes, i -> memory.get(RUN.of(i)).map(Running::runMinutes).orElse(0.0));
  }
}
