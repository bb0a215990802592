package org.thermohedge.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A building as heat capacities joined by conductances, built up one part at a time.
 *
 * <p>For each node, C dT/dt = Σ H (T' − T) + the heat that enters it, with C in kWh/K, H in kW/K
 * and t in hours. Together that is ds/dt = A s + B (u, w). With u and w held over a step of Δ
 * hours, the exact matrices are the top rows of one exponential: [Φ Γ; 0 I] = exp([A B; 0 0] Δ).
 *
 * @hidden
 */
public final class RcNetwork {
  /** The end of a link that is at the outdoor temperature. */
  public static final String OUTDOOR = "outdoor";

  /** The end of a link that is at the ground temperature. */
  public static final String GROUND = "ground";

  private static final List<Disturbance> DISTURBANCES = List.of(Disturbance.values());
  private static final double KW_PER_WATT = 1e-3;

  /** The share of the largest flow from which heat that enters elsewhere is meant for a zone. */
  private static final double SERVED_SHARE = 0.5;

  private final List<String> nodes;
  private final double[] capacities;
  private final double floorArea;
  private final Map<Input, Map<String, Double>> inputs = new LinkedHashMap<>();

  /** The kW into each node for each unit of a state, then of a disturbance. */
  private final SimpleMatrix flows;

  private final SimpleMatrix steadyKw;
  private final List<ScheduledGain> scheduled = new ArrayList<>();
  private final List<String> tanks = new ArrayList<>();

  /** Nodes with no links yet: their capacities in kWh/K, in the order of the state. */
  public RcNetwork(Map<String, Double> capacities, double floorArea) {
    this.nodes = List.copyOf(capacities.keySet());
    this.capacities = capacities.values().stream().mapToDouble(c -> c).toArray();
    this.floorArea = floorArea;
    this.steadyKw = new SimpleMatrix(nodes.size(), 1);
    this.flows = new SimpleMatrix(nodes.size(), nodes.size() + DISTURBANCES.size());
  }

  /** Joins two nodes, or a node and {@link #OUTDOOR} or {@link #GROUND}. Parallel links add up. */
  public RcNetwork link(String one, String other, double kwPerKelvin) {
    for (List<String> ends : List.of(List.of(one, other), List.of(other, one))) {
      if (columnOf(ends.get(0)) < nodes.size()) {
        add(ends.get(0), columnOf(ends.get(0)), -kwPerKelvin);
        add(ends.get(0), columnOf(ends.get(1)), kwPerKelvin);
      }
    }
    return this;
  }

  /** Lets in the sunshine that falls on so many horizontal square metres. */
  public RcNetwork sunshine(String node, double apertureSquareMetres) {
    return add(node, columnOf(Disturbance.SOLAR), apertureSquareMetres * KW_PER_WATT);
  }

  /** Lets in a share of the whole floor area's internal gains. */
  public RcNetwork gains(String node, double share) {
    return add(node, columnOf(Disturbance.GAINS), share * floorArea * KW_PER_WATT);
  }

  /** Lets in heat at all times; negative for a loss. */
  public RcNetwork steadyGain(String node, double kw) {
    steadyKw.set(columnOf(node), steadyKw.get(columnOf(node)) + kw);
    return this;
  }

  /** Lets in heat by the clock. */
  public RcNetwork scheduledGain(ScheduledGain gain) {
    scheduled.add(gain);
    return this;
  }

  /** Makes a node a store from which heat is drawn. It becomes a zone, after the rooms. */
  public RcNetwork tank(String node) {
    tanks.add(node);
    return this;
  }

  /** Adds an input, with the share of its heat that enters each node: negative for cooling. */
  public RcNetwork input(Input input, Map<String, Double> shares) {
    inputs.put(input, Map.copyOf(shares));
    return this;
  }

  /** The exact model for inputs and conditions that hold over each step. */
  public ThermalModel discretise(int stepMinutes, List<String> rooms) {
    List<String> zones = Stream.concat(rooms.stream(), tanks.stream()).toList();
    int n = nodes.size();
    int firstInput = flows.getNumCols();
    int steady = firstInput + inputs.size();
    SimpleMatrix all = flows.concatColumns(inputFlows(), steadyKw, drawFlows(), scheduledFlows());
    RealMatrix rates = MatrixUtils.createRealMatrix(all.getNumCols(), all.getNumCols());
    for (int i = 0; i < n; i++) {
      rates.setRow(i, all.getRow(i).scale(stepMinutes / 60.0 / capacities[i]).getDDRM().getData());
    }
    SimpleMatrix step = new SimpleMatrix(MatrixUtils.matrixExponential(rates).getData()).rows(0, n);
    // Heat flows from warm to cold, so a negative entry here is rounding.
    step.insertIntoThis(0, 0, step.cols(0, firstInput).elementOp(RcNetwork::atLeastZero));
    Dynamics dynamics =
        new Dynamics(
            stepMinutes,
            step.cols(0, n).toArray2(),
            step.cols(firstInput, steady).toArray2(),
            DISTURBANCES,
            step.cols(n, firstInput).toArray2(),
            step.getColumn(columnOf(OUTDOOR)).getDDRM().getData(),
            IntStream.rangeClosed(1, tanks.size())
                .mapToObj(tank -> step.getColumn(steady + tank).getDDRM().getData())
                .toList(),
            step.getColumn(steady).getDDRM().getData());
    for (int j = 0; j < scheduled.size(); j++) {
      dynamics.scheduled.add(
          Map.entry(scheduled.get(j), step.getColumn(steady + tanks.size() + 1 + j)));
    }
    return new ThermalModel(
        dynamics, floorArea, nodes, zones, List.copyOf(inputs.keySet()), servedZones(zones));
  }

  private static double atLeastZero(int row, int column, double value) {
    return Math.max(0, value);
  }

  private SimpleMatrix drawFlows() {
    SimpleMatrix kw = new SimpleMatrix(nodes.size(), tanks.size());
    tanks.forEach(tank -> kw.set(columnOf(tank), tanks.indexOf(tank), -1));
    return kw;
  }

  private SimpleMatrix scheduledFlows() {
    SimpleMatrix kw = new SimpleMatrix(nodes.size(), scheduled.size());
    for (int j = 0; j < scheduled.size(); j++) {
      for (Map.Entry<String, Double> node : scheduled.get(j).kwByNode().entrySet()) {
        kw.set(columnOf(node.getKey()), j, node.getValue());
      }
    }
    return kw;
  }

  private SimpleMatrix inputFlows() {
    List<Input> order = new ArrayList<>(inputs.keySet());
    SimpleMatrix kw = new SimpleMatrix(nodes.size(), order.size());
    inputs.forEach(
        (input, shares) ->
            shares.forEach(
                (node, share) ->
                    kw.set(columnOf(node), order.indexOf(input), share * input.kwPerUnit())));
    return kw;
  }

  /**
   * An input serves the zones that it enters. Heat that enters elsewhere, such as a floor, serves
   * the zones that it would mostly flow into if they were all held at a fixed temperature.
   */
  private Map<String, Set<String>> servedZones(List<String> zones) {
    Map<String, Set<String>> served = new HashMap<>();
    SimpleMatrix between = flows.cols(0, nodes.size());
    SimpleMatrix held = between.negative();
    for (String zone : zones) {
      held.setRow(columnOf(zone), new SimpleMatrix(1, nodes.size()));
      held.setColumn(columnOf(zone), new SimpleMatrix(nodes.size(), 1));
    }
    SimpleMatrix arrival = between.mult(held.pseudoInverse());
    inputs.forEach(
        (input, shares) -> {
          Set<String> reached =
              zones.stream().filter(shares::containsKey).collect(Collectors.toSet());
          shares.keySet().stream()
              .filter(node -> !zones.contains(node))
              .forEach(node -> reached.addAll(mostOf(arrival.getColumn(columnOf(node)), zones)));
          served.put(input.name(), reached);
        });
    return served;
  }

  private List<String> mostOf(SimpleMatrix arriving, List<String> zones) {
    double[] shares = zones.stream().mapToDouble(zone -> arriving.get(columnOf(zone))).toArray();
    double least =
        Math.max(SERVED_SHARE * new SimpleMatrix(shares).elementMax(), Dynamics.MARGINAL);
    return IntStream.range(0, shares.length)
        .filter(z -> shares[z] >= least)
        .mapToObj(zones::get)
        .toList();
  }

  private RcNetwork add(String node, int column, double kwPerUnit) {
    flows.set(columnOf(node), column, flows.get(columnOf(node), column) + kwPerUnit);
    return this;
  }

  private int columnOf(Disturbance disturbance) {
    return nodes.size() + DISTURBANCES.indexOf(disturbance);
  }

  private int columnOf(String name) {
    if (name.equals(OUTDOOR) || name.equals(GROUND)) {
      return columnOf(name.equals(OUTDOOR) ? Disturbance.OUTDOOR : Disturbance.GROUND);
    }
    if (!nodes.contains(name)) {
      throw new IllegalArgumentException(name + " is not one of the nodes " + nodes);
    }
    return nodes.indexOf(name);
  }
}
