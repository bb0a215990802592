package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;
import org.thermohedge.building.identification.NetworkPart.Inflow;

/**
 * An RC network as a search moves it: a list of parts with their sizes. A point of the search has a
 * coordinate for each free one, in their order.
 *
 * @param zones the rooms among the nodes; a log measures those that it has by the same name
 * @param groundCelsius counts only with a link to the ground
 */
public record Network(List<String> zones, List<Coefficient> coefficients, double groundCelsius) {
  /** In the order of the state. */
  public List<String> nodes() {
    return parts(HeatStore.class).map(HeatStore::node).toList();
  }

  <T extends NetworkPart> Stream<T> parts(Class<T> kind) {
    return coefficients.stream().map(Coefficient::part).filter(kind::isInstance).map(kind::cast);
  }

  /** Those that are fitted. */
  public List<Coefficient> free() {
    return coefficients.stream().filter(Coefficient::free).toList();
  }

  /** The heat that enters with a forcing of this kind. */
  public List<Coefficient> inflows(Class<? extends Forcing> kind) {
    return coefficients.stream().filter(one -> one.follows(kind)).toList();
  }

  /** The share of a heater's heat that enters each node. */
  public Map<String, Double> heatedBy(int heater) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Coefficient one : coefficients) {
      if (one.part() instanceof Inflow inflow
          && inflow.forcing().equals(new Forcing.HeatOf(heater))) {
        inflow.shares().forEach((node, share) -> shares.put(node, share * one.value()));
      }
    }
    return shares;
  }

  /** The windows of the clock in which it has gains. */
  public List<Forcing.OnTheClock> windows() {
    return parts(Inflow.class)
        .map(Inflow::forcing)
        .filter(Forcing.OnTheClock.class::isInstance)
        .map(Forcing.OnTheClock.class::cast)
        .distinct()
        .toList();
  }

  boolean hasSteadyGain() {
    return !inflows(Forcing.Unvarying.class).isEmpty();
  }

  /** The links and gains in a line, such as "room-envelope, envelope-outdoor". */
  public String describe() {
    return String.join(", ", parts(HeatPath.class).map(one -> one.from() + "-" + one.to()).toList())
        + (hasSteadyGain() ? ", steady gain" : "")
        + (windows().isEmpty() ? "" : ", gains by the clock");
  }

  double[] point() {
    return free().stream().mapToDouble(one -> one.coordinateOf(one.value())).toArray();
  }

  /** The same parts at another point. The fitted shares of a heater's heat sum to 1. */
  Network at(double[] point) {
    List<Coefficient> moved = new ArrayList<>();
    Map<Forcing, Double> sums = new HashMap<>();
    int next = 0;
    for (Coefficient one : coefficients) {
      Coefficient there = one.free() ? one.at(point[next++]) : one;
      moved.add(there);
      if (isShare(there)) {
        sums.merge(((Inflow) there.part()).forcing(), there.value(), Double::sum);
      }
    }
    moved.replaceAll(
        one ->
            isShare(one)
                ? one.withValue(
                    one.value() / sums.getOrDefault(((Inflow) one.part()).forcing(), 1.0))
                : one);
    return new Network(zones, moved, groundCelsius);
  }

  private static boolean isShare(Coefficient one) {
    return one.free() && one.follows(Forcing.HeatOf.class);
  }

  Network with(List<Coefficient> more) {
    return new Network(
        zones, Stream.concat(coefficients.stream(), more.stream()).toList(), groundCelsius);
  }

  Network without(Predicate<Coefficient> dropped) {
    return new Network(
        zones, coefficients.stream().filter(dropped.negate()).toList(), groundCelsius);
  }
}
