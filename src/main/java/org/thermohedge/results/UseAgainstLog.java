package org.thermohedge.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.FitRecord.LoggedUse;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Caveat;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Step;

/** A thermostat's energy on a fitted plant, beside that of the log which it was fitted to. */
record UseAgainstLog(String thermostat, LoggedUse simulated, LoggedUse logged) {
  /** In fewer, the start and a day of sunshine weigh too much. */
  private static final int FEWEST_DAYS = 3;

  /** That of the thermostat that comes near the log, or else of the first. */
  static Optional<UseAgainstLog> of(Setup setup, List<ControllerRun> runs) {
    ThermalModel plant = setup.plant();
    List<UseAgainstLog> all =
        setup.simulatedFit().map(FitRecord::use).stream()
            // A log's energy leaves out hot water.
            .filter(unused -> plant.tanks().isEmpty())
            .flatMap(
                logged ->
                    runs.stream()
                        .filter(run -> run.contender().is(ControllerType.THERMOSTAT))
                        .filter(
                            run -> run.steps().size() >= FEWEST_DAYS * setup.period().stepsPerDay())
                        .map(
                            run ->
                                new UseAgainstLog(
                                    run.name(), use(plant, run, logged.bought()), logged)))
            .toList();
    return all.stream()
        .filter(one -> one.caveat().isEmpty())
        .findFirst()
        .or(all.stream()::findFirst);
  }

  private static LoggedUse use(ThermalModel plant, ControllerRun run, boolean bought) {
    return new LoggedUse(
        24 * mean(run, step -> bought ? step.powerKw() : heatKw(plant, step)),
        bought,
        mean(run, step -> Arrays.stream(step.zones()).average().orElseThrow()),
        mean(run, Step::outdoor));
  }

  private static double heatKw(ThermalModel plant, Step step) {
    return IntStream.range(0, step.inputs().length)
        .mapToDouble(i -> step.inputs()[i] * plant.inputs().get(i).kwPerUnit())
        .sum();
  }

  private static double mean(ControllerRun run, ToDoubleFunction<Step> value) {
    return run.steps().stream().mapToDouble(value).average().orElseThrow();
  }

  String notice() {
    return comparison()
        + (caveat().isEmpty()
            ? "."
            : ". Check that the scenario's weather, limits and gains are the building's, and that the model is as it was fitted.");
  }

  private String comparison() {
    return "%s uses %s, and the model's log %s"
        .formatted(thermostat, simulated.describe(), logged.describe());
  }

  Optional<Caveat> caveat() {
    return logged.isFarFrom(simulated)
        ? Optional.of(
            new Caveat(
                Caveat.Weight.NO_VERDICT, comparison() + ", which the weather does not explain"))
        : Optional.empty();
  }
}
