package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.MillerUpdatingRegression;
import org.hipparchus.stat.regression.RegressionResults;

/** A fitted model's free simulation of a whole log: the fitted hours, then the test hours. */
public final class Trace {
  /**
   * A row of the log, and the model's temperatures there.
   *
   * @param nodes NaN in the test's first hours after a gap, which serve to find the state
   * @param restart whether the simulation starts here: at the beginning, after a gap, or for the
   *     test
   */
  public record Point(LogRow row, double[] nodes, boolean test, boolean restart) {}

  /** How long after a gap the measurements take to reveal the unmeasured nodes. */
  private static final double WARM_UP_HOURS = 12;

  private static final int FEWEST_FLOWS = 50;

  private final List<Point> points = new ArrayList<>();
  private final Modes modes;
  private final List<String> nodes;
  private final List<String> zones;

  Trace(Network network, Log log, double testFromHours) {
    nodes = network.nodes();
    zones = log.zones();
    modes = new Modes(network, zones);
    for (List<LogRow> stretch : log.stretches()) {
      boolean afterGap = !points.isEmpty();
      List<LogRow> fitted = stretch.stream().takeWhile(row -> row.hours() < testFromHours).toList();
      if (!fitted.isEmpty()) {
        add(fitted, replay(fitted).start(), false);
      }
      if (fitted.size() < stretch.size()) {
        test(stretch, fitted.size(), afterGap ? warmedUp(stretch) : testFromHours);
      }
    }
  }

  private Replay replay(List<LogRow> rows) {
    return new Replay(modes, Excerpt.of(rows, modes));
  }

  private static double warmedUp(List<LogRow> stretch) {
    return Math.min(
        stretch.get(0).hours() + WARM_UP_HOURS, stretch.get(stretch.size() / 2).hours());
  }

  private void test(List<LogRow> stretch, int firstTestRow, double earliestHours) {
    double[] unknown = new double[nodes.size()];
    Arrays.fill(unknown, Double.NaN);
    for (int k = firstTestRow; k < stretch.size(); k++) {
      LogRow row = stretch.get(k);
      if (row.measured() && row.hours() >= earliestHours) {
        add(stretch.subList(k, stretch.size()), stateAfter(stretch.subList(0, k + 1)), true);
        return;
      }
      points.add(new Point(row, unknown, true, false));
    }
  }

  /**
   * The state at the last row. Putting the zones at each measurement on the way leaves the
   * unmeasured nodes where the building's own history has put them.
   */
  private double[] stateAfter(List<LogRow> history) {
    Replay replay = replay(history);
    double[] state = replay.start();
    for (int k = 1; k < history.size(); k++) {
      replay.advance(state, k - 1);
      for (int zone = 0; zone < replay.zones(); zone++) {
        replay.correct(state, k, zone, 1);
      }
    }
    return state;
  }

  private void add(List<LogRow> rows, double[] state, boolean test) {
    Replay replay = replay(rows);
    for (int k = 0; k < rows.size(); k++) {
      double[] celsius = new double[nodes.size()];
      Arrays.setAll(celsius, node -> modes.celsius(node, state));
      points.add(new Point(rows.get(k), celsius, test, k == 0));
      replay.advance(state, k);
    }
  }

  /** In order of time. */
  public List<Point> points() {
    return List.copyOf(points);
  }

  /** Those that are logged. */
  public List<String> zones() {
    return zones;
  }

  /** The model's temperature of a node. */
  public double simulated(Point point, String node) {
    return point.nodes()[nodes.indexOf(node)];
  }

  /**
   * How many times too well a zone is linked to the node that a heater warms, going by its flow.
   * With that factor a, flow − zone = heat / emitter + a (node − zone). The two terms differ in
   * their lag. The regression is for the heat, since a meter is the coarser sensor. NaN where it
   * shows nothing.
   */
  double linkFactor(int heater, DoubleUnaryOperator flow, String node, String zone) {
    MillerUpdatingRegression heat = new MillerUpdatingRegression(2, false);
    for (Point point : points) {
      double room = simulated(point, zone);
      double[] kelvin = {
        flow.applyAsDouble(point.row().hours()) - room, simulated(point, node) - room
      };
      if (Double.isFinite(kelvin[0] + kelvin[1])) {
        heat.addObservation(kelvin, point.row().heatsKw()[heater]);
      }
    }
    if (heat.getN() < FEWEST_FLOWS) {
      return Double.NaN;
    }
    RegressionResults found = heat.regress();
    double factor = -found.getParameterEstimate(1) / found.getParameterEstimate(0);
    return -found.getParameterEstimate(1) > 2 * found.getStdErrorOfEstimate(1)
        ? factor
        : Double.NaN;
  }

  /** The worst zone's root mean square error over the fitted hours. */
  public double rmseTrain() {
    return worstRmse(false);
  }

  /** That over the test hours, without the measurements that it starts from; NaN with no test. */
  public double rmseTest() {
    return worstRmse(true);
  }

  private double worstRmse(boolean test) {
    return IntStream.range(0, zones.size())
        .mapToObj(
            zone ->
                points.stream()
                    .filter(p -> p.test() == test && !(test && p.restart()))
                    .mapToDouble(p -> simulated(p, zones.get(zone)) - p.row().zones()[zone])
                    .filter(error -> !Double.isNaN(error))
                    .toArray())
        .filter(errors -> errors.length > 0)
        .mapToDouble(Misfit::rootMeanSquare)
        .max()
        .orElse(Double.NaN);
  }
}
