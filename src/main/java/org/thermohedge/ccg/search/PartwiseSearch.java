package org.thermohedge.ccg.search;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A search that is run on parts of the region which, between them, hold a worst case. */
record PartwiseSearch(Adversary inner, Function<Region, Stream<Region>> parts)
    implements Adversary {
  /** The paper's baseline: one search for each combination of subsets. */
  static PartwiseSearch enumerating(Adversary inner) {
    return new PartwiseSearch(
        inner,
        region -> IntStream.range(0, (int) region.combinations()).mapToObj(region::combination));
  }

  /** One search, on the region with its intervals {@link Region#merged}. */
  static PartwiseSearch merging(Adversary inner) {
    return new PartwiseSearch(inner, region -> Stream.of(region.merged()));
  }

  @Override
  public void setFirstStage(double[] x) {
    inner.setFirstStage(x);
  }

  @Override
  public WorstCase search(Region region, TransportCost transport) {
    return parts
        .apply(region)
        .map(part -> inner.search(part, transport))
        .reduce(WorstCase::or)
        .orElseThrow();
  }

  @Override
  public WorstCase estimate(Region region, TransportCost transport) {
    return parts
        .apply(region)
        .map(part -> inner.estimate(part, transport))
        .reduce(WorstCase::or)
        .orElseThrow();
  }

  @Override
  public WorstCase tighten(Region region, TransportCost transport, WorstCase estimate) {
    return parts
        .apply(region)
        .map(part -> inner.tighten(part, transport, estimate))
        .reduce(WorstCase::or)
        .orElseThrow();
  }

  @Override
  public void close() {
    inner.close();
  }
}
