package org.thermohedge.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.Styler;
import org.thermohedge.input.Digits;

/**
 * A value for each pair of two lists of distinct labels; darker is larger.
 *
 * @param values indexed [x][y], NaN where there is none
 * @param scale the values of other maps, with which this one shares its shades
 */
public record HeatMap(
    String title,
    String xTitle,
    List<String> xs,
    String yTitle,
    List<String> ys,
    double[][] values,
    double... scale)
    implements Figure.Panel {
  private static final Color LEAST = new Color(0xFFF7EC);
  private static final Color MOST = new Color(0xEF6548);
  private static final double CELL_FONT = 11;

  @Override
  public boolean isEmpty() {
    return own().noneMatch(Double::isFinite);
  }

  private DoubleStream own() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream);
  }

  private DoubleStream finite() {
    return DoubleStream.concat(own(), Arrays.stream(scale)).filter(Double::isFinite);
  }

  /** From 0 to 1, half by size and half by rank, so that one outlier leaves the rest apart. */
  private static double shade(double value, double[] sorted) {
    int last = sorted.length - 1;
    double size = (value - sorted[0]) / (sorted[last] - sorted[0]);
    return last == 0 || Double.isNaN(size)
        ? 0
        : (size + (double) Arrays.binarySearch(sorted, value) / last) / 2;
  }

  @Override
  public Frame frame(double width) {
    double height = Math.min(1200, Math.max(110, Math.min(44, width / 14) * ys.size()));
    Ruler up = Ruler.categories(ys, (int) (height / 15), width / 4);
    Ruler across = Ruler.categoriesAcross(xs, width - up.widestLabel() - Frame.MARGINS / 2);
    return new Frame(title, xTitle, across, yTitle, up, height);
  }

  @Override
  public void draw(Drawing drawing, Frame.Area area) {
    DoubleSummaryStatistics range = finite().summaryStatistics();
    double width = area.box().getWidth() / xs.size();
    double height = area.box().getHeight() / ys.size();
    boolean legible =
        height >= CELL_FONT + 2
            && Typeface.width(text(range.getMin()), CELL_FONT) < width - 2
            && Typeface.width(text(range.getMax()), CELL_FONT) < width - 2;
    double[] sorted = finite().map(HeatMap::shown).sorted().distinct().toArray();
    List<Number[]> cells = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      for (int y = 0; y < ys.size(); y++) {
        if (Double.isFinite(values[x][y])) {
          cells.add(new Number[] {x, y, shade(shown(values[x][y]), sorted)});
          if (legible) {
            drawing.text(text(values[x][y]), area.x(x), area.y(y) + 4, CELL_FONT, Drawing.MIDDLE);
          }
        }
      }
    }
    HeatMapChart chart = new HeatMapChart(1, 1, Styler.ChartTheme.XChart);
    chart.getStyler().setRangeColors(new Color[] {LEAST, MOST});
    // XChart has no colour for its very maximum.
    chart.getStyler().setMin(0).setMax(1.001);
    chart.addSeries(" ", xs, ys, cells);
    Tracing.paint(chart.getStyler(), chart::paint, drawing, area.box());
    drawing.stroke(area.box(), Style.GREY, Style.HAIRLINE);
    LegendRows.draw(
        drawing,
        legible ? List.of() : List.of(key(range.getMin(), LEAST), key(range.getMax(), MOST)),
        area.box().getX());
  }

  private static PlotLayer.Penned key(double value, Color colour) {
    return PlotLayer.key(PlotLayer.Look.BAND, text(value), new Pen(colour, 0, 1));
  }

  /** Values that read the same get the same shade. */
  private static double shown(double value) {
    return Math.rint(100 * value) / 100;
  }

  private static String text(double value) {
    return Digits.fixed(value, 2);
  }
}
