package org.thermohedge.building;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * Estimates a model's state from measured zone temperatures y.
 *
 * <pre>
 * s[t+1] = Φ s[t] + Γu u[t] + Γw w[t] + noise
 * d[t+1] = d[t] + noise
 * y[t]   = C s[t] + d[t] + noise
 * </pre>
 *
 * <p>The offsets d take up whatever lasting error the model has, which gives a controller that adds
 * them to its predictions integral action. With x = (s, d), this is x[t+1] = F x[t] + …, y = H x,
 * and P, Q and R are the covariances of the estimate, the process noise and the sensor noise.
 *
 * @hidden
 */
public final class KalmanFilter implements Remembering {
  private record Moments(double[] mean, double[] covariance) {}

  private static final Slot<Moments> MOMENTS = new Slot<>("filter", Moments.class, Lifetime.HOURS);
  private static final double STATE_DRIFT_KELVIN_PER_ROOT_HOUR = 0.05;
  private static final double OFFSET_DRIFT_KELVIN_PER_ROOT_HOUR = 0.1;
  private static final double FIRST_STATE_ERROR_KELVIN = 1;

  private final ThermalModel model;
  private final int states;
  private final SimpleMatrix transition;
  private final SimpleMatrix observation;
  private final SimpleMatrix processNoise;
  private final double sensorVariance;
  private SimpleMatrix mean;
  private SimpleMatrix covariance;

  /**
   * A filter that starts from a guess of the state.
   *
   * @param sensorNoiseKelvin the standard deviation of a measurement's error; may be 0
   * @param estimateOffset if not, the offsets stay 0
   */
  public KalmanFilter(
      ThermalModel model, double[] initialState, double sensorNoiseKelvin, boolean estimateOffset) {
    this.model = model;
    this.states = model.states().size();
    int zones = model.zones().size();
    double stepHours = model.stepMinutes() / 60.0;
    transition = SimpleMatrix.identity(states + zones);
    transition.insertIntoThis(0, 0, model.dynamics().phi);
    observation = model.selection().concatColumns(SimpleMatrix.identity(zones));
    processNoise =
        variances(
                STATE_DRIFT_KELVIN_PER_ROOT_HOUR,
                estimateOffset ? OFFSET_DRIFT_KELVIN_PER_ROOT_HOUR : 0)
            .scale(stepHours);
    sensorVariance = sensorNoiseKelvin * sensorNoiseKelvin;
    mean = new SimpleMatrix(Arrays.copyOf(initialState, states + zones));
    covariance = variances(FIRST_STATE_ERROR_KELVIN, 0);
  }

  private SimpleMatrix variances(double stateKelvin, double offsetKelvin) {
    double[] diagonal = new double[states + model.zones().size()];
    Arrays.setAll(diagonal, i -> Math.pow(i < states ? stateKelvin : offsetKelvin, 2));
    return SimpleMatrix.diag(diagonal);
  }

  /** Starts again from another guess. */
  public void restartAt(Estimate guess) {
    mean.setColumn(0, 0, guess.state());
    mean.setColumn(0, states, guess.zoneOffsets());
    covariance = variances(FIRST_STATE_ERROR_KELVIN, 0);
  }

  /** The estimate after all the measurements so far. */
  public Estimate estimate() {
    double[] both = mean.getDDRM().getData();
    return new Estimate(Arrays.copyOf(both, states), Arrays.copyOfRange(both, states, both.length));
  }

  /**
   * Takes in one step: the move and conditions during it, and the zones as measured at its end. One
   * that was not measured is NaN.
   */
  public void update(double[] move, Conditions actual, double[] measuredZones) {
    mean.setColumn(0, 0, model.advance(estimate().state(), move, actual));
    covariance = transformed(transition, covariance).plus(processNoise);

    int[] measured =
        IntStream.range(0, measuredZones.length)
            .filter(zone -> !Double.isNaN(measuredZones[zone]))
            .toArray();
    if (measured.length == 0) {
      return;
    }
    SimpleMatrix seen = new SimpleMatrix(measured.length, mean.getNumRows());
    SimpleMatrix readings = new SimpleMatrix(measured.length, 1);
    for (int row = 0; row < measured.length; row++) {
      seen.insertIntoThis(row, 0, observation.getRow(measured[row]));
      readings.set(row, measuredZones[measured[row]]);
    }
    SimpleMatrix sensorNoise = SimpleMatrix.identity(measured.length).scale(sensorVariance);
    // K = P Hᵀ (H P Hᵀ + R)⁻¹
    SimpleMatrix gain =
        transformed(seen, covariance).plus(sensorNoise).solve(seen.mult(covariance)).transpose();
    mean = mean.plus(gain.mult(readings.minus(seen.mult(mean))));
    // Joseph's form keeps P positive through a year of steps, even with a perfect sensor.
    SimpleMatrix kept = SimpleMatrix.identity(mean.getNumRows()).minus(gain.mult(seen));
    covariance = transformed(kept, covariance).plus(transformed(gain, sensorNoise));
  }

  @Override
  public void save(Memory memory) {
    memory.put(
        MOMENTS,
        new Moments(mean.getDDRM().getData().clone(), covariance.getDDRM().getData().clone()));
  }

  @Override
  public void restore(Memory memory) {
    int size = mean.getNumRows();
    memory
        .get(MOMENTS)
        .ifPresent(
            saved -> {
              mean = new SimpleMatrix(saved.mean());
              covariance = new SimpleMatrix(size, size, true, saved.covariance());
            });
  }

  /** The covariance of {@code map} · x. */
  private static SimpleMatrix transformed(SimpleMatrix map, SimpleMatrix covariance) {
    return map.mult(covariance).mult(map.transpose());
  }
}
