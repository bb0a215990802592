package org.thermohedge.plant.fmu;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.plant.fmu.FmiCall.Verb;
import org.thermohedge.plant.wiring.OpenPlants;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.Wiring;

/** One instance of an FMU. A step is one request to its process, however many parts it has. */
public final class FmuSimulator implements Simulator {
  /**
   * How an FMU is run.
   *
   * @param startValues parameters and inputs by name, as text
   * @param warmUp the values of the inputs that take the weather, in each step before the period
   * @param timeLimit for each step
   */
  public record Experiment(
      FmuClock clock,
      Map<String, String> startValues,
      List<Map<String, Double>> warmUp,
      Duration timeLimit) {}

  private final Fmu fmu;
  private final Experiment experiment;
  private final FmuClock clock;
  private final List<String> readAtEnd;
  private @Nullable FmuProcess process;
  private boolean closed;
  private volatile boolean idle;
  private long nowSeconds;

  public FmuSimulator(Fmu fmu, Wiring wiring, Experiment experiment) {
    this.fmu = fmu;
    this.experiment = experiment;
    clock = experiment.clock;
    readAtEnd = wiring.readAtEnd();
    nowSeconds = clock.beginSeconds();
  }

  @Override
  public Map<String, Double> start() {
    FmuProcess host = process();
    host.load(experiment.timeLimit);
    ModelDescription model = fmu.description();
    List<FmiCall> request = new ArrayList<>();
    request.add(FmiCall.of(Verb.INSTANTIATE, model.identifier(), model.token(), host.resources()));
    request.addAll(startValues(Port.Access.AT_START));
    request.add(FmiCall.of(Verb.ENTER_INITIALIZATION, nowSeconds, clock.stopSeconds()));
    request.addAll(startValues(Port.Access.EVERY_STEP));
    request.add(FmiCall.of(Verb.EXIT_INITIALIZATION));
    readAtEnd.forEach(name -> request.add(get(name)));
    Map<String, Double> zones = named(readAtEnd, ask(request, "while it started"), 0);
    for (int left = experiment.warmUp.size(); left > 0; left--) {
      Map<String, Double> weather = experiment.warmUp.get(experiment.warmUp.size() - left);
      long untilSeconds = clock.startSeconds() - (left - 1) * clock.stepSeconds();
      zones = runUntil(untilSeconds, weather, List.of(), "warm-up step").atEnd();
    }
    return zones;
  }

  @Override
  public Readout step(Map<String, Double> values, List<String> averaged) {
    return runUntil(nowSeconds + clock.stepSeconds(), values, averaged, "step");
  }

  private Readout runUntil(
      long untilSeconds, Map<String, Double> values, List<String> averaged, String what) {
    List<FmiCall> request = new ArrayList<>();
    values.forEach((name, value) -> request.add(set(name, value)));
    request.addAll(activations(values.keySet()));
    double partSeconds = clock.partSeconds();
    int parts = (int) Math.round((untilSeconds - nowSeconds) / partSeconds);
    for (int part = 0; part < parts; part++) {
      request.add(FmiCall.of(Verb.STEP, nowSeconds + part * partSeconds, partSeconds));
      averaged.forEach(name -> request.add(get(name)));
      readAtEnd.forEach(name -> request.add(get(name)));
    }
    double[] got = ask(request, "in the " + what + " from " + nowSeconds + " s on its own clock");
    nowSeconds = untilSeconds;

    Map<String, Double> means = new HashMap<>();
    List<Map<String, Double>> path = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int first = part * (averaged.size() + readAtEnd.size());
      named(averaged, got, first).forEach((name, value) -> means.merge(name, value, Double::sum));
      path.add(named(readAtEnd, got, first + averaged.size()));
    }
    means.replaceAll((name, sum) -> sum / parts);
    return new Readout(path, means);
  }

  /**
   * Puts the inputs that are sent in force, and from the period's start those that keep one value.
   */
  private List<FmiCall> activations(Set<String> sent) {
    Set<String> held =
        nowSeconds < clock.startSeconds() ? Set.of() : experiment.startValues.keySet();
    return Stream.concat(sent.stream(), held.stream())
        .flatMap(name -> fmu.description().activator(name).stream())
        .filter(name -> !sent.contains(name) && !experiment.startValues.containsKey(name))
        .map(name -> set(name, 1))
        .toList();
  }

  @Override
  public synchronized void close() {
    if (process != null && !closed) {
      if (idle) {
        process.terminate();
      }
      process.close();
    }
    closed = true;
  }

  private synchronized FmuProcess process() {
    if (closed) {
      throw OpenPlants.interrupted();
    }
    if (process == null) {
      process = FmuProcess.launch(fmu);
    }
    return process;
  }

  private double[] ask(List<FmiCall> request, String when) {
    // Before the process is taken, so that a close from another thread never talks to it as well.
    idle = false;
    double[] got = process().ask(request, when, experiment.timeLimit);
    idle = true;
    return got;
  }

  private static Map<String, Double> named(List<String> names, double[] got, int first) {
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), got[first + i]);
    }
    return values;
  }

  private List<FmiCall> startValues(Port.Access access) {
    return experiment.startValues.entrySet().stream()
        .filter(entry -> variable(entry.getKey()).port().access() == access)
        .map(entry -> set(entry.getKey(), entry.getValue()))
        .toList();
  }

  private FmiCall set(String name, Object value) {
    return FmiCall.of(Verb.SET, variable(name).type(), variable(name).reference(), value);
  }

  private FmiCall get(String name) {
    return FmiCall.of(Verb.GET, variable(name).type(), variable(name).reference());
  }

  private FmuVariable variable(String name) {
    return Objects.requireNonNull(fmu.description().variables().get(name));
  }
}
