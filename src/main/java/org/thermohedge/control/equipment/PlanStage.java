package org.thermohedge.control.equipment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Input;
import org.thermohedge.control.program.LinearSum;
import org.thermohedge.control.program.Program;

/** One step of a plan, or one block of its tail, while the equipment writes itself into it. */
public final class PlanStage {
  /** How exactly a stage treats on and off. */
  public enum Resolution {
    /** A step whose switches are whole. */
    DECIDED,
    /** A step whose switches may lie between 0 and 1. */
    RELAXED,
    /** Several steps as one, in which an input may run for a share of the time. */
    BLOCK
  }

  /**
   * A limit that cannot always be kept costs this many times the price of a kWh, or of 1, for each
   * kWh beyond it.
   */
  private static final double BREACH_PRICE = 100;

  private final Circumstances circumstances;
  private final int step;
  private final double hours;
  private final Resolution resolution;
  private final int firstMove;
  private final InputRange[] ranges;
  private final NodePath nodes;
  private final LinearSum electricKw = new LinearSum();
  private final Map<Input, LinearSum> fuelsKw = new LinkedHashMap<>();
  private final Map<String, ToDoubleFunction<double[]>> setPoints = new LinkedHashMap<>();
  private final Map<Integer, LinearSum> keptOn = new HashMap<>();
  private final LinearSum penalties = new LinearSum();
  private double mostElectricKw;
  private double mostSupplyKw;

  /**
   * A stage that starts {@code step} steps from now, and whose moves are the variables from {@code
   * firstMove} on.
   */
  public PlanStage(
      Circumstances circumstances,
      int step,
      double hours,
      Resolution resolution,
      int firstMove,
      InputRange[] ranges,
      NodePath nodes) {
    this.nodes = nodes;
    this.circumstances = circumstances;
    this.step = step;
    this.hours = hours;
    this.resolution = resolution;
    this.firstMove = firstMove;
    this.ranges = ranges;
  }

  public Circumstances circumstances() {
    return circumstances;
  }

  int step() {
    return step;
  }

  public double hours() {
    return hours;
  }

  public boolean isBlock() {
    return resolution == Resolution.BLOCK;
  }

  /** Whether its switches are whole. */
  public boolean decided() {
    return resolution == Resolution.DECIDED;
  }

  /** The variable of an input's value. */
  public int move(int input) {
    return firstMove + input;
  }

  public InputRange[] ranges() {
    return ranges;
  }

  /**
   * The temperature of an input's node at the stage's start; empty where the plan does not follow
   * it.
   */
  Optional<NodePath.Affine> node(int input, Emitter emitter, IntPredicate counted) {
    return isBlock() ? Optional.empty() : nodes.at(step, input, emitter, counted);
  }

  /** Adds electric power, which is never above {@code mostKw}. */
  void draw(LinearSum kw, double mostKw) {
    electricKw.add(kw, 1);
    mostElectricKw += mostKw;
  }

  /**
   * Says, while the stage is prepared, that a piece can feed in so much. It draws that as power
   * below 0.
   */
  void supply(double mostKw) {
    mostSupplyKw += mostKw;
  }

  double mostSupplyKw() {
    return mostSupplyKw;
  }

  /** The most that the site could export. It is below 0 where it has to import. */
  public double mostSurplusKw() {
    return mostSupplyKw - circumstances.rates().idleKw();
  }

  /** Adds a variable for the kWh by which a limit is missed, at a price that no bill has. */
  int breach(Program program, double mostKwh) {
    double price = BREACH_PRICE * Math.max(1, Math.abs(circumstances.rates().importCost()));
    int kwh = program.add(price, 0, mostKwh);
    penalties.add(kwh, price);
    return kwh;
  }

  /** The cost of its breaches. */
  public LinearSum penalties() {
    return penalties;
  }

  /** Adds the power of an input, as electricity or as its own fuel. */
  void buy(Input input, LinearSum kw, double mostKw) {
    if (input.datasheet().fuel() == null) {
      draw(kw, mostKw);
    } else {
      fuelsKw.computeIfAbsent(input, key -> new LinearSum()).add(kw, 1);
    }
  }

  public LinearSum electricKw() {
    return electricKw;
  }

  public double mostElectricKw() {
    return mostElectricKw;
  }

  public Map<Input, LinearSum> fuelsKw() {
    return fuelsKw;
  }

  /**
   * By name, what a solution asks of equipment that is no input; NaN leaves it to its own rule. It
   * comes back in {@link Operation#setPoint}.
   */
  public Map<String, ToDoubleFunction<double[]>> setPoints() {
    return setPoints;
  }

  /** A sum that is 1 if an input's shortest run keeps it on in this step, and else 0. */
  LinearSum keptOn(int input) {
    return keptOn.computeIfAbsent(input, key -> new LinearSum());
  }
}
