package org.thermohedge.building.identification;

import java.util.Map;

/** What a {@link Coefficient} of a network is the size of. */
public sealed interface NetworkPart {
  /** A node, whose size is its capacity in kWh/K. */
  record HeatStore(String node) implements NetworkPart {}

  /**
   * A link, whose size is its conductance in kW/K.
   *
   * @param to a node, outdoor, the ground, or a logged zone that is no part of the network
   */
  record HeatPath(String from, String to) implements NetworkPart {}

  /** Heat that enters: the size times the forcing, in kW, shared among nodes. */
  record Inflow(Forcing forcing, Map<String, Double> shares) implements NetworkPart {
    /** Into one node. */
    public Inflow(Forcing forcing, String node) {
      this(forcing, Map.of(node, 1.0));
    }

    /** The name of the node, if there is only one. */
    public String node() {
      return String.join(", ", shares.keySet());
    }
  }
}
