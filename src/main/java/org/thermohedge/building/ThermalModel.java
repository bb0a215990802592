package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An immutable building, s[t+1] = Φ s[t] + Γu u[t] + Γw w[t] + Γv v[t].
 *
 * <p>s is the state in °C, u the inputs, w the forecast {@link Conditions}, and v the actual
 * outdoor temperature less its forecast. The zones are the states in which comfort is judged.
 */
@API(status = STABLE)
public final class ThermalModel {
  /** A response this small beside the largest one is rounding. */
  private static final double ROUNDING = 1e-12;

  /** The share of its strongest first effect from which an input counts as being in a zone. */
  private static final double SERVED_SHARE = 0.7;

  private static final int MINUTES_PER_DAY = 1440;

  private final Dynamics dynamics;
  private final double floorArea;
  private final List<String> states;
  private final List<String> zones;
  private final List<Input> inputs;
  private final int[] zoneStates;
  private final SimpleMatrix selection;
  private final SimpleMatrix steadyGain;
  private final List<Set<String>> servedZones;

  /** Set once, on a copy that nobody has seen yet. */
  private @Nullable FitRecord fit;

  /**
   * A model from its matrices.
   *
   * @param zones some of the states
   * @param servedZones by the name of an input, the zones that it is meant for. One that is left
   *     out serves the zones that it affects first and most.
   */
  @API(status = INTERNAL)
  public ThermalModel(
      Dynamics dynamics,
      double floorArea,
      List<String> states,
      List<String> zones,
      List<Input> inputs,
      Map<String, Set<String>> servedZones) {
    if (states.size() != dynamics.phi.getNumRows()
        || inputs.size() != dynamics.gammaU.getNumCols()
        || !states.containsAll(zones)) {
      throw new IllegalArgumentException("The states, zones and inputs do not fit the matrices");
    }
    this.dynamics = dynamics;
    this.floorArea = floorArea;
    this.states = List.copyOf(states);
    this.zones = List.copyOf(zones);
    this.inputs = List.copyOf(inputs);
    this.zoneStates = zones.stream().mapToInt(states::indexOf).toArray();
    this.selection = new SimpleMatrix(zones.size(), states.size());
    for (int z = 0; z < zones.size(); z++) {
      selection.set(z, zoneStates[z], 1);
    }
    this.steadyGain =
        selection.mult(dynamics.settles() ? dynamics.settled(dynamics.gammaU) : riseInADay());
    this.servedZones =
        IntStream.range(0, inputs.size())
            .mapToObj(
                i -> {
                  Set<String> given = servedZones.get(inputs.get(i).name());
                  return given == null ? firstAffectedBy(i) : Set.copyOf(given);
                })
            .toList();
  }

  private SimpleMatrix riseInADay() {
    SimpleMatrix rise = dynamics.gammaU;
    for (int t = 1; t < MINUTES_PER_DAY / stepMinutes(); t++) {
      rise = dynamics.phi.mult(rise).plus(dynamics.gammaU);
    }
    return rise;
  }

  private Set<String> firstAffectedBy(int input) {
    SimpleMatrix pulse = dynamics.gammaU.getColumn(input);
    for (int t = 0; t < states.size(); t++) {
      SimpleMatrix effect = selection.mult(pulse);
      double least = SERVED_SHARE * effect.elementMaxAbs();
      if (least > 0) {
        return Set.copyOf(
            IntStream.range(0, zones.size())
                .filter(z -> Math.abs(effect.get(z)) >= least)
                .mapToObj(zones::get)
                .toList());
      }
      pulse = dynamics.phi.mult(pulse);
    }
    return Set.of();
  }

  /** The length of a step. */
  public int stepMinutes() {
    return dynamics.stepMinutes;
  }

  /** In m². */
  public double floorArea() {
    return floorArea;
  }

  /** The names of the entries of a state. */
  public List<String> states() {
    return states;
  }

  /** The names of the states in which comfort is judged. */
  public List<String> zones() {
    return zones;
  }

  /** The zones that people are in. They come first. */
  @API(status = INTERNAL)
  public List<String> rooms() {
    return zones.subList(0, zones.size() - dynamics.gammaDraws.size());
  }

  /** The other zones: stores with limits of their own, such as hot water. */
  @API(status = INTERNAL)
  public List<String> tanks() {
    return zones.subList(rooms().size(), zones.size());
  }

  /** Whether the zone at an index is a tank. */
  @API(status = INTERNAL)
  public boolean isTank(int zone) {
    return zone >= rooms().size();
  }

  /**
   * The share of its capacity that a move asks of an input's machine. One with no capacity is full.
   */
  @API(status = INTERNAL)
  public double machineLoad(int input, double[] move, double outdoorCelsius) {
    double load = inputs.get(input).maxAt(outdoorCelsius) > 0 ? 0 : 1;
    for (int i = 0; i < move.length; i++) {
      if (move[i] > 0 && inputs.get(i).sharesMachineWith(inputs.get(input))) {
        double most = inputs.get(i).machineMaxAt(outdoorCelsius);
        load += most > 0 ? move[i] / most : 0;
      }
    }
    return load;
  }

  /** The steps in which the slowest mode falls to 1/e; infinite if it never does. */
  @API(status = INTERNAL)
  public double slowestTimeConstantSteps() {
    return dynamics.settles() ? -1 / Math.log(dynamics.spectralRadius) : Double.POSITIVE_INFINITY;
  }

  /** The entries of a move. */
  public List<Input> inputs() {
    return inputs;
  }

  /** Whether this disturbance has any effect. */
  @API(status = INTERNAL)
  public boolean uses(Disturbance disturbance) {
    return dynamics.column(disturbance).elementMaxAbs() > 0;
  }

  /** Whether it has gains of its own that follow the clock. */
  @API(status = INTERNAL)
  public boolean followsClock() {
    return !dynamics.scheduled.isEmpty();
  }

  /** What it knows of the log that it was fitted to, if it was. */
  @API(status = INTERNAL)
  public Optional<FitRecord> fit() {
    return Optional.ofNullable(fit);
  }

  /** The same building, as the result of this fit. */
  @API(status = INTERNAL)
  public ThermalModel fittedAs(FitRecord record) {
    ThermalModel copy = coarser(1);
    copy.fit = record;
    return copy;
  }

  /** The state one step later. */
  public double[] advance(double[] state, double[] move, Conditions actual) {
    double[] next = dynamics.forcing(move, actual);
    Dynamics.addProduct(next, dynamics.phi, state);
    return next;
  }

  /** Φ s + Γu u: the part of the next state that is due to this state and this move. */
  @API(status = INTERNAL)
  public double[] respond(double[] state, double[] move) {
    double[] next = new double[states.size()];
    Dynamics.addProduct(next, dynamics.phi, state);
    Dynamics.addProduct(next, dynamics.gammaU, move);
    return next;
  }

  /** The same building at a step of so many of these, over which moves and conditions hold. */
  @API(status = INTERNAL)
  public ThermalModel coarser(int steps) {
    Map<String, Set<String>> served = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      served.put(inputs.get(i).name(), servedZones.get(i));
    }
    return new ThermalModel(dynamics.over(steps), floorArea, states, zones, inputs, served);
  }

  /** The zones' entries of a state. */
  public double[] zoneTemperatures(double[] state) {
    double[] temperatures = new double[zoneStates.length];
    for (int z = 0; z < temperatures.length; z++) {
      temperatures[z] = state[zoneStates[z]];
    }
    return temperatures;
  }

  /**
   * Row t·zones + z, column j·inputs + i: kelvin in zone z at the end of step t for each unit of
   * input i in step j.
   */
  public double[][] inputResponse(int horizon) {
    return response(dynamics.gammaU, horizon);
  }

  /**
   * Row t·zones + z, column j: kelvin in zone z at the end of step t for each kelvin of forecast
   * error in step j.
   */
  public double[][] errorResponse(int horizon) {
    return response(dynamics.gammaV, horizon);
  }

  private double[][] response(SimpleMatrix gamma, int horizon) {
    int width = gamma.getNumCols();
    double[][] response = new double[horizon * zones.size()][horizon * width];
    SimpleMatrix pulse = gamma;
    for (int lag = 0; lag < horizon; lag++) {
      for (int i = 0; i < width; i++) {
        double noise = ROUNDING * pulse.getColumn(i).elementMaxAbs();
        for (int z = 0; z < zones.size(); z++) {
          double effect = pulse.get(zoneStates[z], i);
          for (int j = 0; j + lag < horizon && Math.abs(effect) > noise; j++) {
            response[(j + lag) * zones.size() + z][j * width + i] = effect;
          }
        }
      }
      pulse = dynamics.phi.mult(pulse);
    }
    return response;
  }

  /**
   * The steady state that holds the zones at their targets, however large the inputs have to be.
   *
   * <p>A zone floats if its target is NaN or no input serves it. One that the inputs cannot bring
   * to its target, as a heater cannot in a heat wave, is put there, and the rest settles around it.
   * A model with no steady state has all its other states at the mean of the targets.
   */
  @API(status = INTERNAL)
  public double[] steadyState(double[] zoneTargets, Conditions conditions) {
    return new SteadyState(this, conditions).holding(zoneTargets);
  }

  /** The move that comes nearest to holding that steady state. */
  @API(status = INTERNAL)
  public double[] holdingMove(double[] zoneTargets, Conditions conditions) {
    return new SteadyState(this, conditions).move(zoneTargets);
  }

  /**
   * By lag and input: the kelvin in a weighted sum of the states, that many steps after the end of
   * a step with one unit.
   */
  @API(status = INTERNAL)
  public double[][] pulseResponse(double[] weights, int lags) {
    double[][] response = new double[lags][];
    SimpleMatrix seen = new SimpleMatrix(weights).transpose();
    for (int lag = 0; lag < lags; lag++) {
      response[lag] = seen.mult(dynamics.gammaU).getDDRM().getData();
      seen = seen.mult(dynamics.phi);
    }
    return response;
  }

  /**
   * Zones × inputs: the lasting change in kelvin for each unit of input, negative for cooling. In a
   * model with no steady state, it is the change after a day.
   */
  @API(status = INTERNAL)
  public double[][] steadyGain() {
    return steadyGain.toArray2();
  }

  /** Whether an input is meant for a zone, and does not merely leak into it from next door. */
  @API(status = INTERNAL)
  public boolean serves(int input, int zone) {
    return servedZones.get(input).contains(zones.get(zone));
  }

  /** The pairs {heater, cooler} that serve the same zone. */
  @API(status = INTERNAL)
  public List<int[]> opposedInputs() {
    List<int[]> pairs = new ArrayList<>();
    for (int heater = 0; heater < inputs.size(); heater++) {
      for (int cooler = 0; cooler < inputs.size(); cooler++) {
        if (opposed(heater, cooler)) {
          pairs.add(new int[] {heater, cooler});
        }
      }
    }
    return pairs;
  }

  private boolean opposed(int heater, int cooler) {
    return IntStream.range(0, zones.size())
        .filter(z -> steadyGain.get(z, heater) > 0 && steadyGain.get(z, cooler) < 0)
        .anyMatch(z -> serves(heater, z) && serves(cooler, z));
  }

  /** Sentences on the ways in which this model does not behave like a building. */
  @API(status = INTERNAL)
  public List<String> warnings() {
    return Plausibility.warningsOn(this);
  }

  /** A sentence on why its numbers may be in other units than ours, if there is a reason. */
  @API(status = INTERNAL)
  public Optional<String> unitWarning() {
    return Plausibility.wrongScale(this);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  /** C, such that C s is the zone temperatures. */
  SimpleMatrix selection() {
    return selection;
  }
}
