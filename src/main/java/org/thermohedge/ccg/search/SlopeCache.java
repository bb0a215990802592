package org.thermohedge.ccg.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.thermohedge.ccg.LinearRecourse;

/**
 * The last recourse's {@link Slopes}. They do not depend on T and h, which change at every step.
 */
public final class SlopeCache {
  private final Map<Dual.Pricing, Slopes> slopes = new EnumMap<>(Dual.Pricing.class);
  private Object[] key = {};

  /** Forgets the slopes unless this recourse has the same feasible duals as the last one. */
  void turnTo(LinearRecourse recourse) {
    Object[] next = {recourse.b(), recourse.w(), recourse.m(), recourse.lower(), recourse.upper()};
    if (!Arrays.deepEquals(key, next)) {
      slopes.clear();
      key = next;
    }
  }

  Slopes get(Dual.Pricing pricing, Supplier<Slopes> find) {
    return slopes.computeIfAbsent(pricing, missing -> find.get());
  }
}
