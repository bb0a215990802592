package org.thermohedge.scenario.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.ScheduledGain;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.building.identification.Coefficient;
import org.thermohedge.building.identification.Forcing;
import org.thermohedge.building.identification.Network;
import org.thermohedge.building.identification.NetworkPart;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;
import org.thermohedge.building.identification.NetworkPart.Inflow;
import org.thermohedge.building.identification.supply.PowerLaw;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Spelling;
import org.thermohedge.scenario.DocumentKind;

/**
 * A user's RC network as the prior of a fit. Its tanks stay as they are, since no log has their
 * draws.
 *
 * @hidden
 */
public final class PriorModel {
  /**
   * An input that reaches the rooms.
   *
   * @param zones those that it serves
   * @param shares of its heat, by node
   * @param pump its data sheet, if it has a COP by flow
   * @hidden
   */
  public record PriorInput(
      String name,
      boolean cools,
      double kwPerUnit,
      List<String> zones,
      Map<String, Double> shares,
      Optional<PowerLaw> pump) {}

  private final Path file;
  private final DocumentNode root;
  private final ThermalModel model;
  private final List<String> tanks;

  private PriorModel(Path file, DocumentNode root) {
    this.file = file;
    this.root = root;
    model = ModelFile.read(root, OptionalInt.empty());
    if (!root.get("nodes").isPresent()) {
      throw root.refuse(
          "holds matrices, and only an RC network can be calibrated. Write one, or leave out --model.");
    }
    tanks = root.get("tanks").isPresent() ? names(root.get("tanks")) : List.of();
  }

  public static PriorModel read(Path file) {
    return new PriorModel(file, DocumentKind.MODEL.read(file));
  }

  private static List<String> names(DocumentNode list) {
    return list.items().stream().map(ModelParts::name).toList();
  }

  public Path file() {
    return file;
  }

  DocumentNode root() {
    return root;
  }

  public double floorArea() {
    return model.floorArea();
  }

  /** The rooms. */
  public List<String> zones() {
    return names(root.get("zones"));
  }

  public List<PriorInput> inputs() {
    List<DocumentNode> items = root.get("inputs").items();
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> {
              boolean cools = items.get(i).get("cools").isPresent();
              return new PriorInput(
                  model.inputs().get(i).name(),
                  cools,
                  model.inputs().get(i).kwPerUnit(),
                  zones().stream()
                      .filter(zone -> model.serves(i, model.zones().indexOf(zone)))
                      .toList(),
                  shares(items.get(i).get(cools ? "cools" : "heats")),
                  Optional.ofNullable(model.inputs().get(i).datasheet().emitter())
                      .map(Emitter::cop)
                      .map(cop -> PowerLaw.of(cop, model.inputs().get(i).datasheet().runningKw())));
            })
        .filter(input -> !input.shares().isEmpty())
        .toList();
  }

  public boolean heatsOnlyTanks(String input) {
    return model.inputs().stream().anyMatch(one -> one.name().equals(input))
        && inputs().stream().noneMatch(one -> one.name().equals(input));
  }

  /** Refuses a name that the model lacks. */
  public PriorInput input(String name) {
    return inputs().stream()
        .filter(input -> input.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                root.get("inputs")
                    .refuse(
                        "lacks \""
                            + name
                            + "\", which the log has. "
                            + Spelling.hint(
                                name, inputs().stream().map(PriorInput::name).toList())));
  }

  /** One node's name, or shares by node; without the tanks. */
  private Map<String, Double> shares(DocumentNode node) {
    Map<String, Double> shares = new LinkedHashMap<>();
    if (node.isMapping()) {
      node.keys().forEach(name -> shares.put(name, node.get(name).number()));
    } else {
      shares.put(ModelParts.name(node), 1.0);
    }
    tanks.forEach(shares::remove);
    return shares;
  }

  private List<ScheduledGain> scheduledGains() {
    return ScheduledGainKeys.read(ModelNetwork.SCHEDULED_GAINS.at(root), model.states());
  }

  /**
   * Refuses a log on whose clock its scheduled gains cannot be placed.
   *
   * @param inUtc whether the log's only clock is UTC
   */
  public void checkClock(boolean dated, boolean inUtc) {
    if (scheduledGains().stream().anyMatch(gain -> !dated || gain.inUtc() != inUtc)) {
      throw ModelNetwork.SCHEDULED_GAINS
          .at(root)
          .refuse(
              inUtc
                  ? "follows the local clock, but the log is in UTC. Set --timezone to the building's."
                  : "cannot be placed on this log's clock. Remove it, and the fit finds the gains anew.");
    }
  }

  /** All that the file gives a size, in its order. */
  List<Coefficient> coefficients() {
    List<Coefficient> all = new ArrayList<>();
    for (DocumentNode node : root.get("nodes").items()) {
      all.add(
          Coefficient.believed(
              new HeatStore(ModelParts.name(node.get("name"))), node.get("capacity").number()));
    }
    Map<NetworkPart, Double> links = new LinkedHashMap<>();
    for (DocumentNode link : root.get("links").items()) {
      List<String> ends = names(link.get("between"));
      int first = model.states().contains(ends.get(0)) ? 0 : 1;
      links.merge(
          new HeatPath(ends.get(first), ends.get(1 - first)),
          link.get("conductance").number(),
          Double::sum);
    }
    links.forEach((link, kwPerK) -> all.add(Coefficient.believed(link, kwPerK)));
    DocumentNode solar = root.get("solar");
    solar
        .keys()
        .forEach(
            node ->
                all.add(
                    Coefficient.believed(
                        new Inflow(Forcing.SUNSHINE, node), solar.get(node).number())));
    DocumentNode steady = root.get("steady_gains");
    steady
        .keys()
        .forEach(
            node ->
                all.add(
                    Coefficient.believedSigned(
                        new Inflow(Forcing.STEADY, node), steady.get(node).number())));
    for (ScheduledGain gain : scheduledGains()) {
      Forcing window = new Forcing.OnTheClock(gain.window());
      gain.kwByNode()
          .forEach((node, kw) -> all.add(Coefficient.believedSigned(new Inflow(window, node), kw)));
    }
    return all;
  }

  /**
   * The network to start from.
   *
   * @param heaters the names of the inputs that the log has, in its order
   * @param sunlit whether the log has sunshine; if not, the apertures stay
   * @param gains the log's column of the scenario's gains, in W/m²
   */
  public Network network(
      List<String> heaters,
      boolean sunlit,
      Optional<Forcing.OtherColumn> gains,
      OptionalDouble groundCelsius) {
    List<Coefficient> all = new ArrayList<>(coefficients());
    all.removeIf(
        one -> touchesTank(one.part()) || (!sunlit && one.follows(Forcing.Sunlight.class)));
    if (groundCelsius.isEmpty()
        && all.stream()
            .anyMatch(
                one -> one.part() instanceof HeatPath link && link.to().equals(RcNetwork.GROUND))) {
      throw root.get("links")
          .refuse(
              "has a link to the ground, so the fit needs its temperature. Set --ground, in °C.");
    }
    for (int i = 0; i < heaters.size(); i++) {
      all.add(
          Coefficient.fixed(new Inflow(new Forcing.HeatOf(i), input(heaters.get(i)).shares()), 1));
    }
    if (gains.isPresent() && root.get("gains").isPresent()) {
      all.add(
          Coefficient.fixed(
              new Inflow(gains.get(), shares(root.get("gains"))), floorArea() / 1000));
    }
    return new Network(zones(), all, groundCelsius.orElse(0));
  }

  private boolean touchesTank(NetworkPart part) {
    if (part instanceof HeatPath link) {
      return tanks.contains(link.from()) || tanks.contains(link.to());
    }
    return tanks.contains(part instanceof HeatStore store ? store.node() : ((Inflow) part).node());
  }
}
