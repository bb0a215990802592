package org.thermohedge.building.identification;

import static org.thermohedge.building.RcNetwork.GROUND;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The shape of an RC network whose first node is the measured room.
 *
 * <p>Its parameters are, in order: each node's capacity in kWh/K, each link's conductance in kW/K,
 * if it is {@code sunlit} the room's solar aperture in m², and if it has one the room's {@code
 * steadyGain} in kW.
 *
 * @param heated the node that the heat enters
 * @param groundCelsius counts only with a link to the ground
 */
public record Structure(
    List<String> nodes,
    List<Link> links,
    String heated,
    boolean sunlit,
    boolean steadyGain,
    double groundCelsius) {
  /** The node whose temperature is logged. */
  public static final String ROOM = "room";

  private static final String ENVELOPE = "envelope";
  private static final String MASS = "mass";
  private static final String EMITTER = "emitter";

  /** A conductance from a node to another node, to outdoor or to the ground. */
  public record Link(String from, String to) {}

  /**
   * The structures that are tried, simplest first. An envelope lies between the room and outdoors,
   * a mass exchanges heat with the room alone, and an emitter (radiators, a floor) delays the heat.
   */
  static List<Structure> candidates(boolean sunlit) {
    Link leak = new Link(ROOM, OUTDOOR);
    Link inner = new Link(ROOM, ENVELOPE);
    Link outer = new Link(ENVELOPE, OUTDOOR);
    Link mass = new Link(ROOM, MASS);
    Link emitter = new Link(ROOM, EMITTER);
    return List.of(
        of(sunlit, leak),
        of(sunlit, inner, outer),
        of(sunlit, mass, leak),
        of(sunlit, emitter, leak),
        of(sunlit, inner, outer, leak),
        of(sunlit, emitter, inner, outer),
        of(sunlit, emitter, mass, leak),
        of(sunlit, mass, inner, outer),
        of(sunlit, emitter, inner, outer, leak),
        of(sunlit, mass, inner, outer, leak));
  }

  private static Structure of(boolean sunlit, Link... links) {
    List<String> nodes = new ArrayList<>(List.of(ROOM));
    List.of(links).stream().map(Link::to).filter(end -> !end.equals(OUTDOOR)).forEach(nodes::add);
    return new Structure(
        List.copyOf(nodes),
        List.of(links),
        nodes.contains(EMITTER) ? EMITTER : ROOM,
        sunlit,
        false,
        0);
  }

  Structure withSteadyGain() {
    return new Structure(nodes, links, heated, sunlit, true, groundCelsius);
  }

  /** With the ground in place of its mass, if it has one: to a log, that is a mass without end. */
  Stream<Structure> onGround(double celsius) {
    if (!nodes.contains(MASS)) {
      return Stream.empty();
    }
    return Stream.of(
        new Structure(
            nodes.stream().filter(node -> !node.equals(MASS)).toList(),
            links.stream()
                .map(link -> link.to().equals(MASS) ? new Link(ROOM, GROUND) : link)
                .toList(),
            heated,
            sunlit,
            steadyGain,
            celsius));
  }

  /** The number of states. */
  public int order() {
    return nodes.size();
  }

  /** The links in a line, such as "room-envelope, envelope-outdoor". */
  public String describe() {
    return String.join(", ", links.stream().map(link -> link.from() + "-" + link.to()).toList())
        + (steadyGain ? ", steady gain" : "");
  }

  /** The capacities and conductances, which come first among the parameters. */
  int networkParameters() {
    return nodes.size() + links.size();
  }

  /**
   * The positive parameters to start a search from.
   *
   * @param fastShare the room's share of the capacity
   * @param emitterShare the emitter's
   */
  double[] guess(double lossKwPerK, double slowHours, double fastShare, double emitterShare) {
    double capacity = lossKwPerK * slowHours;
    double[] guess = new double[networkParameters() + (sunlit ? 1 : 0)];
    for (int i = 0; i < nodes.size(); i++) {
      double share =
          switch (nodes.get(i)) {
            case ROOM -> order() == 1 ? 1 : fastShare;
            case EMITTER -> emitterShare;
            case MASS -> 0.4;
            default -> 0.8;
          };
      guess[i] = share * capacity;
    }
    long waysOut = links.stream().filter(link -> link.to().equals(OUTDOOR)).count();
    for (int j = 0; j < links.size(); j++) {

      guess[order() + j] =
          lossKwPerK
              * switch (links.get(j).to()) {
                case OUTDOOR -> 1.0 / waysOut;
                case GROUND -> 0.5;
                case ENVELOPE -> 4;
                default -> 8;
              };
    }
    if (sunlit) {
      // 1000 W/m² is then worth 20 K outdoors.
      guess[guess.length - 1] = 20 * lossKwPerK;
    }
    return guess;
  }
}
