package org.thermohedge.control.equipment;

import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Input;
import org.thermohedge.building.PowerCurve;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Band;
import org.thermohedge.control.program.Program;

/**
 * The water between an input and its node. It reports the flow temperature, and keeps it within its
 * limit:
 *
 * <pre>
 * node[t] + heat[t] / conductance ≤ the hottest flow
 * </pre>
 *
 * and the reverse for a cooler. An input whose least level would pass the limit stays off.
 */
final class WaterCircuit implements Equipment {

  /** From this share of what the limit allows, an input counts as held by it. */
  private static final double NEAR_THE_LIMIT = 0.98;

  private final ThermalModel model;
  private final int index;
  private final Input input;
  private final Emitter emitter;

  /** The zone of the tank that is its node, or −1. */
  private final int tank;

  WaterCircuit(ThermalModel model, int index, Emitter emitter) {
    this.model = model;
    this.index = index;
    this.emitter = emitter;
    input = model.inputs().get(index);
    double[] shares = model.zoneTemperatures(emitter.node());
    tank =
        IntStream.range(0, shares.length)
            .filter(zone -> model.isTank(zone) && shares[zone] > 0.5)
            .findFirst()
            .orElse(-1);
  }

  /** Only the present step's node is known. A plan has rows for the later ones. */
  @Override
  public void restrict(InputRange[] ranges, Circumstances circumstances, int stepsAhead) {
    if (stepsAhead == 0) {
      limit(ranges, emitter.nodeCelsius(circumstances.state()));
    }
  }

  private void limit(InputRange[] ranges, double nodeCelsius) {
    InputRange range = ranges[index];
    double most =
        Math.max(
            input.min(), emitter.kwAt(emitter.limitCelsius(), nodeCelsius) / input.kwPerUnit());
    // A plan that ends on the limit may lie a solver's rounding beyond it.
    boolean able = most >= range.least() * (1 - 1e-6);
    ranges[index] =
        able
            ? range.withMost(Math.max(range.least(), Math.min(range.most(), most)))
            : range.withLeast(0).withMost(0);
  }

  @Override
  public Planner planner(Program program) {
    return new Planner() {
      /**
       * Heat that the input has to give could take its node past the limit, so the later rows get a
       * slack.
       */
      private boolean forced;

      @Override
      public void prepare(PlanStage stage) {
        forced |= stage.ranges()[index].mustRun();
        if (stage.step() > 0 && Double.isFinite(emitter.limitCelsius())) {
          Circumstances circumstances = stage.circumstances();
          double steadyCelsius =
              tank < 0
                  ? emitter.nodeCelsius(circumstances.state())
                  : easiestLimit(circumstances.comfort().get(tank));
          Optional<NodePath.Affine> node =
              stage.ranges()[index].mustRun() ? Optional.empty() : node(stage);
          if (node.isEmpty()) {
            limit(stage.ranges(), steadyCelsius);
          } else if (isBeyondLimit(node.get())) {
            limit(stage.ranges(), node.get().expectedCelsius());
          }
        }
      }

      @Override
      public void add(PlanStage stage) {
        if (stage.step() > 0) {
          node(stage).ifPresent(node -> add(stage, node));
        }
      }

      private void add(PlanStage stage, NodePath.Affine node) {
        if (Double.isFinite(emitter.limitCelsius())
            && !isBeyondLimit(node)
            && !stage.ranges()[index].mustRun()) {
          int sign = emitter.direction();
          Program.Constraint flow =
              program
                  .atMost(sign * (emitter.limitCelsius() - node.constantCelsius()))
                  .add(node.terms(), sign)
                  .add(stage.move(index), input.kwPerUnit() / emitter.kwPerKelvin());
          if (forced) {
            flow.add(
                stage.breach(program, Double.POSITIVE_INFINITY),
                -1 / (emitter.kwPerKelvin() * stage.hours()));
          }
        }
        priceWarmth(program, stage, node);
      }
    };
  }

  private double easiestLimit(Band band) {
    return emitter.cools() ? band.max() : band.min();
  }

  /** A backup heater may take a tank past this input's limit, so its heat is left out. */
  private Optional<NodePath.Affine> node(PlanStage stage) {
    return stage.node(
        index, emitter, other -> other == index || tank < 0 || !model.serves(other, tank));
  }

  private boolean isBeyondLimit(NodePath.Affine node) {
    return emitter.direction() * (node.expectedCelsius() - emitter.limitCelsius()) > 1e-6;
  }

  /**
   * The pieces are for one temperature of the node. This adds the first-order cost of a warmer one.
   * For a tank the load at which that is taken is its draw, since all that is drawn has to be put
   * back at the tank's temperature.
   */
  private void priceWarmth(Program program, PlanStage stage, NodePath.Affine node) {
    if (!input.datasheet().copFollowsFlow()) {
      return;
    }
    Circumstances circumstances = stage.circumstances();
    double usual =
        tank < 0
            ? node.expectedValue().getAsDouble()
            : circumstances.weather().drawsKw().get(tank - model.rooms().size())
                / input.kwPerUnit();
    double kwPerKelvin =
        input
            .power(circumstances.outdoorCelsius(), circumstances.state())
            .kwPerNodeKelvin(Math.min(usual, stage.ranges()[index].most()));
    double price = Math.max(0, circumstances.rates().costFor(input)) * stage.hours() * kwPerKelvin;
    program.addCost(node.terms(), price);
    program.addConstant(
        price * (node.constantCelsius() - emitter.nodeCelsius(circumstances.state())));
  }

  @Override
  public Equipment run(Operation step) {
    PowerCurve curve =
        input.power(step.circumstances().outdoorCelsius(), step.circumstances().state());
    step.report(Detail.FLOW.of(input.name()), curve.flowCelsius(step.move()[index]));

    if (Double.isFinite(emitter.limitCelsius())) {
      double value = step.move()[index];
      double next =
          value > 0
              ? value / NEAR_THE_LIMIT
              : input.minWhenOnAt(step.circumstances().outdoorCelsius());
      boolean limited =
          emitter.direction() * (curve.flowCelsius(next) - emitter.limitCelsius()) >= 0;
      step.report(Detail.AT_FLOW_LIMIT.of(input.name()), limited ? 1 : 0);
    }
    return this;
  }
}
