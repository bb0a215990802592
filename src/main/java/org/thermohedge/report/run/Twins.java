package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.report.page.TwinTypes;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/** Controllers that made the same moves, and why. */
record Twins(List<ControllerSeries> members) {
  /** Moves within this share of an input's range are the same, as far as a solver's gap goes. */
  private static final double SAME = 1e-4;

  /** Every controller, in a group with those that ran alike. */
  static List<Twins> among(RunRecord run, List<ControllerSeries> tracks) {
    List<Twins> groups = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      groups.stream()
          .filter(group -> alike(run, group.members.get(0).steps(), track.steps()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.members.add(track),
              () -> groups.add(new Twins(new ArrayList<>(List.of(track)))));
    }
    return groups;
  }

  private static boolean alike(RunRecord run, List<Step> one, List<Step> other) {
    for (int step = 0; step < Math.min(one.size(), other.size()); step++) {
      for (int input = 0; input < run.inputs().size(); input++) {
        double apart = one.get(step).inputs()[input] - other.get(step).inputs()[input];
        if (Math.abs(apart) > SAME * run.inputs().get(input).max()) {
          return false;
        }
      }
    }
    return one.size() == other.size();
  }

  /** One curve that bears all their names. */
  ControllerSeries merged() {
    ControllerSeries first = members.get(0);
    return new ControllerSeries(
        first.entrant(), String.join(" = ", names()), first.steps(), first.colour());
  }

  private List<String> names() {
    return members.stream().map(ControllerSeries::name).toList();
  }

  /** For a group of two or more. */
  String explanation(RunRecord run) {
    List<String> names = names();
    return String.join(", ", names.subList(0, names.size() - 1))
        + " and "
        + names.get(names.size() - 1)
        + " coincide: they make the same moves. "
        + reasons(run);
  }

  private String reasons(RunRecord run) {
    if (members.get(0).steps().stream().allMatch(step -> atLimits(run, step))) {
      return "The equipment is off or flat out at every step, which leaves no choice.";
    }
    return new TwinTypes(members.stream().map(member -> member.entrant().type()).toList())
        .reasons();
  }

  private static boolean atLimits(RunRecord run, Step step) {
    for (int i = 0; i < run.inputs().size(); i++) {
      RunRecord.Device input = run.inputs().get(i);
      double value = step.inputs()[i];
      if (Math.min(value - input.min(), input.max() - value) > SAME * input.max()) {
        return false;
      }
    }
    return true;
  }
}
