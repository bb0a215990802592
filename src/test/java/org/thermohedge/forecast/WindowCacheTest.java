package org.thermohedge.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowCacheTest {
  @Test
  void twoSlidingWindowsWorkEachStepOutOnceAndWhatTheyLeftIsForgotten() {
    List<Integer> computed = new ArrayList<>();
    WindowCache<Integer, Integer> cache =
        new WindowCache<>(
            10,
            step -> {
              computed.add(step);
              return 2 * step;
            });

    for (int now = 0; now < 10_000; now++) {
      for (int step = now - 9; step <= now; step++) {
        cache.get(step);
        cache.get(step + 1_000_000);
      }
    }

    assertThat(computed).hasSize(2 * 10_009);
    assertThat(cache.get(21)).isEqualTo(42);
    assertThat(computed).hasSize(2 * 10_009 + 1);
  }
}
