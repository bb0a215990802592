package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.thermohedge.building.RcNetwork;

/**
 * An RC network as independent first-order modes, so that a step of any length is exact and costs a
 * few multiplications. A fit takes millions of them, and logs are not evenly spaced.
 *
 * <p>C dT/dt = −K T + q, with K symmetric and positive definite. If C^-½ K C^-½ = V Λ Vᵀ, then the
 * modes z = Vᵀ C^½ T obey dz/dt = −Λ z + Vᵀ C^-½ q.
 */
final class Modes {
  /**
   * The weight of a first state's distance from the measured room, beside 1 for a measurement. It
   * decides only what the measurements leave open.
   */
  private static final double FIRST_STATE_PULL = 1e-5;

  private static final double SLOWEST_RATE_PER_HOUR = 1e-12;
  private static final double KW_PER_WATT = 1e-3;

  /** The lasting warmth from the steady gain for each unit of its coordinate. */
  private static final double GAIN_SCALE_KELVIN = 5;

  private final int order;
  private final SimpleMatrix fromNodes;
  private final double[] ratePerHour;
  private final double[] inRoom;
  private final double[] perOutdoorKelvin;
  private final double[] perHeatKw;
  private final double[] perSolar;
  private final double steadyGainKw;

  /** Into the room: the steady gain, and the ground's part of the flow from it. */
  private final double constantKw;

  private final double[] decay;
  private final double[] uptakeHours;
  private double preparedHours = Double.NaN;

  /**
   * The network at a point of the search. That has the logarithms of the positive parameters, then
   * the steady gain as the warmth that it gives, so that all are alike in scale in any building.
   */
  Modes(Structure structure, double[] point) {
    double[] parameters = Arrays.stream(point).map(Math::exp).toArray();
    order = structure.order();
    SimpleMatrix conductance = new SimpleMatrix(order, order);
    SimpleMatrix toOutdoor = new SimpleMatrix(1, order);
    double groundKw = 0;
    for (int j = 0; j < structure.links().size(); j++) {
      int from = structure.nodes().indexOf(structure.links().get(j).from());
      int to = structure.nodes().indexOf(structure.links().get(j).to());
      SimpleMatrix across = new SimpleMatrix(order, 1);
      across.set(from, 1);
      if (structure.links().get(j).to().equals(RcNetwork.GROUND)) {
        groundKw = parameters[order + j] * structure.groundCelsius();
      } else if (to < 0) {
        toOutdoor.set(from, parameters[order + j]);
      } else {
        across.set(to, -1);
      }
      conductance = conductance.plus(parameters[order + j], across.mult(across.transpose()));
    }
    double[] capacities = Arrays.copyOf(parameters, order);
    SimpleMatrix root = SimpleMatrix.diag(Arrays.stream(capacities).map(Math::sqrt).toArray());
    SimpleMatrix perRoot =
        SimpleMatrix.diag(Arrays.stream(capacities).map(c -> 1 / Math.sqrt(c)).toArray());
    SimpleSVD<SimpleMatrix> eigen = perRoot.mult(conductance).mult(perRoot).svd();
    SimpleMatrix toNodes = perRoot.mult(eigen.getV());
    fromNodes = eigen.getV().transpose().mult(root);
    ratePerHour = new double[order];
    Arrays.setAll(ratePerHour, i -> Math.max(SLOWEST_RATE_PER_HOUR, eigen.getSingleValue(i)));
    inRoom = values(toNodes.getRow(0));
    perOutdoorKelvin = values(toOutdoor.mult(toNodes));
    perHeatKw = values(toNodes.getRow(structure.nodes().indexOf(structure.heated())));
    double aperture = structure.sunlit() ? parameters[structure.networkParameters()] : 0;
    perSolar = values(toNodes.getRow(0).scale(aperture * KW_PER_WATT));
    steadyGainKw =
        structure.steadyGain()
            ? GAIN_SCALE_KELVIN * point[point.length - 1] / kelvinPerKw(inRoom)
            : 0;
    constantKw = steadyGainKw + groundKw;
    decay = new double[order];
    uptakeHours = new double[order];
  }

  private static double[] values(SimpleMatrix vector) {
    return vector.getDDRM().getData();
  }

  /** The heat that keeps the room 1 K above outdoors for good. */
  double heatLossKwPerK() {
    return 1 / kelvinPerKw(perHeatKw);
  }

  private double kelvinPerKw(double[] drivePerKw) {
    double kelvin = 0;
    for (int i = 0; i < order; i++) {
      kelvin += inRoom[i] * drivePerKw[i] / ratePerHour[i];
    }
    return kelvin;
  }

  double steadyGainKw() {
    return steadyGainKw;
  }

  List<Double> timeConstantsHours() {
    return Arrays.stream(ratePerHour).map(rate -> 1 / rate).sorted().boxed().toList();
  }

  double room(double[] modes) {
    double celsius = 0;
    for (int i = 0; i < order; i++) {
      celsius += inRoom[i] * modes[i];
    }
    return celsius;
  }

  /** Moves the modes on from one row to the next. */
  void advance(double[] modes, LogRow from, LogRow to) {
    prepare(to.hours() - from.hours());
    for (int i = 0; i < order; i++) {
      double drive =
          perOutdoorKelvin[i] * from.outdoor()
              + perHeatKw[i] * from.heatKw()
              + perSolar[i] * from.solar()
              + inRoom[i] * constantKw;
      modes[i] = decay[i] * modes[i] + uptakeHours[i] * drive;
    }
  }

  private void prepare(double hours) {
    if (!(Math.abs(hours - preparedHours) < 1e-9)) {
      preparedHours = hours;
      for (int i = 0; i < order; i++) {
        decay[i] = Math.exp(-ratePerHour[i] * hours);
        uptakeHours[i] = -Math.expm1(-ratePerHour[i] * hours) / ratePerHour[i];
      }
    }
  }

  /** Moves the room a share of the way to a temperature, and leaves the other nodes. */
  void correctRoom(double[] modes, double celsius, double share) {
    warm(modes, 1, share * (celsius - room(modes)));
  }

  /** Warms the first so many nodes. */
  private void warm(double[] modes, int nodes, double kelvin) {
    for (int i = 0; i < order; i++) {
      for (int node = 0; node < nodes; node++) {
        modes[i] += fromNodes.get(i, node) * kelvin;
      }
    }
  }

  /** The room at each row of a free simulation. */
  double[] simulate(double[] firstModes, List<LogRow> stretch) {
    double[] modes = firstModes.clone();
    double[] room = new double[stretch.size()];
    room[0] = room(modes);
    for (int k = 1; k < room.length; k++) {
      advance(modes, stretch.get(k - 1), stretch.get(k));
      room[k] = room(modes);
    }
    return room;
  }

  /**
   * The first state from which a free simulation fits a stretch best. The room is linear in it, so
   * it follows from the normal equations and the search need not carry it.
   */
  double[] bestStart(List<LogRow> stretch) {
    double[] start = new double[order];
    warm(start, order, stretch.get(0).indoor());
    double[] room = simulate(start, stretch);
    double[] effect = inRoom.clone();
    double[][] gram = new double[order][order];
    double[] moment = new double[order];
    for (int k = 0; k < room.length; k++) {
      LogRow row = stretch.get(k);
      if (k > 0) {
        fade(effect, row.hours() - stretch.get(k - 1).hours());
      }
      for (int i = 0; i < order && row.measured(); i++) {
        moment[i] += effect[i] * (row.indoor() - room[k]);
        for (int j = 0; j < order; j++) {
          gram[i][j] += effect[i] * effect[j];
        }
      }
    }
    SimpleMatrix kelvinByNode =
        fromNodes
            .transpose()
            .mult(new SimpleMatrix(gram))
            .mult(fromNodes)
            .plus(FIRST_STATE_PULL, SimpleMatrix.identity(order))
            .solve(fromNodes.transpose().mult(new SimpleMatrix(moment)));
    return values(new SimpleMatrix(start).plus(fromNodes.mult(kelvinByNode)));
  }

  private void fade(double[] effect, double hours) {
    prepare(hours);
    for (int i = 0; i < order; i++) {
      // Subnormal numbers are a hundred times slower to multiply.
      effect[i] = Math.abs(effect[i]) < 1e-30 ? 0 : effect[i] * decay[i];
    }
  }
}
