package org.thermohedge.simulation;

import java.time.Instant;
import java.util.random.RandomGenerator;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.KalmanFilter;
import org.thermohedge.forecast.Dice;

/** What a controller learns of the plant's state. */
interface Estimator {
  Estimate estimate();

  /** Takes in a step that ended at {@code until} and left the plant in this state. */
  void update(double[] move, Conditions actual, double[] plantState, Instant until);

  static Estimator of(Setup setup) {
    Sensing sensing = setup.sensing();
    return sensing == null ? new FullState(setup) : new Filtered(setup, sensing);
  }

  /** Sees every state, exactly. */
  final class FullState implements Estimator {
    private final int zones;
    private double[] state;

    private FullState(Setup setup) {
      zones = setup.model().zones().size();
      state = setup.initialState();
    }

    @Override
    public Estimate estimate() {
      return new Estimate(state.clone(), new double[zones]);
    }

    @Override
    public void update(double[] move, Conditions actual, double[] plantState, Instant until) {
      state = plantState;
    }
  }

  /** Sees the zones through noisy sensors. The noise is the same for every controller. */
  final class Filtered implements Estimator {
    private final Setup setup;
    private final Sensing sensing;
    private final KalmanFilter filter;

    private Filtered(Setup setup, Sensing sensing) {
      this.setup = setup;
      this.sensing = sensing;
      double[] start =
          setup.model().states().equals(setup.plant().states())
              ? setup.initialState()
              : setup
                  .model()
                  .steadyState(
                      measure(setup.initialState(), setup.period().start()),
                      setup.surroundings().weather().get(0));
      filter = new KalmanFilter(setup.model(), start, sensing.noiseKelvin(), sensing.offset());
    }

    @Override
    public Estimate estimate() {
      return filter.estimate();
    }

    @Override
    public void update(double[] move, Conditions actual, double[] plantState, Instant until) {
      filter.update(move, actual, measure(plantState, until));
    }

    private double[] measure(double[] plantState, Instant time) {
      RandomGenerator random = Dice.SENSORS.on(sensing.seed(), time.getEpochSecond());
      double[] zones = setup.plant().zoneTemperatures(plantState);
      for (int zone = 0; zone < zones.length; zone++) {
        zones[zone] += sensing.noiseKelvin() * random.nextGaussian();
      }
      return zones;
    }
  }
}
