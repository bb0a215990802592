package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.thermohedge.control.ControllerType;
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
        + String.join(" ", reasons(run));
  }

  private List<String> reasons(RunRecord run) {
    if (members.get(0).steps().stream().allMatch(step -> atLimits(run, step))) {
      return List.of("The equipment is off or flat out at every step, which leaves no choice.");
    }
    Set<String> types =
        members.stream().map(member -> member.entrant().type()).collect(Collectors.toSet());
    boolean worstCase = has(ControllerType.ROBUST) || has(ControllerType.KL);
    boolean hedges = members.stream().anyMatch(ControllerSeries::hedges);
    List<String> reasons = new ArrayList<>();
    if (types.size() < members.size()) {
      reasons.add("The settings in which those of one type differ never decide a move.");
    }
    if (has(ControllerType.OPTIMUM)) {
      reasons.add("Nothing past the horizon changes the best move.");
    }
    if (has(ControllerType.PERFECT) && (hedges || has(ControllerType.NOMINAL))) {
      reasons.add("The forecast has no error that changes a move.");
    }
    if (hedges && (has(ControllerType.NOMINAL) || has(ControllerType.PERFECT))) {
      reasons.add(
          "The errors that are hedged would cost less in penalty than guarding against them, or a margin already covers them.");
    } else {
      if (has(ControllerType.ROBUST) && has(ControllerType.KL)) {
        reasons.add(
            "kl only weighs each subset's worst case by its probability. That changes nothing while the"
                + " weighted penalty is still above the cost of the heat that avoids it, or while the subsets share their worst case.");
      }
      if (worstCase && has(ControllerType.WASSERSTEIN_ENVELOPE)) {
        reasons.add(
            "The envelope is so loose a bound that it too guards against the worst error in the subsets.");
      }
      if (worstCase && has(ControllerType.WASSERSTEIN)) {
        reasons.add(
            "At this epsilon and penalty, wasserstein too finds the worst error in the subsets worth guarding against.");
      } else if (has(ControllerType.WASSERSTEIN) && has(ControllerType.WASSERSTEIN_ENVELOPE)) {
        reasons.add("The envelope's bound is least for the same moves as the exact objective.");
      }
    }
    return reasons;
  }

  private boolean has(ControllerType type) {
    return members.stream().anyMatch(member -> member.is(type));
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
