package org.thermohedge.results;

import java.time.ZoneOffset;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.PrintOptions;
import org.thermohedge.chart.Style;

/**
 * Draws one small figure on a spare core while a command works, and throws it away. The first
 * figure loads the font and the graphics, and takes as long as several later ones.
 */
final class WarmUp {
  private static final FutureTask<byte[]> FIRST_FIGURE =
      new FutureTask<>(
          () -> {
            double[] days = {0, 86400};
            Plot plot = Plot.overTime("0123456789", "K", 100, 0, days[1], ZoneOffset.UTC);
            plot.band("a", days, new double[2], days, Style.BAND)
                .lineWithPoints("b", days, days, Style.INK);
            return Figure.of(plot).drawn(PrintOptions.SCREEN).png();
          });

  private WarmUp() {}

  /** Only the first call does anything. A failure shows again in the first real figure. */
  static void start() {
    ForkJoinPool.commonPool().execute(WarmUp::await);
  }

  /** Waits, so that no two threads initialise the libraries' classes against each other. */
  static void await() {
    synchronized (FIRST_FIGURE) {
      FIRST_FIGURE.run();
    }
  }
}
