package org.thermohedge.plant.wiring;

import java.util.List;
import org.thermohedge.control.Band;

/**
 * The rooms' mean K·h outside their limits between the ends of steps too, by the trapezoidal rule
 * on every reading. That is how BOPTEST defines discomfort.
 */
final class IntegratedDiscomfort {
  private final double stepHours;
  private double[] lastCelsius;
  private double kelvinHours;

  IntegratedDiscomfort(double stepHours, double[] firstCelsius) {
    this.stepHours = stepHours;
    lastCelsius = firstCelsius;
  }

  /**
   * Adds a step.
   *
   * @param path the zones at the end of each of its equal parts
   * @param limits the rooms' limits in each of its equal parts, which may be fewer
   */
  void add(List<double[]> path, List<List<Band>> limits) {
    for (int part = 0; part < path.size(); part++) {
      List<Band> rooms = limits.get((int) ((part + 0.5) * limits.size() / path.size()));
      double[] celsius = path.get(part);
      for (int room = 0; room < rooms.size(); room++) {
        Band band = rooms.get(room);
        double meanKelvin = (band.violation(lastCelsius[room]) + band.violation(celsius[room])) / 2;
        kelvinHours += meanKelvin * stepHours / path.size() / rooms.size();
      }
      lastCelsius = celsius;
    }
  }

  double kelvinHours() {
    return kelvinHours;
  }
}
