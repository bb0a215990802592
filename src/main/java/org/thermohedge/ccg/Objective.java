package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.thermohedge.uncertainty.Samples;

/** What is minimised beside the first stage's cost. */
@API(status = STABLE)
public sealed interface Objective {
  /** The largest Q over the union. */
  record Robust() implements Objective {}

  /**
   * The largest mean of the subsets' worst costs, over probabilities within Kullback-Leibler
   * divergence {@code rho} of the given ones.
   *
   * @param probabilities one for each subset
   * @param branching on how many leading stages the subset is drawn; later ones take the union
   */
  record Kl(double[] probabilities, double rho, int branching) implements Objective {}

  /** The largest mean of Q over distributions within a 1-Wasserstein distance of the samples. */
  record Wasserstein(Samples samples, double radius) implements Objective {}

  /** An upper bound on {@link Wasserstein}: the same for the concave envelope of Q. */
  record WassersteinEnvelope(Samples samples, double radius) implements Objective {}
}
