package org.thermohedge.building.identification;

import java.util.List;

/**
 * A stretch of a log, laid out for networks of one shape.
 *
 * @param forcings by row, each of the network's forcings until the next row
 */
record Excerpt(List<LogRow> rows, double[] hours, double[][] zones, double[][] forcings) {
  static List<Excerpt> allOf(Log log, Modes shape) {
    return log.stretches().stream().map(stretch -> of(stretch, shape)).toList();
  }

  static Excerpt of(List<LogRow> rows, Modes shape) {
    List<Forcing> kinds = shape.forcings();
    double[] hours = rows.stream().mapToDouble(LogRow::hours).toArray();
    double[][] forcings = new double[rows.size() - 1][kinds.size()];
    for (int k = 0; k < forcings.length; k++) {
      for (int j = 0; j < kinds.size(); j++) {
        double value = kinds.get(j).over(rows.get(k), hours[k + 1] - hours[k]);
        if (kinds.get(j) instanceof Forcing.NextDoor zone) {
          // Unlike the others, it moves on within the row, and may be missing.
          double end = zone.over(rows.get(k + 1), 0);
          value = Double.isNaN(end) ? value : (value + end) / 2;
          if (Double.isNaN(value)) {
            value = k > 0 ? forcings[k - 1][j] : rows.get(0).indoor();
          }
        }
        forcings[k][j] = value;
      }
    }
    return new Excerpt(
        rows, hours, rows.stream().map(LogRow::zones).toArray(double[][]::new), forcings);
  }
}
