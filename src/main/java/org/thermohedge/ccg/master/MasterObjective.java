package org.thermohedge.ccg.master;

import java.util.List;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Toll;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.uncertainty.Union;

/**
 * An objective as the loop sees it. It has branches, each with a variable theta in the master that
 * must cover Q(x, v) less a toll for every v in the branch's region, and it prices those thetas.
 * Wherever a method takes {@code values}, they are the master's solution.
 */
interface MasterObjective {
  /** Adds the objective's own variables to the master. */
  static MasterObjective of(TwoStageProblem problem, LinearProgram master) {
    Objective objective = problem.objective();
    Union union = problem.uncertainty();
    if (objective instanceof Objective.Kl kl) {
      return new KlObjective(kl, union, master);
    }
    if (objective instanceof Objective.Wasserstein exact) {
      return new WassersteinObjective(exact.samples(), exact.radius(), union, master);
    }
    if (objective instanceof Objective.WassersteinEnvelope envelope) {
      return new EnvelopeObjective(envelope.samples(), envelope.radius(), union, master);
    }
    return new RobustObjective(union, master);
  }

  int branches();

  Region region(int branch);

  /** The number of the branch's variable in the master. */
  int theta(int branch);

  /** The objective's value, when these are the branches' worst values. */
  double value(double[] worst, double[] values);

  /** The scenarios to start with, enough to keep the objective's own variables bounded. */
  default List<double[]> seeds(int branch) {
    return List.of(region(branch).extreme(-1), region(branch).extreme(1));
  }

  default Toll toll(int branch, double[] values) {
    return Toll.none(region(branch).dimension());
  }

  /** Adds the toll at v to a row, as terms in the objective's variables. */
  default void addToll(int branch, double[] v, LinearRow row) {}

  /** Adds a cut if the master underprices these worst values by more than the tolerance. */
  default boolean tighten(double[] worst, double[] values, double tolerance) {
    return false;
  }
}
