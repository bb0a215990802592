package org.thermohedge.bench;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;

/** One part's results, printed as they come and kept under target/benchmark/results. */
final class Sheet {
  private static final Path FOLDER = Path.of("target/benchmark/results");

  private final String name;
  private final List<String> lines = new ArrayList<>();
  private boolean met = true;

  Sheet(String name) throws IOException {
    this.name = name;
    Files.createDirectories(FOLDER);
    line(
        "== %s (Java %s, %d cores)",
        name, Runtime.version(), Runtime.getRuntime().availableProcessors());
  }

  Path file(String fileName) {
    return FOLDER.resolve(fileName);
  }

  void line(String pattern, Object... values) {
    String line = String.format(Locale.ROOT, pattern, values);
    lines.add(line);
    System.out.println(line);
  }

  void target(boolean holds, String pattern, Object... values) {
    met &= holds;
    line((holds ? "met: " : "MISSED: ") + pattern, values);
  }

  /**
   * Plots a line for each series of x to y. Several differ by decades, so their axis is
   * logarithmic.
   */
  void plot(
      String fileName,
      String title,
      String xLabel,
      String yLabel,
      Map<String, Map<Integer, Double>> series)
      throws IOException {
    XYChart chart =
        new XYChartBuilder()
            .width(760)
            .height(460)
            .title(title)
            .xAxisTitle(xLabel)
            .yAxisTitle(yLabel)
            .build();
    chart
        .getStyler()
        .setYAxisLogarithmic(series.size() > 1)
        .setXAxisDecimalPattern("0")
        .setYAxisDecimalPattern("0.###");
    chart
        .getStyler()
        .setChartBackgroundColor(Color.WHITE)
        .setLegendPosition(Styler.LegendPosition.OutsideE);
    series.forEach(
        (label, points) ->
            chart.addSeries(label, List.copyOf(points.keySet()), List.copyOf(points.values())));
    ImageIO.write(BitmapEncoder.getBufferedImage(chart), "png", file(fileName).toFile());
  }

  /** Writes the lines to a file, and tells whether every target was met. */
  boolean save() throws IOException {
    Files.write(file(name + ".txt"), lines);
    return met;
  }
}
