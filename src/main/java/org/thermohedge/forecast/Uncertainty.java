package org.thermohedge.forecast;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * What a controller believes of the error in the outdoor temperature, actual minus forecast. That
 * holds too in a scenario that hedges further sources of error: the subsets and samples here are
 * then the outdoor temperature's part of the joint ones.
 *
 * @param subsets all intervals or all tubes; at least one
 * @param samples error paths with an entry per step ahead, if there are any
 */
@API(status = STABLE)
public record Uncertainty(
    List<ErrorSubset> subsets,
    @Nullable Samples samples,
    @API(status = INTERNAL) @Nullable JointErrors joint) {
  /** The belief that the forecast is right. */
  public static final Uncertainty NONE =
      new Uncertainty(List.of(ErrorSubset.interval(0, 0, 1)), null);

  private static final double ON_THE_EDGE = 1e-9;

  /** Only ThermoHedge joins sources. */
  @API(status = INTERNAL)
  public Uncertainty {}

  /** A belief about the outdoor temperature alone. */
  public Uncertainty(List<ErrorSubset> subsets, @Nullable Samples samples) {
    this(subsets, samples, null);
  }

  /** The belief about each error that is hedged, in that error's unit. */
  @API(status = INTERNAL)
  public Map<ErrorChannel, Uncertainty> parts() {
    return joint == null ? Map.of(ErrorChannel.OUTDOOR, this) : joint.parts();
  }

  /** One of the {@link #parts}. */
  @API(status = INTERNAL)
  public Uncertainty part(ErrorChannel channel) {
    return Objects.requireNonNull(parts().get(channel));
  }

  /** The errors that are held possible over a horizon. */
  public Union union(int horizon) {
    return new Union(
        subsets.stream().map(subset -> subset.box(horizon)).toList(),
        subsets.get(0).tube() ? 1 : horizon);
  }

  /** Each subset's probability. */
  public double[] probabilities() {
    return subsets.stream().mapToDouble(ErrorSubset::probability).toArray();
  }

  /** The samples' first steps, each moved to the nearest point of the union. */
  public Samples samplesInUnion(int horizon) {
    Samples whole = Objects.requireNonNull(samples, "there are no samples");
    Union union = union(horizon);
    double[][] moved =
        Arrays.stream(whole.points())
            .map(path -> union.nearest(Arrays.copyOf(path, horizon)))
            .toArray(double[][]::new);
    return new Samples(moved, whole.weights());
  }

  /** How many samples {@link #samplesInUnion} has to move. */
  @API(status = INTERNAL)
  public long samplesOutside(int horizon) {
    Union union = union(horizon);
    return samples == null
        ? 0
        : Arrays.stream(samples.points())
            .filter(path -> !union.contains(Arrays.copyOf(path, horizon)))
            .count();
  }

  /** Whether some subset holds this error so many steps ahead. */
  @API(status = INTERNAL)
  public boolean covers(double error, int ahead) {
    for (ErrorSubset subset : subsets) {
      if (error >= subset.minAt(ahead) - ON_THE_EDGE
          && error <= subset.maxAt(ahead) + ON_THE_EDGE) {
        return true;
      }
    }
    return false;
  }

  /** Errors that pick a subset by its probability, and are uniform inside it. */
  @API(status = INTERNAL)
  public ErrorModel errorModel() {
    return (random, horizon, stepHours) -> {
      double[] path = new double[horizon];
      ErrorSubset subset = pick(random);
      for (int ahead = 0; ahead < horizon; ahead++) {
        double width = subset.maxAt(ahead) - subset.minAt(ahead);
        path[ahead] = subset.minAt(ahead) + width * random.nextDouble();
        subset = subset.tube() ? subset : pick(random);
      }
      return path;
    };
  }

  private ErrorSubset pick(RandomGenerator random) {
    double left = random.nextDouble();
    for (ErrorSubset subset : subsets) {
      left -= subset.probability();
      if (left < 0) {
        return subset;
      }
    }
    return subsets.get(subsets.size() - 1);
  }
}
