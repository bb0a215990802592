package org.thermohedge.report.page;

import java.awt.Color;
import java.util.stream.IntStream;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;

/** How the bounds of one solve closed. */
public final class BoundsPlot {
  private BoundsPlot() {}

  public static Plot of(
      String title, double[] lower, double[] upper, Color colour, String currency) {
    double[] iterations = IntStream.rangeClosed(1, lower.length).asDoubleStream().toArray();
    return new Plot(title, "CCG iteration", Style.money("Objective", currency), 230)
        .wholeNumbersAcross()
        .lineWithPoints("upper bound", iterations, upper, colour)
        .lineWithPoints("lower bound", iterations, lower, Style.GREY);
  }
}
