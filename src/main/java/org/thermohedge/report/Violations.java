package org.thermohedge.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.chart.Style;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** Each controller's worst violations, and why they happened. */
final class Violations {
  static final List<String> HEADER =
      List.of("Controller", "At", "Zone", "K outside", "Side", "Forecast error K", "Cause");

  private static final int PER_CONTROLLER = 3;
  private static final double AT_LIMIT = 1e-6;

  private record Violation(Step step, int zone) {}

  private Violations() {}

  static List<List<String>> rows(RunRecord run, List<ControllerSeries> tracks) {
    List<List<String>> rows = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      track.steps().stream()
          .flatMap(
              step ->
                  IntStream.range(0, step.zones().length)
                      .mapToObj(zone -> new Violation(step, zone)))
          .filter(found -> found.step().violation(found.zone()) > Indicators.VIOLATION_KELVIN)
          .sorted(Comparator.comparingDouble(found -> -found.step().violation(found.zone())))
          .limit(PER_CONTROLLER)
          .forEach(found -> rows.add(row(run, track, found.step(), found.zone())));
    }
    return rows;
  }

  private static List<String> row(RunRecord run, ControllerSeries track, Step step, int zone) {
    boolean cold = step.zones()[zone] < step.comfort().get(zone).min();
    return List.of(
        track.name(),
        Style.time(step.until(), run.clock()),
        run.zones().get(zone),
        Digits.fixed(step.violation(zone), 2),
        cold ? "too cold" : "too warm",
        Digits.fixed(step.outdoor() - step.forecast(), 1),
        cause(run, track, step, zone, cold));
  }

  private static String cause(
      RunRecord run, ControllerSeries track, Step step, int zone, boolean cold) {
    Band band = step.comfort().get(zone);
    boolean foreseen = band.violation(step.expectedZones()[zone]) > step.violation(zone) / 2;
    if (step.unsolved()) {
      return "the step was not solved";
    }
    if (foreseen && atLimit(run, step, zone, cold)) {
      return cold ? "heater at its limit" : "no more cooling to be had";
    }
    if (step.solve() == null) {
      return track.is(ControllerType.THERMOSTAT) ? "feedback lags" : "the controller's own rule";
    }
    if (foreseen) {
      return "cheaper to pay the penalty";
    }
    if (step.outdoor() == step.forecast() || cold != (step.outdoor() < step.forecast())) {
      return "model, sensor or sunshine error";
    }
    if (!track.hedges()) {
      return "forecast error, not hedged";
    }
    if (!step.errorInSubsets()) {
      return "error outside the subsets";
    }
    return atLimit(run, step, zone, cold)
        ? "input at its limit"
        : "cheaper to pay the penalty than to hedge";
  }

  /** Whether no input could have done more for the zone in this step. */
  private static boolean atLimit(RunRecord run, Step step, int zone, boolean cold) {
    for (int i = 0; i < step.inputs().length; i++) {
      RunRecord.Actuator input = run.inputs().get(i);
      boolean helps = (cold ? input.heats() : input.cools()).contains(zone);
      boolean harms = (cold ? input.cools() : input.heats()).contains(zone);
      if ((helps && step.inputs()[i] < input.max() - AT_LIMIT)
          || (harms && step.inputs()[i] > input.min() + AT_LIMIT)) {
        return false;
      }
    }
    return true;
  }
}
