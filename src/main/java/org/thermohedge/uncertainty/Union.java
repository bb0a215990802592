package org.thermohedge.uncertainty;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Vectors;

/** The vectors made of {@code stages} blocks, each of which lies in any one of the subsets. */
@API(status = STABLE)
public record Union(List<Polytope> subsets, int stages) {
  /** Refuses subsets that are empty, unbounded or of unlike dimensions, by their index. */
  public Union {
    subsets = List.copyOf(subsets);
    if (subsets.isEmpty() || stages < 1) {
      throw new BadInputException("The uncertainty needs at least one subset and one stage.");
    }
    for (int k = 0; k < subsets.size(); k++) {
      Polytope subset = subsets.get(k);
      if (subset.dimension() != subsets.get(0).dimension()) {
        throw new BadInputException(
            "subsets[" + k + "] has another dimension than subsets[0]. Give them all the same.");
      }
      if (subset.fault().isPresent()) {
        throw new BadInputException("subsets[" + k + "] " + subset.fault().get());
      }
    }
  }

  /** The length of the whole vector. */
  public int dimension() {
    return stages * subsets.get(0).dimension();
  }

  /** Whether every block of v is in some subset, rounding aside. */
  public boolean contains(double[] v) {
    for (int stage = 0; stage < stages; stage++) {
      if (!holds(block(v, stage))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(double[] block) {
    for (Polytope subset : subsets) {
      if (subset.contains(block)) {
        return true;
      }
    }
    return false;
  }

  /** The point of the union that is nearest to v in the 1-norm. The first subset wins a tie. */
  public double[] nearest(double[] v) {
    double[] nearest = new double[dimension()];
    for (int stage = 0; stage < stages; stage++) {
      double[] block = block(v, stage);
      double least = Double.POSITIVE_INFINITY;
      for (Polytope subset : subsets) {
        double[] point = subset.best(new double[block.length], 1, block);
        double distance = Vectors.distance(point, block);
        if (distance < least) {
          least = distance;
          System.arraycopy(point, 0, nearest, stage * block.length, block.length);
        }
      }
    }
    return nearest;
  }

  private double[] block(double[] v, int stage) {
    int size = subsets.get(0).dimension();
    return Arrays.copyOfRange(v, stage * size, (stage + 1) * size);
  }
}
