package org.thermohedge.report.run;

import java.awt.Color;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.chart.Style;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/**
 * One controller's steps, of which there is at least one, as figures and the page show them.
 *
 * @param name the controller's, or those of all that ran alike
 */
record ControllerSeries(RunRecord.Entrant entrant, String name, List<Step> steps, Color colour) {
  /** Those of a run's controllers that made a step, in colours that are yet to be chosen. */
  static List<ControllerSeries> of(RunRecord run, List<List<Step>> steps) {
    return IntStream.range(0, steps.size())
        .filter(i -> !steps.get(i).isEmpty())
        .mapToObj(
            i ->
                new ControllerSeries(
                    run.controllers().get(i),
                    run.controllers().get(i).name(),
                    steps.get(i),
                    Style.INK))
        .toList();
  }

  ControllerSeries in(Color other) {
    return new ControllerSeries(entrant, name, steps, other);
  }

  /** Of those that have steps from one moment until before another, these steps alone. */
  static List<ControllerSeries> between(List<ControllerSeries> tracks, Instant start, Instant end) {
    List<ControllerSeries> cut = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      List<Step> kept =
          track.steps.stream()
              .filter(step -> !step.time().isBefore(start) && step.time().isBefore(end))
              .toList();
      if (!kept.isEmpty()) {
        cut.add(new ControllerSeries(track.entrant, track.name, kept, track.colour));
      }
    }
    return cut;
  }

  /** Whether it is too long for one plot over time, and is better told by month. */
  boolean isLong() {
    return Months.areToldFor(steps.size() * steps.get(0).hours());
  }

  double sum(ToDoubleFunction<Step> value) {
    return Arrays.stream(column(value)).sum();
  }

  boolean is(ControllerType type) {
    return entrant.is(each -> each == type);
  }

  boolean hedges() {
    return entrant.is(ControllerType::hedges);
  }

  double weeks() {
    return steps.size() * steps.get(0).hours() / 168;
  }

  double[] column(ToDoubleFunction<Step> value) {
    double[] values = new double[steps.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.applyAsDouble(steps.get(i));
    }
    return values;
  }

  /** Its further columns in a group. */
  List<Detail> details(Detail.Group group) {
    return steps.get(steps.size() - 1).details().in(group);
  }

  boolean has(Detail column) {
    return steps.get(steps.size() - 1).details().columns().contains(column);
  }

  /** One of the further columns, or NaN where a step lacks it. */
  static ToDoubleFunction<Step> detail(Detail column) {
    return step -> step.details().get(column);
  }

  /** The start of each step, and the end of the last, in epoch seconds. */
  double[] edges() {
    double[] edges = new double[steps.size() + 1];
    edges[0] = (double) steps.get(0).time().getEpochSecond();
    System.arraycopy(ends(), 0, edges, 1, steps.size());
    return edges;
  }

  double[] ends() {
    return column(step -> (double) step.until().getEpochSecond());
  }
}
