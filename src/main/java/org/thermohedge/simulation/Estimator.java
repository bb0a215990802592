package org.thermohedge.simulation;

import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.plant.Measurement;

/** What a controller learns of the plant's state. */
interface Estimator extends Remembering {
  Estimate estimate();

  /** Takes in a step: the move and conditions during it, and the measurement at its end. */
  void update(double[] move, Conditions observed, Measurement measured);

  @Override
  default void save(Memory memory) {}

  @Override
  default void restore(Memory memory) {}

  /** The estimator that the scenario asks for, from the first measurement on. */
  static Estimator of(Setup setup, Measurement first) {
    Sensing sensing = setup.sensing();
    if (sensing == null) {
      return new FullState(first);
    }
    ThermalModel model = setup.model();
    double[] start =
        first.state().length > 0 && model.states().equals(setup.plant().states())
            ? first.state()
            : model.steadyState(first.zones(), setup.surroundings().observedAt(0));
    return new Filtered(new KalmanFilter(model, start, sensing.noiseKelvin(), sensing.offset()));
  }

  /** Sees every state, exactly. */
  final class FullState implements Estimator {
    private Measurement last;

    FullState(Measurement first) {
      last = first;
    }

    @Override
    public Estimate estimate() {
      return new Estimate(last.state().clone(), new double[last.zones().length]);
    }

    @Override
    public void update(double[] move, Conditions observed, Measurement measured) {
      last = measured;
    }
  }

  /** Sees only the zones. */
  record Filtered(KalmanFilter filter) implements Estimator {
    @Override
    public void save(Memory memory) {
      filter.save(memory);
    }

    @Override
    public void restore(Memory memory) {
      filter.restore(memory);
    }

    @Override
    public Estimate estimate() {
      return filter.estimate();
    }

    @Override
    public void update(double[] move, Conditions observed, Measurement measured) {
      filter.update(move, observed, measured.zones());
    }
  }
}
