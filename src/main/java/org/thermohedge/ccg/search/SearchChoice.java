package org.thermohedge.ccg.search;

import java.util.Optional;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.uncertainty.Union;

/** Picks the search that the options ask for. */
public final class SearchChoice {
  /** Past so many boxes, one mixed-integer program is quicker than a cut for each. */
  private static final int FEW_BOXES = 1_000;

  private SearchChoice() {}

  /** Refuses a search that does not apply to a problem. */
  public static void check(SparseProblem problem, Search search) {
    if (search == Search.MINCUT) {
      obstacleToMinCut(problem)
          .ifPresent(
              obstacle -> {
                throw new BadInputException(
                    "The mincut search does not apply: " + obstacle + ". Use auto or monolithic.");
              });
    }
    if (search == Search.ENUMERATE) {
      checkCombinations(problem.uncertainty());
    }
  }

  /** The search for a problem that has been scaled. */
  public static Adversary choose(
      SparseProblem problem, Search search, Solvers solvers, SlopeCache slopes, Deadline deadline) {
    if (search == Search.MINCUT || (search == Search.AUTO && obstacleToMinCut(problem).isEmpty())) {
      return new MinCut((SparseBand) problem.recourse());
    }
    Adversary general =
        new Monolithic(
            problem.recourse().linear(), search == Search.AUTO, slopes, solvers, deadline);
    return switch (search) {
      case ENUMERATE -> PartwiseSearch.enumerating(general);
      case AUTO -> PartwiseSearch.merging(general);
      default -> general;
    };
  }

  private static void checkCombinations(Union union) {
    int subsets = union.subsets().size();
    Limit.COMBINATIONS.check(
        Math.min(Double.MAX_VALUE, Math.pow(subsets, union.stages())),
        "The enumerate search, with "
            + subsets
            + " subsets in each of "
            + union.stages()
            + " stages",
        "Use auto or monolithic, or fewer stages.");
  }

  private static Optional<String> obstacleToMinCut(SparseProblem problem) {
    if (!(problem.recourse() instanceof SparseBand band)) {
      return Optional.of("it needs a building controller whose whole plan is committed");
    }
    Region region = Region.of(problem.uncertainty());
    if (!region.isOfBoxes()) {
      return Optional.of("it needs subsets that are boxes");
    }
    if (region.blockSize() > 1 && region.combinations() > FEW_BOXES) {
      return Optional.of("the stages and subsets make more than " + FEW_BOXES + " boxes");
    }
    for (SparseRow row : band.g()) {
      for (double response : row.value()) {
        if (response < 0) {
          return Optional.of("a zone has a negative response to v");
        }
      }
    }
    return Optional.empty();
  }
}
