package org.thermohedge.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.thermohedge.control.ControllerType;

/** The types, as a scenario spells them, of controllers that made the same moves. */
public record TwinTypes(List<String> types) {
  /** Sentences on why they did; empty if no reason is known. */
  public String reasons() {
    boolean worstCase = has(ControllerType.ROBUST) || has(ControllerType.KL);
    boolean hedges =
        Arrays.stream(ControllerType.values()).anyMatch(type -> type.hedges() && has(type));
    List<String> reasons = new ArrayList<>();
    if (Set.copyOf(types).size() < types.size()) {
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
    return String.join(" ", reasons);
  }

  private boolean has(ControllerType type) {
    return types.contains(type.label());
  }
}
