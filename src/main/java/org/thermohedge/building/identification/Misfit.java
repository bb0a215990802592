package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The errors of networks of one shape on a log: the model's less the measured temperature. */
final class Misfit {
  /** In place of the hours in which zones follow their sensors: they never do. */
  static final double FREE = Double.POSITIVE_INFINITY;

  private static final double HORIZON_HOURS = 24;

  /** No divisor of a day, so that predictions start at every hour of it. */
  private static final double HOURS_BETWEEN_STARTS = 5;

  /**
   * How slowly a zone follows its sensor. The best of these counts, as a controller's filter is set
   * for its sensor; else a needless node would win by smoothing the noise.
   */
  private static final double[] FOLLOWING_HOURS = {1e-6, 2, 12};

  private final List<String> zones;
  private final List<Excerpt> excerpts;

  Misfit(Network shape, Log log) {
    zones = log.zones();
    excerpts = Excerpt.allOf(log, new Modes(shape, zones));
  }

  /**
   * The errors of each zone in turn.
   *
   * @param followingHours {@link #FREE} for those of a free simulation. With any other, the model
   *     follows the measurements as a controller's would, and every few hours predicts the next day
   */
  double[] errors(Network network, double followingHours) {
    double[][] byZone = byZone(network, followingHours);
    double[] all = new double[Arrays.stream(byZone).mapToInt(zone -> zone.length).sum()];
    int next = 0;
    for (double[] zone : byZone) {
      System.arraycopy(zone, 0, all, next, zone.length);
      next += zone.length;
    }
    return all;
  }

  double[][] byZone(Network network, double followingHours) {
    Modes modes = new Modes(network, zones);
    ErrorLists errors = new ErrorLists(modes.measuredNodes.length);
    for (Excerpt excerpt : excerpts) {
      Replay replay = new Replay(modes, excerpt);
      if (followingHours == FREE) {
        simulate(replay, errors);
      } else {
        follow(replay, followingHours, errors);
      }
    }
    return errors.toArrays();
  }

  double bestFollowingHours(Network network) {
    return Arrays.stream(FOLLOWING_HOURS)
        .boxed()
        .min(Comparator.comparingDouble(hours -> rootMeanSquare(errors(network, hours))))
        .orElseThrow();
  }

  /** For each zone, the RMSE of its predictions up to a day ahead. */
  double[] horizonKelvin(Network network) {
    return Arrays.stream(byZone(network, bestFollowingHours(network)))
        .mapToDouble(Misfit::rootMeanSquare)
        .toArray();
  }

  /** The same for the prediction that nothing changes, as a network too heavy to move makes it. */
  static double[] unchangedKelvin(List<String> zones, Log log) {
    Network still =
        new Network(
            zones,
            zones.stream()
                .map(zone -> Coefficient.fixed(new NetworkPart.HeatStore(zone), 1))
                .toList(),
            0);
    return Arrays.stream(new Misfit(still, log).byZone(still, FOLLOWING_HOURS[0]))
        .mapToDouble(Misfit::rootMeanSquare)
        .toArray();
  }

  static double rootMeanSquare(double[] errors) {
    return Math.sqrt(StatUtils.sumSq(errors) / Math.max(1, errors.length));
  }

  private static void simulate(Replay replay, ErrorLists errors) {
    double[] state = replay.start();
    for (int k = 0; k < replay.rows(); k++) {
      errors.add(replay, state, k);
      replay.advance(state, k);
    }
  }

  private static void follow(Replay replay, double followingHours, ErrorLists errors) {
    double[] hours = replay.log.hours();
    double[] state = replay.start();
    double[] measuredAt = new double[replay.zones()];
    Arrays.fill(measuredAt, hours[0]);
    double nextStart = hours[0];
    double sinceHours = 0;
    double share = 0;
    for (int k = 0; k + 1 < hours.length; k++) {
      boolean measured = false;
      for (int zone = 0; zone < measuredAt.length; zone++) {
        if (!Double.isNaN(replay.measured(k, zone))) {
          if (!(Math.abs(hours[k] - measuredAt[zone] - sinceHours) < 1e-9)) {
            sinceHours = hours[k] - measuredAt[zone];
            share = -Math.expm1(-sinceHours / followingHours);
          }
          replay.correct(state, k, zone, share);
          measuredAt[zone] = hours[k];
          measured = true;
        }
      }
      if (measured && hours[k] >= nextStart) {
        double[] ahead = state.clone();
        for (int j = k; j + 1 < hours.length && hours[j] < hours[k] + HORIZON_HOURS; j++) {
          replay.advance(ahead, j);
          errors.add(replay, ahead, j + 1);
        }
        nextStart = hours[k] + HOURS_BETWEEN_STARTS;
      }
      replay.advance(state, k);
    }
  }

  /** A growing list of errors for each zone. */
  private static final class ErrorLists {
    private final double[][] errors;
    private final int[] counts;

    ErrorLists(int zones) {
      errors = new double[zones][512];
      counts = new int[zones];
    }

    void add(Replay replay, double[] state, int row) {
      for (int zone = 0; zone < counts.length; zone++) {
        double measured = replay.measured(row, zone);
        if (!Double.isNaN(measured)) {
          if (counts[zone] == errors[zone].length) {
            errors[zone] = Arrays.copyOf(errors[zone], 2 * counts[zone]);
          }
          errors[zone][counts[zone]++] = replay.simulated(state, zone) - measured;
        }
      }
    }

    double[][] toArrays() {
      double[][] all = new double[counts.length][];
      Arrays.setAll(all, zone -> Arrays.copyOf(errors[zone], counts[zone]));
      return all;
    }
  }
}
