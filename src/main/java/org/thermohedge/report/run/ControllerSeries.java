package org.thermohedge.report.run;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.ControllerType;
import org.thermohedge.report.page.ControllerColours;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/**
 * One controller's steps, of which there is at least one, as figures and the page show them.
 *
 * @param name the controller's, or those of all that ran alike
 */
record ControllerSeries(RunRecord.Entrant entrant, String name, List<Step> steps, Color colour) {
  /** Those of a run's controllers that made a step. */
  static List<ControllerSeries> of(RunRecord run, List<List<Step>> steps) {
    List<Color> colours =
        ControllerColours.of(run.controllers().stream().map(RunRecord.Entrant::type).toList());
    List<ControllerSeries> tracks = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      RunRecord.Entrant entrant = run.controllers().get(i);
      if (!steps.get(i).isEmpty()) {
        tracks.add(new ControllerSeries(entrant, entrant.name(), steps.get(i), colours.get(i)));
      }
    }
    return tracks;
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
