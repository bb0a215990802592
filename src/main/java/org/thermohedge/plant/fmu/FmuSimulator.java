package org.thermohedge.plant.fmu;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermohedge.plant.fmu.FmiCall.Verb;
import org.thermohedge.plant.wiring.OpenPlants;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.time.TimeGrid;

/** One instance of an FMU. A step is one request to its process, however many parts it has. */
public final class FmuSimulator implements Simulator {
  /**
   * How an FMU is run.
   *
   * @param startSeconds the period's start on the FMU's clock
   * @param parts the communication steps in each of the period's steps
   * @param startValues parameters and inputs by name, as text
   * @param timeLimit for each of the period's steps
   */
  public record Experiment(
      long startSeconds,
      TimeGrid period,
      int parts,
      Map<String, String> startValues,
      Duration timeLimit) {}

  private final Fmu fmu;
  private final Experiment experiment;
  private final List<String> readAtEnd;
  private final List<String> averaged;
  private @Nullable FmuProcess process;
  private boolean closed;
  private volatile boolean idle;
  private long nowSeconds;

  public FmuSimulator(Fmu fmu, Wiring wiring, Experiment experiment) {
    this.fmu = fmu;
    this.experiment = experiment;
    readAtEnd = wiring.readAtEnd();
    averaged = wiring.averaged();
    nowSeconds = experiment.startSeconds;
  }

  @Override
  public Map<String, Double> start() {
    FmuProcess host = process();
    host.load(experiment.timeLimit);
    ModelDescription model = fmu.description();
    List<FmiCall> request = new ArrayList<>();
    request.add(FmiCall.of(Verb.INSTANTIATE, model.identifier(), model.token(), host.resources()));
    request.addAll(startValues(Port.Access.AT_START));
    long stopSeconds = nowSeconds + experiment.period.count() * stepSeconds();
    request.add(FmiCall.of(Verb.ENTER_INITIALIZATION, nowSeconds, stopSeconds));
    request.addAll(startValues(Port.Access.EVERY_STEP));
    request.add(FmiCall.of(Verb.EXIT_INITIALIZATION));
    readAtEnd.forEach(name -> request.add(get(name)));
    return atEnd(ask(request, "while it started"));
  }

  @Override
  public Readout step(Map<String, Double> values) {
    List<FmiCall> request = new ArrayList<>();
    values.forEach((name, value) -> request.add(set(name, value)));
    double partSeconds = (double) stepSeconds() / experiment.parts;
    for (int part = 0; part < experiment.parts; part++) {
      request.add(FmiCall.of(Verb.STEP, nowSeconds + part * partSeconds, partSeconds));
      averaged.forEach(name -> request.add(get(name)));
    }
    readAtEnd.forEach(name -> request.add(get(name)));
    double[] got = ask(request, "in the step from " + nowSeconds + " s on its own clock");
    nowSeconds += stepSeconds();

    Map<String, Double> means = new HashMap<>();
    for (int i = 0; i < experiment.parts * averaged.size(); i++) {
      means.merge(averaged.get(i % averaged.size()), got[i], Double::sum);
    }
    means.replaceAll((name, sum) -> sum / experiment.parts);
    return new Readout(atEnd(got), means);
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

  private Map<String, Double> atEnd(double[] got) {
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < readAtEnd.size(); i++) {
      values.put(readAtEnd.get(i), got[got.length - readAtEnd.size() + i]);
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

  private long stepSeconds() {
    return experiment.period.step().toSeconds();
  }
}
