package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thermohedge.chart.Style;
import org.thermohedge.control.ControllerType;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** One controller's steps, as figures and the page show them. */
record ControllerSeries(
    RunRecord.Entrant entrant, List<Step> steps, Indicators indicators, Color colour) {
  private static final List<String> TYPES =
      Arrays.stream(ControllerType.values()).map(ControllerType::label).toList();

  /**
   * The first controller of a type has that type's colour in every run; others get the next free
   * one.
   */
  static List<ControllerSeries> of(RunRecord run, List<List<Step>> steps) {
    Set<Integer> taken = new HashSet<>();
    int[] colours = new int[steps.size()];
    for (int i = 0; i < colours.length; i++) {
      int own = TYPES.indexOf(run.controllers().get(i).type());
      colours[i] = own >= 0 && taken.add(own) ? own : -1;
    }
    List<ControllerSeries> tracks = new ArrayList<>();
    for (int i = 0; i < colours.length; i++) {
      for (int free = 0; colours[i] < 0; free++) {
        colours[i] = taken.add(free) ? free : -1;
      }
      tracks.add(
          new ControllerSeries(
              run.controllers().get(i),
              steps.get(i),
              Indicators.of(steps.get(i)),
              Style.colour(colours[i])));
    }
    return tracks;
  }

  String name() {
    return entrant.name();
  }

  boolean is(ControllerType type) {
    return entrant.type().equals(type.label());
  }

  boolean hedges() {
    return Arrays.stream(ControllerType.values()).anyMatch(type -> is(type) && type.hedges());
  }

  double[] column(ToDoubleFunction<Step> value) {
    return steps.stream().mapToDouble(value).toArray();
  }

  /** The start of each step, and the end of the last, in epoch seconds. */
  double[] edges() {
    double[] edges =
        Arrays.copyOf(column(step -> (double) step.time().getEpochSecond()), steps.size() + 1);
    edges[steps.size()] = (double) steps.get(steps.size() - 1).until().getEpochSecond();
    return edges;
  }

  double total(double penalty) {
    return indicators.total(penalty);
  }
}
