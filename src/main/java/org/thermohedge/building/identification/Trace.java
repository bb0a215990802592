package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;

/** A fitted model's free simulation of a whole log: the fitted hours, then the test hours. */
public final class Trace {
  /**
   * A row of the log, and the model's indoor temperature there.
   *
   * @param simulated NaN in the test's first hours after a gap, which serve to find the state
   * @param restart whether the simulation starts here: at the beginning, after a gap, or for the
   *     test
   */
  public record Point(LogRow row, double simulated, boolean test, boolean restart) {}

  /** How long after a gap the measurements take to reveal the unmeasured nodes. */
  private static final double WARM_UP_HOURS = 12;

  private final List<Point> points = new ArrayList<>();
  private final Modes modes;

  Trace(Modes modes, Log log, double testFromHours) {
    this.modes = modes;
    for (List<LogRow> stretch : log.stretches()) {
      boolean afterGap = !points.isEmpty();
      List<LogRow> fitted = stretch.stream().takeWhile(row -> row.hours() < testFromHours).toList();
      if (!fitted.isEmpty()) {
        add(fitted, modes.bestStart(fitted), false);
      }
      if (fitted.size() < stretch.size()) {
        test(stretch, fitted.size(), afterGap ? warmedUp(stretch) : testFromHours);
      }
    }
  }

  private static double warmedUp(List<LogRow> stretch) {
    return Math.min(
        stretch.get(0).hours() + WARM_UP_HOURS, stretch.get(stretch.size() / 2).hours());
  }

  private void test(List<LogRow> stretch, int firstTestRow, double earliestHours) {
    for (int k = firstTestRow; k < stretch.size(); k++) {
      LogRow row = stretch.get(k);
      if (row.measured() && row.hours() >= earliestHours) {
        add(stretch.subList(k, stretch.size()), stateAfter(stretch.subList(0, k + 1)), true);
        return;
      }
      points.add(new Point(row, Double.NaN, true, false));
    }
  }

  /**
   * The state at the last row. Putting the room at each measurement on the way leaves the
   * unmeasured nodes where the building's own history has put them.
   */
  private double[] stateAfter(List<LogRow> history) {
    double[] state = modes.bestStart(history);
    for (int k = 1; k < history.size(); k++) {
      modes.advance(state, history.get(k - 1), history.get(k));
      if (history.get(k).measured()) {
        modes.correctRoom(state, history.get(k).indoor(), 1);
      }
    }
    return state;
  }

  private void add(List<LogRow> rows, double[] firstState, boolean test) {
    double[] room = modes.simulate(firstState, rows);
    for (int k = 0; k < room.length; k++) {
      points.add(new Point(rows.get(k), room[k], test, k == 0));
    }
  }

  /** In order of time. */
  public List<Point> points() {
    return List.copyOf(points);
  }

  /** The root mean square error over the fitted hours. */
  public double rmseTrain() {
    return rmse(false);
  }

  /** That over the test hours, without the measurements that it starts from; NaN with no test. */
  public double rmseTest() {
    return rmse(true);
  }

  private double rmse(boolean test) {
    return Math.sqrt(
        points.stream()
            .filter(p -> p.test() == test && !(test && p.restart()))
            .mapToDouble(p -> Math.pow(p.simulated() - p.row().indoor(), 2))
            .filter(square -> !Double.isNaN(square))
            .average()
            .orElse(Double.NaN));
  }
}
