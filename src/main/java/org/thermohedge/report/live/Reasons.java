package org.thermohedge.report.live;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.InputRange;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;
import org.thermohedge.tariff.Rates;

/**
 * Says in a sentence why an input runs now or waits. The reason is read off the plan: which limit
 * binds and when, and what a unit costs now and then.
 *
 * @hidden
 */
public final class Reasons {
  private static final int MOST_INPUTS = 4;

  /** A zone this near a limit is at it. */
  private static final double NEAR_KELVIN = 0.05;

  /** Costs within this factor are alike. */
  private static final double DEARER = 1.02;

  /** More than this inside a limit is stored heat, and no margin. */
  private static final double LARGEST_MARGIN_KELVIN = 1;

  private final Setup setup;
  private final ThermalModel model;
  private final Outlook outlook;
  private final List<double[]> moves;
  private final int index;
  private final Input input;
  private final int zone;
  private final boolean heats;
  private final InputRange range;
  private final double[] planned;
  private final double[] idle;

  private Reasons(Setup setup, Decision decision, int index, double[][] gain) {
    this.setup = setup;
    this.index = index;
    model = setup.model();
    outlook = decision.outlook();
    moves = decision.plan().moves();
    input = model.inputs().get(index);
    zone =
        IntStream.range(0, gain.length)
            .boxed()
            .max(
                Comparator.comparing((Integer z) -> model.serves(index, z))
                    .thenComparing(z -> Math.abs(gain[z][index])))
            .orElseThrow();
    heats = gain[zone][index] >= 0;
    Circumstances now =
        new Circumstances(
            outlook.forecast().get(0),
            rates(0),
            outlook.comfort().get(0),
            decision.estimate().levelled());
    range = outlook.terms().equipmentOf(model).ranges(now, 0)[index];
    planned = Prediction.of(model, decision.estimate(), outlook.forecast(), moves);
    idle = Prediction.of(model, decision.estimate(), outlook.forecast(), List.of());
  }

  /** A sentence for each of the first inputs, those that run first. */
  public static List<String> of(Setup setup, Decision decision) {
    Plan plan = decision.plan();
    boolean optimised = plan.solution() != null && plan.source() == Plan.Source.CONTROLLER;
    double[][] gain = setup.model().steadyGain();
    return IntStream.range(0, plan.firstMove().length)
        .boxed()
        .sorted(Comparator.comparing(input -> plan.firstMove()[input] <= 0))
        .limit(MOST_INPUTS)
        .map(input -> new Reasons(setup, decision, input, gain))
        .map(reasons -> optimised ? reasons.ofAPlan() : reasons.ofARule(plan.source()))
        .toList();
  }

  private String ofARule(Plan.Source source) {
    String rule =
        switch (source) {
          case CONTROLLER -> "by the controller's rule";
          case PREVIOUS_PLAN -> "as the last plan had it, since the optimiser found none";
          case THERMOSTAT -> "by the thermostat, since the optimiser found no plan";
        };
    return "%s %s. That takes %s to %s.".formatted(doing(), rule, zoneName(), celsius(planned, 0));
  }

  private String ofAPlan() {
    return doing() + (runs(0) ? " " + whyItRuns() : ": " + whyItWaits()) + ".";
  }

  private String doing() {
    return input.name()
        + (runs(0)
            ? " runs now at "
                + Digits.significant(moves.get(0)[index] * input.kwPerUnit(), 3)
                + " kW"
            : " waits");
  }

  private String whyItRuns() {
    double margin =
        Math.max(
            0,
            Math.min(
                LARGEST_MARGIN_KELVIN,
                steps().mapToDouble(t -> slack(planned, t)).min().orElseThrow()));
    double now = slack(planned, 0);
    if (now < -NEAR_KELVIN) {
      return "because %s is %s its limit of %s, and this brings it to %s"
          .formatted(zoneName(), heats ? "below" : "above", limit(0), celsius(planned, 0));
    }
    if (now <= NEAR_KELVIN) {
      return "to have %s at its limit of %s by %s; without it, it would be at %s"
          .formatted(zoneName(), limit(0), time(1), celsius(idle, 0));
    }
    if (outlook.terms().rates().get(0).costFor(input) < 0) {
      return "because the price is below 0";
    }
    boolean atLeast = moves.get(0)[index] <= range.least() + 1e-6;
    if (atLeast && range.mustRun()) {
      return "because it may not stop yet";
    }
    int binds =
        first(1, t -> slack(planned, t) <= margin + NEAR_KELVIN).orElse(outlook.horizon() - 1);
    boolean stores = now > margin + NEAR_KELVIN || moves.size() == 1;
    String ahead = stores ? whyAhead(binds) : "";
    if (!ahead.isEmpty()) {
      return ahead;
    }
    return atLeast
        ? "because %s will need it and it cannot run lower".formatted(zoneName())
        : "to keep %s %s K inside its limit of %s, as a reserve"
            .formatted(zoneName(), Digits.fixed(now, 1), limit(0));
  }

  /** What makes it worth running ahead of a need that lasts up to a step; empty if nothing does. */
  private String whyAhead(int last) {
    String storing = "to store " + (heats ? "heat" : "cold") + " in " + zoneName();
    double kw = input.electricKw(moves.get(0)[index], outlook.forecast().get(0).outdoor());
    if (input.datasheet().fuel() == null && -rates(0).idleKw() > kw / 2) {
      return storing + ", because PV has power to spare";
    }
    int dearest =
        IntStream.rangeClosed(0, last).boxed().max(Comparator.comparing(this::cost)).orElseThrow();
    if (cost(dearest) > DEARER * cost(0)) {
      return "%s, because a kWh of it costs %s now and %s at %s"
          .formatted(storing, money(0), money(dearest), time(dearest));
    }
    OptionalInt stricter =
        first(1, t -> t <= last && (heats ? 1 : -1) * (edge(t) - edge(0)) > NEAR_KELVIN);
    if (stricter.isPresent()) {
      return "to bring %s to its limit of %s by %s"
          .formatted(zoneName(), limit(stricter.getAsInt()), time(stricter.getAsInt() + 1));
    }
    OptionalInt flatOut =
        first(
            1,
            t ->
                t <= last
                    && moves.get(t)[index]
                        >= input.maxAt(outlook.forecast().get(t).outdoor()) - 1e-6);
    if (flatOut.isPresent()) {
      return "%s, because from %s it has nothing to spare"
          .formatted(storing, time(flatOut.getAsInt()));
    }
    return rates(0).peakPrice() > 0 ? storing + ", which keeps the month's peak down" : "";
  }

  private String whyItWaits() {
    if (range.most() <= 0) {
      return "it may not run now";
    }
    for (int other = 0; other < model.inputs().size(); other++) {
      if (other != index && moves.get(0)[other] > 1e-6 && model.serves(other, zone)) {
        return model.inputs().get(other).name() + " serves " + zoneName() + " now";
      }
    }
    OptionalInt next = first(1, this::runs);
    String later =
        next.isEmpty()
            ? ""
            : ". It is to start at "
                + time(next.getAsInt())
                + (DEARER * cost(next.getAsInt()) < cost(0)
                    ? ", when a kWh of it costs "
                        + money(next.getAsInt())
                        + " against "
                        + money(0)
                        + " now"
                    : "");
    if (slack(planned, 0) < -NEAR_KELVIN) {
      return "%s will be at %s, past its limit of %s, but %s%s"
          .formatted(
              zoneName(),
              celsius(planned, 0),
              limit(0),
              model.machineLoad(index, moves.get(0), outlook.forecast().get(0).outdoor()) > 1e-6
                  ? "its machine is busy"
                  : "that discomfort costs the plan less than running would",
              later);
    }
    int lasts =
        IntStream.range(0, outlook.horizon())
            .filter(t -> slack(idle, t) < -NEAR_KELVIN)
            .findFirst()
            .orElse(outlook.horizon());
    return lasts == 0
        ? zoneName() + " stays within its limit without it" + later
        : "with everything off, %s stays %s its limit until %s%s%s"
            .formatted(
                zoneName(),
                heats ? "above" : "below",
                time(lasts),
                lasts == outlook.horizon() ? " at least" : "",
                later);
  }

  private IntStream steps() {
    return IntStream.range(0, moves.size());
  }

  private OptionalInt first(int from, IntPredicate test) {
    return steps().skip(from).filter(test).findFirst();
  }

  private boolean runs(int step) {
    return moves.get(step)[index] > 1e-6 * input.max();
  }

  private Rates rates(int step) {
    return outlook.terms().rates().get(step);
  }

  /** Of a kWh of heat or cold. */
  private double cost(int step) {
    return rates(step).hourlyCostPerUnit(input, outlook.forecast().get(step).outdoor())
        / input.kwPerUnit();
  }

  /** The limit that this input works against, at a step's end. */
  private double edge(int step) {
    Band band = outlook.comfort().get(step).get(zone);
    return heats ? band.min() : band.max();
  }

  /** How far inside that limit the zone is. */
  private double slack(double[] zones, int step) {
    return (heats ? 1 : -1) * (zones[step * model.zones().size() + zone] - edge(step));
  }

  private String zoneName() {
    return model.zones().get(zone);
  }

  private String limit(int step) {
    return Double.isFinite(edge(step)) ? Digits.significant(edge(step), 4) + " °C" : "none";
  }

  private String celsius(double[] zones, int step) {
    return Digits.fixed(zones[step * model.zones().size() + zone], 1) + " °C";
  }

  private String money(int step) {
    return Digits.significant(cost(step), 3);
  }

  /** The start of a step, with its weekday if that is not today. */
  private String time(int step) {
    Instant time = outlook.now().plusSeconds(60L * step * model.stepMinutes());
    boolean today =
        setup.local(time).toLocalDate().equals(setup.local(outlook.now()).toLocalDate());
    return setup
        .local(time)
        .format(DateTimeFormatter.ofPattern(today ? "HH:mm" : "HH:mm 'on' EEEE", Locale.ENGLISH));
  }
}
