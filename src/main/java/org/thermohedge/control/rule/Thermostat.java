package org.thermohedge.control.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Adaptive;
import org.thermohedge.control.Band;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Terms;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/**
 * A circuit for each input, and what an installer wires between them: tanks come first on a shared
 * machine, and no zone is heated and cooled at once.
 */
public final class Thermostat implements Controller, Adaptive {
  private record NextStep(long epochSecond) {}

  private static final Slot<NextStep> NEXT_STEP =
      new Slot<>("thermostat.next_step", NextStep.class, Lifetime.HOURS);
  private static final double WASTEFUL = 1.5;

  private final ThermalModel model;
  private final double marginKelvin;
  private final boolean steady;
  private final HeatingCurve curve;
  private final List<Circuit> circuits = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long nextStepEpochSecond = Long.MIN_VALUE;

  /** A thermostat that is tuned from the model. */
  public Thermostat(ThermalModel model, double marginKelvin, Rules rules) {
    this.model = model;
    this.marginKelvin = marginKelvin;
    steady = rules.steady();
    curve = new HeatingCurve(model);
    List<Actuator> all = Actuator.allOf(model);
    for (Actuator actuator : all) {
      List<Actuator> mates = all.stream().filter(actuator::pullsWith).toList();
      if (!rules.staging() || actuator.response() == 0) {
        circuits.add(new Circuit(model, List.of(actuator), mates.size(), rules, curve));
        mates.stream()
            .filter(mate -> isWastefulBeside(actuator, mate))
            .findFirst()
            .ifPresent(
                mate ->
                    warnings.add(
                        "It runs "
                            + actuator.input().name()
                            + " alongside "
                            + mate.input().name()
                            + ", which needs far less power for the same effect, so savings against it are overstated. Set staging: true."));
      } else if (circuitOf(actuator.index()).isEmpty()) {
        List<Actuator> stages = mates.stream().filter(mate -> mate.response() != 0).toList();
        circuits.add(new Circuit(model, stages, 1, rules, curve));
      }
    }
    circuits.sort(Comparator.comparing(circuit -> !circuit.onTank()));
  }

  private static boolean isWastefulBeside(Actuator own, Actuator mate) {
    return own.response() != 0
        && own.input().boughtKwPerUnit(0) * Math.abs(mate.response())
            > WASTEFUL * mate.input().boughtKwPerUnit(0) * Math.abs(own.response());
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Situation now =
        Situation.of(model, estimate, steady ? withoutSetback(outlook) : outlook, marginKelvin);
    if (now.epochSecond() != nextStepEpochSecond) {
      circuits.forEach(circuit -> circuit.settle(estimate.state(), now));
    }
    nextStepEpochSecond = now.epochSecond() + 60L * model.stepMinutes();

    Dispatch dispatch = new Dispatch(model, now);
    circuits.forEach(circuit -> circuit.drive(now, dispatch));
    for (int[] pair : model.opposedInputs()) {
      if (dispatch.isOn(pair[0]) && dispatch.isOn(pair[1])) {
        Circuit heater = circuitOf(pair[0]).orElseThrow();
        Circuit cooler = circuitOf(pair[1]).orElseThrow();
        (heater.lackKelvin() > cooler.lackKelvin() ? cooler : heater).switchOff(dispatch);
      }
    }
    return Plan.of(dispatch.move());
  }

  static int stepsPerDay(ThermalModel model) {
    return Math.max(1, 24 * 60 / model.stepMinutes());
  }

  private Outlook withoutSetback(Outlook outlook) {
    Terms.Beyond beyond = outlook.terms().beyond();
    if (beyond == null) {
      return outlook;
    }
    List<Band> day =
        beyond.over(outlook.horizon(), outlook.horizon() + stepsPerDay(model)).get(0).comfort();
    return outlook.withComfort(
        zones ->
            IntStream.range(0, zones.size())
                .mapToObj(
                    zone ->
                        model.isTank(zone)
                            ? zones.get(zone)
                            : zones.get(zone).towards(day.get(zone)))
                .toList());
  }

  private Optional<Circuit> circuitOf(int input) {
    return circuits.stream().filter(circuit -> circuit.drives(input)).findFirst();
  }

  @Override
  public Map<Detail, Double> observe(Feedback step) {
    curve.observe(step.observed());
    return Map.of();
  }

  @Override
  public void save(Memory memory) {
    memory.put(NEXT_STEP, new NextStep(nextStepEpochSecond));
    curve.save(memory);
    circuits.forEach(circuit -> circuit.save(memory));
  }

  @Override
  public void restore(Memory memory) {
    memory.get(NEXT_STEP).ifPresent(saved -> nextStepEpochSecond = saved.epochSecond());
    curve.restore(memory);
    circuits.forEach(circuit -> circuit.restore(memory));
  }
}
