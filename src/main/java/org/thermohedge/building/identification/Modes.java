package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;
import org.thermohedge.building.identification.NetworkPart.Inflow;

/**
 * An RC network as independent first-order modes, so that a step of any length is exact and costs a
 * few multiplications. A fit takes millions of them, and logs are not evenly spaced.
 *
 * <p>C dT/dt = −K T + q, with K symmetric and positive definite. If C^-½ K C^-½ = V Λ Vᵀ, then the
 * modes z = Vᵀ C^½ T obey dz/dt = −Λ z + Vᵀ C^-½ q.
 */
final class Modes {
  private static final double SLOWEST_RATE_PER_HOUR = 1e-12;

  /** About as long as a cheap or a dear part of the day. */
  private static final double STORING_HOURS = 8;

  final int order;
  final double[] ratePerHour;

  /** For each node, its kelvin for each unit of a mode, and the modes for each of its kelvin. */
  final double[][] toNode;

  final double[][] fromNode;

  /** The nodes that the log measures, and their columns in it. */
  final int[] measuredNodes;

  final int[] measuredColumns;

  /** The rates at which each unit of a forcing drives the modes. */
  final Map<Forcing, double[]> drives = new LinkedHashMap<>();

  private final List<String> nodes;
  private final List<String> loggedZones;
  private final Network network;

  Modes(Network network, List<String> loggedZones) {
    this.network = network;
    this.loggedZones = loggedZones;
    nodes = network.nodes();
    order = nodes.size();
    double[] root = new double[order];
    SimpleMatrix conductance = new SimpleMatrix(order, order);
    for (Coefficient one : network.coefficients()) {
      if (one.part() instanceof HeatStore store) {
        root[nodes.indexOf(store.node())] = Math.sqrt(one.value());
      } else if (one.part() instanceof HeatPath link) {
        link(conductance, link, one.value());
      } else if (one.part() instanceof Inflow inflow) {
        inflow.shares().forEach((node, part) -> enter(inflow.forcing(), node, part * one.value()));
      }
    }
    ratePerHour = new double[order];
    toNode = new double[order][order];
    fromNode = new double[order][order];
    decompose(conductance, root);
    drives.replaceAll((forcing, kwByNode) -> ontoModes(kwByNode));
    List<String> measured = network.zones().stream().filter(loggedZones::contains).toList();
    measuredNodes = measured.stream().mapToInt(nodes::indexOf).toArray();
    measuredColumns = measured.stream().mapToInt(loggedZones::indexOf).toArray();
  }

  private void link(SimpleMatrix conductance, HeatPath link, double kwPerK) {
    int from = nodes.indexOf(link.from());
    int to = nodes.indexOf(link.to());
    conductance.getDDRM().add(from, from, kwPerK);
    if (to >= 0) {
      conductance.getDDRM().add(to, to, kwPerK);
      conductance.getDDRM().add(from, to, -kwPerK);
      conductance.getDDRM().add(to, from, -kwPerK);
    } else if (link.to().equals(RcNetwork.GROUND)) {
      enter(Forcing.STEADY, link.from(), kwPerK * network.groundCelsius());
    } else if (link.to().equals(RcNetwork.OUTDOOR)) {
      enter(new Forcing.OutdoorAir(), link.from(), kwPerK);
    } else {
      enter(new Forcing.NextDoor(loggedZones.indexOf(link.to())), link.from(), kwPerK);
    }
  }

  private void enter(Forcing forcing, String node, double kwPerUnit) {
    drives.computeIfAbsent(forcing, unused -> new double[order])[nodes.indexOf(node)] += kwPerUnit;
  }

  private void decompose(SimpleMatrix conductance, double[] root) {
    SimpleMatrix roots = new SimpleMatrix(root);
    SimpleMatrix scaled = conductance.elementDiv(roots.mult(roots.transpose()));
    var eigen = DecompositionFactory_DDRM.eig(order, true, true);
    if (!eigen.decompose(scaled.getDDRM())) {
      throw new IllegalStateException("A network has no modes: " + network);
    }
    for (int mode = 0; mode < order; mode++) {
      ratePerHour[mode] = Math.max(SLOWEST_RATE_PER_HOUR, eigen.getEigenvalue(mode).real);
      for (int node = 0; node < order; node++) {
        toNode[node][mode] = eigen.getEigenVector(mode).get(node) / root[node];
        fromNode[node][mode] = eigen.getEigenVector(mode).get(node) * root[node];
      }
    }
  }

  private double[] ontoModes(double[] kwByNode) {
    double[] rates = new double[order];
    for (int node = 0; node < order; node++) {
      for (int mode = 0; mode < order && kwByNode[node] != 0; mode++) {
        rates[mode] += toNode[node][mode] * kwByNode[node];
      }
    }
    return rates;
  }

  /** In the order of {@link #drives}. It depends on the parts, and not on their sizes. */
  List<Forcing> forcings() {
    return new ArrayList<>(drives.keySet());
  }

  double celsius(int node, double[] modes) {
    double[] weights = toNode[node];
    double celsius = 0;
    for (int i = 0; i < order; i++) {
      celsius += weights[i] * modes[i];
    }
    return celsius;
  }

  /** Warms one node, and leaves the others. */
  void warm(double[] modes, int node, double kelvin) {
    for (int i = 0; i < order; i++) {
      modes[i] += fromNode[node][i] * kelvin;
    }
  }

  /** The heat that keeps every zone 1 K above outdoors for good. */
  double heatLossKwPerK() {
    double[][] rows =
        network.zones().stream().map(zone -> toNode[nodes.indexOf(zone)]).toArray(double[][]::new);
    SimpleMatrix inZones = new SimpleMatrix(rows);
    SimpleMatrix hours = SimpleMatrix.diag(Arrays.stream(ratePerHour).map(r -> 1 / r).toArray());
    return inZones.mult(hours).mult(inZones.transpose()).pseudoInverse().elementSum();
  }

  /**
   * The heat that makes the measured zones 1 K warmer within {@link #STORING_HOURS}, when all
   * heaters give alike. It is what a plan can shift for each kelvin that comfort allows.
   */
  double storageKwhPerK() {
    double[] modes = new double[order];
    int heaters = 0;
    for (Map.Entry<Forcing, double[]> drive : drives.entrySet()) {
      if (drive.getKey() instanceof Forcing.HeatOf) {
        heaters++;
        for (int i = 0; i < order; i++) {
          modes[i] -=
              drive.getValue()[i] * Math.expm1(-ratePerHour[i] * STORING_HOURS) / ratePerHour[i];
        }
      }
    }
    double kelvin =
        IntStream.of(measuredNodes).mapToDouble(node -> celsius(node, modes)).average().orElse(0);
    return heaters * STORING_HOURS / Math.max(Double.MIN_NORMAL, kelvin);
  }

  double slowestHours() {
    return timeConstantsHours().get(order - 1);
  }

  List<Double> timeConstantsHours() {
    return Arrays.stream(ratePerHour).map(rate -> 1 / rate).sorted().boxed().toList();
  }
}
