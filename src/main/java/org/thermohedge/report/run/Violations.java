package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.chart.Style;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** Each controller's worst violations, and the sources of error behind them. */
final class Violations {
  private static final List<String> HEADER =
      List.of("Controller", "At", "Zone", "K outside", "Side", "Forecast error K", "Cause");

  private static final List<String> SOURCE_HEADER =
      List.of(
          "Controller",
          "Source",
          "Effect in a step, K rms",
          "In the subsets %",
          "Steps outside the band that it caused");

  private static final int PER_CONTROLLER = 3;
  private static final double AT_LIMIT = 1e-6;

  /** A controller goes by the forecast capacity, and so can fall a little short of the true one. */
  private static final double FULL_LOAD = 0.98;

  /**
   * A step that ended with a zone outside its limits.
   *
   * @param zone the one furthest outside, which the step's effects are of
   * @param source what has pushed it out most since it was last inside, if anything has
   */
  private record Violation(Step step, int zone, boolean cold, Optional<ErrorSource> source) {
    double kelvin() {
      return step.violation(zone);
    }

    boolean foreseen() {
      return step.comfort().get(zone).violation(step.expectedZones()[zone]) > kelvin() / 2;
    }
  }

  private Violations() {}

  static DisplayTable worst(RunRecord run, List<ControllerSeries> tracks) {
    List<List<String>> rows = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      worstOfEachSpell(violations(track)).stream()
          .sorted(Comparator.comparingDouble(found -> -found.kelvin()))
          .limit(PER_CONTROLLER)
          .forEach(found -> rows.add(row(run, track, found)));
    }
    return new DisplayTable(HEADER, rows);
  }

  /** Neighbouring steps would tell the same story. */
  private static List<Violation> worstOfEachSpell(List<Violation> violations) {
    List<Violation> worst = new ArrayList<>();
    for (int i = 0; i < violations.size(); i++) {
      Violation found = violations.get(i);
      if (i == 0 || !violations.get(i - 1).step().until().equals(found.step().time())) {
        worst.add(found);
      } else if (found.kelvin() > worst.get(worst.size() - 1).kelvin()) {
        worst.set(worst.size() - 1, found);
      }
    }
    return worst;
  }

  /** For each controller that plans, each source of error that it met or hedged. */
  static DisplayTable sources(List<ControllerSeries> tracks) {
    List<List<String>> rows = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      List<Violation> violations = violations(track);
      for (ErrorSource source : ErrorSource.values()) {
        double rms = Math.sqrt(mean(track, step -> Math.pow(effect(step, source), 2)));
        double covered = mean(track, step -> covered(step, source));
        if (rms > 0 && track.steps().get(0).solve() != null) {
          long caused =
              violations.stream()
                  .filter(found -> found.source().equals(Optional.of(source)))
                  .count();
          rows.add(
              List.of(
                  track.name(),
                  source.label(),
                  Digits.fixed(rms, 3),
                  track.hedges() && covered >= 0 ? Digits.fixed(100 * covered, 0) : "–",
                  Long.toString(caused)));
        }
      }
    }
    return new DisplayTable(SOURCE_HEADER, rows);
  }

  private static double mean(ControllerSeries track, ToDoubleFunction<Step> value) {
    return track.steps().stream()
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The kelvin by which a source moved the zone in a step; NaN if that was not recorded. */
  private static double effect(Step step, ErrorSource source) {
    return step.details().get(Detail.EFFECT.of(source.label()));
  }

  /** 1 or 0 for whether a source's error lay in its subsets; NaN where it has none. */
  private static double covered(Step step, ErrorSource source) {
    boolean joint = !step.details().in(Detail.IN_SUBSETS).isEmpty();
    if (source == ErrorSource.OUTDOOR && !joint) {
      return step.errorInSubsets() ? 1 : 0;
    }
    return step.details().get(Detail.IN_SUBSETS.of(source.label()));
  }

  private static List<Violation> violations(ControllerSeries track) {
    List<Violation> found = new ArrayList<>();
    Map<ErrorSource, Double> pushed = new EnumMap<>(ErrorSource.class);
    for (Step step : track.steps()) {
      int zone =
          IntStream.range(0, step.zones().length)
              .boxed()
              .max(Comparator.comparingDouble(step::violation))
              .orElseThrow();
      if (step.violation(zone) <= Indicators.VIOLATION_KELVIN) {
        pushed.clear();
        continue;
      }
      boolean cold = step.zones()[zone] < step.comfort().get(zone).min();
      for (ErrorSource source : ErrorSource.values()) {
        double kelvin = effect(step, source);
        pushed.merge(source, Double.isNaN(kelvin) ? 0 : cold ? -kelvin : kelvin, Double::sum);
      }
      Optional<ErrorSource> most =
          pushed.entrySet().stream()
              .filter(push -> push.getValue() > step.violation(zone) / 4)
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey);
      if (Double.isNaN(effect(step, ErrorSource.OUTDOOR))) {
        // Older results have only the outdoor temperature's error.
        double error = step.outdoor() - step.forecast();
        most = Optional.of(ErrorSource.OUTDOOR).filter(only -> cold ? error < 0 : error > 0);
      }
      found.add(new Violation(step, zone, cold, most));
    }
    return found;
  }

  private static List<String> row(RunRecord run, ControllerSeries track, Violation found) {
    Step step = found.step();
    return List.of(
        track.name(),
        Style.time(step.until(), run.clock()),
        run.zones().get(found.zone()),
        Digits.fixed(found.kelvin(), 2),
        found.cold() ? "too cold" : "too warm",
        Digits.fixed(step.outdoor() - step.forecast(), 1),
        cause(run, track, found));
  }

  private static String cause(RunRecord run, ControllerSeries track, Violation found) {
    Step step = found.step();
    boolean atLimit = atLimit(run, step, found.zone(), found.cold());
    if (step.unsolved()) {
      return "the step was not solved";
    }
    if (step.solve() == null && atLimit) {
      return limit(run, found);
    }
    if (found.foreseen() && atLimit) {
      return limit(run, found)
          + found.source().map(source -> ", after " + surprise(source, found)).orElse("");
    }
    Detail margin =
        Detail.MARGIN.of(run.zones().get(found.zone()) + (found.cold() ? "_min" : "_max"));
    double marginKelvin = step.details().get(margin);
    if (marginKelvin < 0
        && (step.solve() == null ? -marginKelvin > found.kelvin() / 2 : found.foreseen())) {
      return "allowed by discomfort_target";
    }
    if (step.solve() == null) {
      return track.is(ControllerType.THERMOSTAT) ? "feedback lags" : "the controller's own rule";
    }
    if (found.foreseen()) {
      return "cheaper to pay the penalty";
    }
    if (found.source().isEmpty()) {
      return "model, sensor or sunshine error";
    }
    ErrorSource source = found.source().get();
    double covered = covered(step, source);
    String why = atLimit ? "input at its limit" : "cheaper to pay the penalty than to hedge";
    if (!track.hedges() || Double.isNaN(covered)) {
      why = "not hedged";
    } else if (covered == 0) {
      why = "error outside the subsets";
    }
    return surprise(source, found) + ", " + why;
  }

  /** Names what could do no more. */
  private static String limit(RunRecord run, Violation found) {
    return run.inputs().stream()
        .filter(input -> (found.cold() ? input.heats() : input.cools()).contains(found.zone()))
        .map(
            input ->
                machineIsFull(input, found.step())
                    ? "shared machine " + input.machine()
                    : flowIsAtLimit(input, found.step()) ? "flow temperature" : "")
        .filter(what -> !what.isEmpty())
        .map(what -> what + " at its limit")
        .findFirst()
        .orElse(found.cold() ? "heater at its limit" : "no more cooling to be had");
  }

  private static boolean machineIsFull(RunRecord.Device input, Step step) {
    return step.details().get(Detail.MACHINE_LOAD.of(input.machine())) >= FULL_LOAD;
  }

  private static boolean flowIsAtLimit(RunRecord.Device input, Step step) {
    return step.details().get(Detail.AT_FLOW_LIMIT.of(input.name())) == 1;
  }

  private static String surprise(ErrorSource source, Violation found) {
    return switch (source) {
      case OUTDOOR -> "outdoor forecast error";
      case SOLAR -> "solar forecast error (" + (found.cold() ? "less" : "more") + " sun)";
      case MODEL -> "model error (people, sensor or a wrong model)";
    };
  }

  /** Whether no input could have done more for the zone in this step. */
  private static boolean atLimit(RunRecord run, Step step, int zone, boolean cold) {
    for (int i = 0; i < step.inputs().length; i++) {
      RunRecord.Device input = run.inputs().get(i);
      boolean helps = (cold ? input.heats() : input.cools()).contains(zone);
      boolean harms = (cold ? input.cools() : input.heats()).contains(zone);
      boolean full =
          step.inputs()[i] >= input.max() - AT_LIMIT
              || step.details().get(Detail.LOAD.of(input.name())) >= FULL_LOAD
              || flowIsAtLimit(input, step)
              || machineIsFull(input, step);
      if ((helps && !full) || (harms && step.inputs()[i] > input.min() + AT_LIMIT)) {
        return false;
      }
    }
    return true;
  }
}
