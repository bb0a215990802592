package org.thermohedge.simulation.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.equipment.GridConnection;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Step;

/** Finds what would make a finished run's figures mislead. */
public final class RunWarnings {
  /** Less than this, on average, is the ordinary give and take of a soft limit. */
  private static final double NEGLECT_KELVIN = 0.05;

  private static final double LEAST_NEGLECT_KH = 1;
  private static final double FULL_POWER = 0.95;

  /** A horizon that sees this share of a move's effect is not what holds the plan back. */
  private static final double SEEN_ENOUGH = 0.8;

  private static final double FAR_START_KELVIN = 3;
  private static final double WILD_KELVIN = 50;
  private static final int SETTLING_DAYS = 3;

  private final Setup setup;
  private final ThermalModel model;
  private final Contender contender;
  private final List<Step> steps;

  private RunWarnings(Setup setup, Contender contender, List<Step> steps) {
    this.setup = setup;
    this.model = setup.model();
    this.contender = contender;
    this.steps = steps;
  }

  public static List<String> of(Setup setup, Contender contender, List<Step> steps) {
    RunWarnings run = new RunWarnings(setup, contender, steps);
    Optional<String> drift = run.fullMachine().or(run::neglect);
    // A zone that is left to drift has no running state to compare its start with.
    return Stream.of(run.wildEnd(), run.overload(), drift.or(run::farStart))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> overload() {
    ToDoubleFunction<Step> kw = step -> step.details().get(GridConnection.OVERLOAD_KW);
    List<Step> over = steps.stream().filter(step -> kw.applyAsDouble(step) > 0).toList();
    return over.stream()
        .max(Comparator.comparingDouble(kw))
        .map(
            worst ->
                "The load exceeds the limit grid.import_kw in %d of its steps, by up to %s kW at %s. %s"
                    .formatted(
                        over.size(),
                        Digits.significant(kw.applyAsDouble(worst), 3),
                        setup.local(worst.time()),
                        worst.account().gridKw() - kw.applyAsDouble(worst)
                                < setup
                                    .surroundings()
                                    .ratesAt(setup.period().indexOf(worst.time()))
                                    .idleKw()
                            ? "The base load alone is above it, and no controller can turn that down."
                            : "The inputs could not be turned down further, or drew more than the model says."));
  }

  private Optional<String> wildEnd() {
    Step last = steps.get(steps.size() - 1);
    return IntStream.range(0, last.zones().length)
        .filter(zone -> last.violation(zone) > WILD_KELVIN)
        .mapToObj(
            zone ->
                "It ends with "
                    + model.zones().get(zone)
                    + " at "
                    + Digits.fixed(last.zones()[zone], 0)
                    + " °C, "
                    + Digits.fixed(last.violation(zone), 0)
                    + " K outside its limits, so its figures mean little. Check the units and signs of the model, its inputs and the weather.")
        .findFirst();
  }

  /** Compares each zone's start with the range that it keeps once it has had time to settle. */
  private Optional<String> farStart() {
    int day = setup.period().stepsPerDay();
    if (steps.size() < day || setup.outsidePlant() != null) {
      return Optional.empty();
    }
    int from = Math.min(steps.size() - day, Math.min(steps.size() / 2, SETTLING_DAYS * day));
    List<Step> running = steps.subList(from, Math.min(steps.size(), from + 7 * day));
    double[] start = setup.plant().zoneTemperatures(setup.initialState());
    for (int zone = 0; zone < steps.get(0).rooms(); zone++) {
      int z = zone;
      DoubleSummaryStatistics range =
          running.stream().mapToDouble(step -> step.zones()[z]).summaryStatistics();
      if (new Band(range.getMin(), range.getMax()).violation(start[zone]) > FAR_START_KELVIN) {
        Step alike = steps.get(Math.min(steps.size() / day, SETTLING_DAYS + 1) * day - 1);
        return Optional.of(
            "It starts far from its running state: "
                + model.zones().get(zone)
                + " starts at "
                + Digits.fixed(start[zone], 1)
                + " °C and then stays between "
                + Digits.fixed(range.getMin(), 1)
                + " and "
                + Digits.fixed(range.getMax(), 1)
                + ", so the first days distort its figures. Set initial_state to "
                + setup.plant().states().stream()
                    .map(state -> Digits.fixed(alike.details().get(Detail.STATE.of(state)), 1))
                    .toList()
                + ", or run longer.");
      }
    }
    return Optional.empty();
  }

  private double enoughKh() {
    return Math.max(LEAST_NEGLECT_KH, NEGLECT_KELVIN * steps.size() * setup.period().stepHours());
  }

  /** Discomfort while a machine that several inputs share had nothing left for them. */
  private Optional<String> fullMachine() {
    ThermalModel plant = setup.plant();
    for (int[] members : Input.byMachine(plant.inputs())) {
      double kh =
          steps.stream().mapToDouble(step -> starvedKelvin(step, members) * step.hours()).sum();
      if (members.length > 1 && kh >= enoughKh()) {
        String machine = plant.inputs().get(members[0]).datasheet().machine();
        return Optional.of(
            "The machine "
                + machine
                + " is at its limit for "
                + Digits.significant(kh, 3)
                + " K·h of discomfort. "
                + Arrays.stream(members)
                    .mapToObj(i -> plant.inputs().get(i).name())
                    .collect(Collectors.joining(", "))
                + " share it. Unless the model's machines."
                + machine
                + ".max gives its capacity, the max of each is that of the whole machine, and they do not add up.");
      }
    }
    return Optional.empty();
  }

  /** How far the worst zone is outside a limit that an input of a full machine was defending. */
  private double starvedKelvin(Step step, int[] members) {
    double worst = 0;
    for (int zone = 0; zone < step.zones().length; zone++) {
      boolean cold = step.zones()[zone] < step.comfort().get(zone).min();
      for (int i : members) {
        if (step.violation(zone) > worst
            && model.serves(i, zone)
            && (model.steadyGain()[zone][i] > 0) == cold
            && setup.plant().machineLoad(i, step.inputs(), step.outdoor()) >= FULL_POWER) {
          worst = step.violation(zone);
        }
      }
    }
    return worst;
  }

  /** Discomfort that a plan foresaw, while an input that serves the zone had power to spare. */
  private Optional<String> neglect() {
    ControllerSettings settings = contender.settings();
    // Under a target, the discomfort was asked for.
    if (settings == null || settings.margins().targeted() || !settings.type().optimises()) {
      return Optional.empty();
    }
    double[][] gain = model.steadyGain();
    double[][] neglectKh = new double[gain.length][model.inputs().size()];
    double[][] unitCosts = new double[gain.length][model.inputs().size()];
    for (int at = 0; at < steps.size(); at++) {
      Step step = steps.get(at);
      for (int zone = 0; zone < gain.length; zone++) {
        double kelvin =
            Math.min(
                step.violation(zone),
                step.comfort().get(zone).violation(step.expectedZones()[zone]));
        boolean cold = step.zones()[zone] < step.comfort().get(zone).min();
        for (int i = 0; kelvin > 0 && i < gain[zone].length; i++) {
          if (model.serves(i, zone)
              && (gain[zone][i] > 0) == cold
              && hasPowerToSpare(step, i)
              && !setup
                  .surroundings()
                  .ratesAt(at)
                  .heldBack(
                      model.inputs().get(i),
                      step.inputs()[i],
                      step.outdoor(),
                      step.account().gridKw())
              && !opposedElsewhere(step, i, zone)) {
            Input input = model.inputs().get(i);
            neglectKh[zone][i] += kelvin * step.hours();
            unitCosts[zone][i] +=
                kelvin
                    * step.hours()
                    * setup.surroundings().ratesAt(at).hourlyCostPerUnit(input, step.outdoor());
          }
        }
      }
    }
    int[] worst =
        IntStream.range(0, gain.length)
            .boxed()
            .flatMap(
                zone -> IntStream.range(0, gain[zone].length).mapToObj(i -> new int[] {zone, i}))
            .max(Comparator.comparingDouble(pair -> neglectKh[pair[0]][pair[1]]))
            .orElseThrow();
    double kh = neglectKh[worst[0]][worst[1]];
    return kh < enoughKh()
        ? Optional.empty()
        : Optional.of(
            "It gives up "
                + Digits.significant(kh, 3)
                + " K·h in "
                + model.zones().get(worst[0])
                + " while "
                + model.inputs().get(worst[1]).name()
                + " has power to spare. "
                + cause(
                    settings,
                    worst[0],
                    worst[1],
                    unitCosts[worst[0]][worst[1]] / kh / Math.abs(gain[worst[0]][worst[1]])));
  }

  private boolean hasPowerToSpare(Step step, int index) {
    Input input = setup.plant().inputs().get(index);
    return setup.plant().machineLoad(index, step.inputs(), step.outdoor()) < FULL_POWER
        && step.inputs()[index] < FULL_POWER * input.max()
        && !(step.details().get(Detail.LOAD.of(input.name())) >= FULL_POWER)
        && step.details().get(Detail.AT_FLOW_LIMIT.of(input.name())) != 1;
  }

  /** Whether more of an input would take another zone that it serves past its other limit. */
  private boolean opposedElsewhere(Step step, int input, int zone) {
    boolean cold = step.zones()[zone] < step.comfort().get(zone).min();
    return IntStream.range(0, step.zones().length)
        .filter(other -> other != zone && model.serves(input, other))
        .anyMatch(
            other ->
                step.comfort()
                        .get(other)
                        .violation(step.zones()[other] + (cold ? NEGLECT_KELVIN : -NEGLECT_KELVIN))
                    > step.violation(other));
  }

  private String cause(ControllerSettings settings, int zone, int input, double costPerKh) {
    double penalty = setup.surroundings().penaltyPerKelvinHour();
    String cheap =
        "The penalty of "
            + Digits.significant(penalty, 3)
            + " is below what a kelvin-hour costs to keep";
    if (penalty <= costPerKh) {
      return cheap
          + ", about "
          + Digits.significant(costPerKh, 2)
          + ". Raise comfort.penalty well above that.";
    }
    if (settings.type().predicts() && !settings.tail()) {
      double[][] response = model.inputResponse(settings.horizon());
      double seen =
          IntStream.range(0, settings.horizon())
                  .mapToDouble(step -> response[step * model.zones().size() + zone][input])
                  .sum()
              / model.steadyGain()[zone][input];
      if (seen < SEEN_ENOUGH) {
        return "Its horizon is too short for this building: only "
            + Digits.significant(100 * seen, 2)
            + " % of a move's effect comes within it. Set tail: true.";
      }
    }
    return cheap
        + " at those hours"
        + (setup.surroundings().tariff().peak().isCharged() ? ", with the peak charge" : "")
        + ". Raise comfort.penalty.";
  }
}
