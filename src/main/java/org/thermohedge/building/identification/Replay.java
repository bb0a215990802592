package org.thermohedge.building.identification;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/** A network's steps through a stretch of a log: z[k+1] = decay[k] · z[k] + push[k], by mode. */
final class Replay {
  /**
   * The weight of a first state's distance from the measured zones, beside 1 for a measurement. It
   * decides only what the measurements leave open.
   */
  private static final double FIRST_STATE_PULL = 1e-5;

  final Modes modes;
  final Excerpt log;
  private final int order;
  private final double[][] decay;
  private final double[] push;
  private final double[] start;

  Replay(Modes modes, Excerpt log) {
    this.modes = modes;
    this.log = log;
    order = modes.order;
    decay = new double[log.forcings().length][];
    push = new double[decay.length * order];
    prepare();
    start = bestStart();
  }

  private void prepare() {
    double[][] drives = modes.drives.values().toArray(double[][]::new);
    double[] uptakeHours = new double[order];
    double[] kept = new double[order];
    double preparedHours = Double.NaN;
    for (int k = 0; k < decay.length; k++) {
      double hours = log.hours()[k + 1] - log.hours()[k];
      if (!(Math.abs(hours - preparedHours) < 1e-9)) {
        preparedHours = hours;
        kept = new double[order];
        for (int i = 0; i < order; i++) {
          kept[i] = Math.exp(-modes.ratePerHour[i] * hours);
          uptakeHours[i] = -Math.expm1(-modes.ratePerHour[i] * hours) / modes.ratePerHour[i];
        }
      }
      decay[k] = kept;
      for (int j = 0; j < drives.length; j++) {
        double value = log.forcings()[k][j];
        double[] drive = drives[j];
        for (int i = 0; i < order && value != 0; i++) {
          push[k * order + i] += uptakeHours[i] * drive[i] * value;
        }
      }
    }
  }

  int rows() {
    return log.hours().length;
  }

  /** The number of zones that are measured. */
  int zones() {
    return modes.measuredNodes.length;
  }

  /** NaN where the log lacks it. */
  double measured(int row, int zone) {
    return log.zones()[row][modes.measuredColumns[zone]];
  }

  double simulated(double[] state, int zone) {
    return modes.celsius(modes.measuredNodes[zone], state);
  }

  /** Moves a state on from a row to the next, if there is one. */
  void advance(double[] state, int row) {
    if (row < decay.length) {
      double[] kept = decay[row];
      for (int i = 0; i < order; i++) {
        state[i] = kept[i] * state[i] + push[row * order + i];
      }
    }
  }

  /** Moves a zone a share of the way to its measurement, if it has one, and leaves other nodes. */
  void correct(double[] state, int row, int zone, double share) {
    if (!Double.isNaN(measured(row, zone))) {
      modes.warm(
          state, modes.measuredNodes[zone], share * (measured(row, zone) - simulated(state, zone)));
    }
  }

  /** The first state from which a free simulation fits best. */
  double[] start() {
    return start.clone();
  }

  /** The zones are linear in the first state, so it follows from the normal equations. */
  private double[] bestStart() {
    double[] level = new double[order];
    for (int node = 0; node < order; node++) {
      modes.warm(level, node, log.rows().get(0).indoor());
    }
    double[] state = level.clone();
    double[] left = new double[order];
    Arrays.fill(left, 1);
    double[] moment = new double[order];
    double[][] inAllRows = new double[order][order];
    double[][] gram = new double[order][order];
    double[] effect = new double[order];
    for (int k = 0; k < rows(); k++) {
      addOuterProduct(inAllRows, left, 1);
      for (int zone = 0; zone < zones(); zone++) {
        double[] weights = modes.toNode[modes.measuredNodes[zone]];
        double miss = measured(k, zone) - simulated(state, zone);
        if (Double.isNaN(miss)) {
          Arrays.setAll(effect, i -> weights[i] * left[i]);
          addOuterProduct(gram, effect, -1);
        } else {
          for (int i = 0; i < order; i++) {
            moment[i] += weights[i] * left[i] * miss;
          }
        }
      }
      advance(state, k);
      for (int i = 0; i < order && k < decay.length; i++) {
        // Subnormal numbers are a hundred times slower to multiply.
        left[i] = left[i] < 1e-30 ? 0 : left[i] * decay[k][i];
      }
    }
    for (int node : modes.measuredNodes) {
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          gram[i][j] += inAllRows[i][j] * modes.toNode[node][i] * modes.toNode[node][j];
        }
      }
    }
    SimpleMatrix fromNodes = new SimpleMatrix(modes.fromNode);
    SimpleMatrix kelvinByNode =
        fromNodes
            .mult(new SimpleMatrix(gram))
            .mult(fromNodes.transpose())
            .plus(FIRST_STATE_PULL, SimpleMatrix.identity(order))
            .solve(fromNodes.mult(new SimpleMatrix(moment)));
    return new SimpleMatrix(level).plus(fromNodes.transpose().mult(kelvinByNode)).getDDRM().data;
  }

  private static void addOuterProduct(double[][] sum, double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      double scaled = factor * vector[i];
      for (int j = 0; j < vector.length && scaled != 0; j++) {
        sum[i][j] += scaled * vector[j];
      }
    }
  }
}
