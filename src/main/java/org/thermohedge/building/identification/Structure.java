package org.thermohedge.building.identification;

import static org.thermohedge.building.RcNetwork.GROUND;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;

/**
 * The shape of one zone's part of a network.
 *
 * @param links by the roles of their nodes, the first of which is the room
 */
record Structure(List<HeatPath> links) {
  /** The role of the node whose temperature is logged. */
  private static final String ROOM = "room";

  private static final String ENVELOPE = "envelope";
  private static final String MASS = "mass";
  private static final String EMITTER = "emitter";

  /** Slow hours, the room's share of the capacity, the emitter's share. */
  private static final double[][] STARTS = {{60, 0.3, 0.03}, {120, 0.05, 0.4}, {10, 0.1, 0.1}};

  /**
   * The structures that are tried, simplest first. An envelope lies between the room and outdoors,
   * a mass exchanges heat with the room alone, and an emitter (radiators, a floor) delays the heat.
   */
  static List<Structure> candidates() {
    HeatPath leak = new HeatPath(ROOM, OUTDOOR);
    HeatPath inner = new HeatPath(ROOM, ENVELOPE);
    HeatPath outer = new HeatPath(ENVELOPE, OUTDOOR);
    HeatPath mass = new HeatPath(ROOM, MASS);
    HeatPath emitter = new HeatPath(ROOM, EMITTER);
    return List.of(
        of(leak),
        of(inner, outer),
        of(mass, leak),
        of(emitter, leak),
        of(inner, outer, leak),
        of(emitter, inner, outer),
        of(emitter, mass, leak),
        of(mass, inner, outer),
        of(emitter, inner, outer, leak),
        of(mass, inner, outer, leak));
  }

  /** Two that come near most rooms, with and without a slow emitter. */
  static List<Structure> versatile() {
    return List.of(candidates().get(2), candidates().get(6));
  }

  private static Structure of(HeatPath... links) {
    return new Structure(List.of(links));
  }

  private List<String> roles() {
    return Stream.concat(Stream.of(ROOM), links.stream().map(HeatPath::to))
        .filter(end -> !end.equals(OUTDOOR) && !end.equals(GROUND))
        .toList();
  }

  /** With the ground in place of its mass, if it has one: to a log, that is a mass without end. */
  Stream<Structure> onGround() {
    if (!roles().contains(MASS)) {
      return Stream.empty();
    }
    return Stream.of(
        new Structure(
            links.stream()
                .map(link -> link.to().equals(MASS) ? new HeatPath(ROOM, GROUND) : link)
                .toList()));
  }

  /**
   * The names of a zone's nodes by their roles.
   *
   * @param alone whether it is the only zone, so that the role is name enough
   */
  static UnaryOperator<String> names(String zone, boolean alone) {
    return role ->
        switch (role) {
          case ROOM -> zone;
          case OUTDOOR, GROUND -> role;
          default -> alone && !role.equals(zone) ? role : zone + "_" + role;
        };
  }

  /** The node that the heat enters. */
  String heated(UnaryOperator<String> names) {
    return names.apply(roles().contains(EMITTER) ? EMITTER : ROOM);
  }

  /** The capacities and conductances that searches start from. */
  List<List<Coefficient>> guesses(UnaryOperator<String> names, double lossKwPerK) {
    return Arrays.stream(STARTS).map(at -> guess(names, lossKwPerK, at[0], at[1], at[2])).toList();
  }

  private List<Coefficient> guess(
      UnaryOperator<String> names,
      double lossKwPerK,
      double slowHours,
      double roomShare,
      double emitterShare) {
    List<Coefficient> guess = new ArrayList<>();
    for (String role : roles()) {
      double share =
          switch (role) {
            case ROOM -> roles().size() == 1 ? 1 : roomShare;
            case EMITTER -> emitterShare;
            case MASS -> 0.4;
            default -> 0.8;
          };
      guess.add(
          Coefficient.positive(new HeatStore(names.apply(role)), share * lossKwPerK * slowHours));
    }
    long waysOut = links.stream().filter(link -> link.to().equals(OUTDOOR)).count();
    for (HeatPath link : links) {
      double times =
          switch (link.to()) {
            case OUTDOOR -> 1.0 / waysOut;
            case GROUND -> 0.5;
            case ENVELOPE -> 4;
            default -> 8;
          };
      guess.add(
          Coefficient.positive(
              new HeatPath(names.apply(link.from()), names.apply(link.to())), times * lossKwPerK));
    }
    return guess;
  }
}
