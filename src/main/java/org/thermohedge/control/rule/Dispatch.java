package org.thermohedge.control.rule;

import java.util.List;
import org.thermohedge.building.Input;

/**
 * A move in the making. Of the inputs that share a machine, the first to be set is served first.
 */
final class Dispatch {
  private final List<Input> inputs;
  private final double outdoorCelsius;
  private final double[] move;

  Dispatch(List<Input> inputs, double outdoorCelsius) {
    this.inputs = inputs;
    this.outdoorCelsius = outdoorCelsius;
    move = new double[inputs.size()];
  }

  /** The most that an input can still be set to. */
  double available(Actuator actuator) {
    String machine = actuator.input().equipment().machine();
    double free = 1;
    for (int i = 0; machine != null && i < move.length; i++) {
      if (move[i] > 0 && machine.equals(inputs.get(i).equipment().machine())) {
        free -= move[i] / inputs.get(i).maxAt(outdoorCelsius);
      }
    }
    double most = free * actuator.input().maxAt(outdoorCelsius);
    return most < actuator.input().minWhenOnAt(outdoorCelsius) ? actuator.input().min() : most;
  }

  void set(Actuator actuator, double value) {
    move[actuator.index()] = value;
  }

  boolean isOn(int input) {
    return move[input] > inputs.get(input).min();
  }

  double[] move() {
    return move;
  }
}
