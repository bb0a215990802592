package org.thermohedge.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermohedge.chart.PlotLayer.Look;

/**
 * An XChart panel of lines, areas and points. What is added first lies underneath. An empty name
 * keeps a series out of the legend. Each further colour gets dashes and a marker of its own, for
 * print in grey, and a series that later ones would hide is drawn wider.
 */
public final class Plot implements Figure.Panel {
  /** The part of a plot's height that titles and ticks take. */
  private static final int TRIMMINGS = 70;

  private static final int MOST_WIDENINGS = 3;

  private final String title;
  private final String xTitle;
  private final String yTitle;
  private final int height;
  private final List<PlotLayer> layers = new ArrayList<>();
  private final List<Color> patterns = new ArrayList<>();
  private final List<PointLabels.Label> labels = new ArrayList<>();
  private @Nullable TimeAxis time;
  private @Nullable SweepAxis swept;

  private double[] yRange = {};
  private boolean logarithmic;

  private boolean wholeNumbers;
  private boolean fromZero;

  /** The height is that on a screen, in pixels; a narrower figure is lower too. */
  public Plot(String title, String xTitle, String yTitle, int height) {
    this.title = title;
    this.xTitle = xTitle;
    this.yTitle = yTitle;
    this.height = height;
  }

  /** A plot whose x is epoch seconds, shown on a local clock. */
  public static Plot overTime(
      String title, String yTitle, int height, double from, double to, ZoneId zone) {
    Plot plot = new Plot(title, "", yTitle, height);
    plot.time = new TimeAxis(from, to, zone);
    return plot;
  }

  /** A line, thinned to its extremes if it is long. */
  public Plot line(String name, double[] x, double[] y, Color colour) {
    return add(Look.LINE, name, x, y, colour);
  }

  /** Values that each hold until the next x; x has one entry more than y. */
  public Plot steps(String name, double[] x, double[] y, Color colour) {
    double[] held = Arrays.copyOf(y, x.length);
    Arrays.fill(held, y.length, x.length, y.length == 0 ? Double.NaN : y[y.length - 1]);
    return add(Look.STEPS, name, x, held, colour);
  }

  public Plot lineWithPoints(String name, double[] x, double[] y, Color colour) {
    return add(Look.LINE_WITH_POINTS, name, x, y, colour);
  }

  public Plot points(String name, double[] x, double[] y, Color colour) {
    return add(Look.POINTS, name, x, y, colour);
  }

  /** Small marks that point out where something is wrong. */
  public Plot flags(String name, double[] x, double[] y) {
    return add(new PlotLayer(Look.FLAGS, name, x, y, y, Style.ALARM));
  }

  /** A point with its name beside it, or in the legend if there is no room. */
  public Plot labelledPoint(String name, double x, double y, Color colour) {
    label(new PointLabels.Label(name, x, y, colour, Style.FONT, 7));
    return add(Look.NAMED_POINT, "", new double[] {x}, new double[] {y}, colour);
  }

  /** A small text beside a point that is already there, if there is room. */
  public Plot label(String text, double x, double y, Color colour) {
    boolean ringed =
        layers.stream().anyMatch(layer -> layer.look() == Look.RINGS && layer.has(x, y));
    return label(new PointLabels.Label(text, x, y, colour, Style.FONT - 2, ringed ? 7 : 3));
  }

  private Plot label(PointLabels.Label label) {
    if (Double.isFinite(label.x() + label.y())) {
      labels.add(label);
    }
    return this;
  }

  /** Bars through points, across and upwards; none where an end is NaN. */
  public Plot errorBars(
      double[] x,
      double[] y,
      double[] xLow,
      double[] xHigh,
      double[] yLow,
      double[] yHigh,
      Color colour) {
    double[] across = new double[4 * x.length];
    double[] up = new double[across.length];
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(new double[] {xLow[i], xHigh[i], x[i], x[i]}, 0, across, 4 * i, 4);
      System.arraycopy(new double[] {y[i], y[i], yLow[i], yHigh[i]}, 0, up, 4 * i, 4);
    }
    return add(new PlotLayer(Look.BARS, "", across, up, up, colour));
  }

  /** The area between two curves, which may be infinite. */
  public Plot band(String name, double[] x, double[] low, double[] high, Color colour) {
    return add(new PlotLayer(Look.BAND, name, x, high, low, colour));
  }

  /** Upright bars from 0, each between two values of x. */
  public Plot bars(String name, double[] left, double[] right, double[] y, Color colour) {
    double[] across = new double[4 * y.length];
    double[] up = new double[across.length];
    Arrays.setAll(across, i -> (i % 4 < 2 ? left : right)[i / 4]);
    Arrays.setAll(up, i -> i % 4 == 0 || i % 4 == 3 ? 0 : y[i / 4]);
    return band(name, across, new double[up.length], up, colour);
  }

  /** A band through which what lies under it shows. */
  public Plot tube(String name, double[] x, double[] low, double[] high, Color colour) {
    return add(new PlotLayer(Look.TUBE, name, x, high, low, colour));
  }

  /** The interval around a line, faint and without edges, since several may overlap. */
  public Plot interval(double[] x, double[] low, double[] high, Color colour) {
    return add(new PlotLayer(Look.INTERVAL, "", x, high, low, colour));
  }

  /** Pale points, joined or not, as a background. They take no pattern from the other series. */
  public Plot backdrop(String name, double[] x, double[] y, boolean joined) {
    return add(new PlotLayer(joined ? Look.LINE : Look.POINTS, name, x, y, y, Style.PALE));
  }

  /** Rings around points that are already there. */
  public Plot rings(String name, double[] x, double[] y) {
    return add(new PlotLayer(Look.RINGS, name, x, y, y, Style.INK));
  }

  /** The x axis of a sweep, whose {@link SweepAxis#place} gives each x. */
  public Plot across(SweepAxis axis) {
    swept = axis;
    return this;
  }

  /** A logarithmic y axis, for values above 0. */
  public Plot logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Labels only whole numbers on the x axis. */
  public Plot wholeNumbersAcross() {
    wholeNumbers = true;
    return this;
  }

  /** Keeps 0 on the y axis, for amounts. */
  public Plot fromZero() {
    fromZero = true;
    return this;
  }

  /** What lies outside is cut off. */
  public Plot yRange(double low, double high) {
    yRange = new double[] {low, high};
    return this;
  }

  /** A series with no data still takes its pattern, so that stacked plots can share a legend. */
  private Plot add(Look look, String name, double[] x, double[] y, Color colour) {
    if (!patterns.contains(colour) && (!name.isEmpty() || Style.isSeries(colour))) {
      patterns.add(colour);
    }
    double[] finite = y.clone();
    for (int i = 0; i < finite.length; i++) {
      finite[i] = Double.isFinite(y[i]) ? y[i] : Double.NaN;
    }
    return add(new PlotLayer(look, name, x, finite, finite, colour));
  }

  private Plot add(PlotLayer layer) {
    if (layer.hasData()) {
      layers.add(layer);
    }
    return this;
  }

  int layerCount() {
    return layers.size();
  }

  @Override
  public boolean isEmpty() {
    return layers.isEmpty();
  }

  @Override
  public Frame frame(double width) {
    double inner = Math.max(60, (height - TRIMMINGS) * Math.sqrt(Math.min(1, width / 900)));
    return new Frame(title, xTitle, across(width - Frame.MARGINS), yTitle, up(inner), inner);
  }

  private Ruler across(double width) {
    if (time != null) {
      return time.ruler(width);
    }
    if (swept != null) {
      return swept.ruler(width);
    }
    DoubleSummaryStatistics values = range(PlotLayer::x, false);
    double padding = labels.isEmpty() ? 0.025 : 0.08;
    double label = Ruler.linear(values, padding, 10, wholeNumbers).widestLabel();
    return Ruler.linear(values, padding, (int) Math.min(12, width / (label + 22)), wholeNumbers);
  }

  private Ruler up(double inner) {
    int most = (int) Math.min(9, inner / 22 + 1);
    if (yRange.length > 0) {
      return Ruler.linear(Arrays.stream(yRange).summaryStatistics(), 0, most, false);
    }
    DoubleSummaryStatistics values = range(PlotLayer::y, logarithmic);
    values.combine(range(PlotLayer::base, logarithmic));
    if (fromZero) {
      values.accept(0);
    }
    return logarithmic
        ? Ruler.logarithmic(values, most)
        : Ruler.linear(values, labels.isEmpty() ? 0.05 : 0.09, most, false);
  }

  /** Of the values that an axis can show, or of 1 if there are none. */
  private DoubleSummaryStatistics range(Function<PlotLayer, double[]> values, boolean positive) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (PlotLayer layer : layers) {
      for (double value : values.apply(layer)) {
        if (Math.abs(value) < 1e300 && (value > 0 || !positive)) {
          range.accept(value);
        }
      }
    }
    return range.getCount() > 0 ? range : new DoubleSummaryStatistics(1, 1, 1, 1);
  }

  @Override
  public void draw(Drawing drawing, Frame.Area area) {
    List<PlotLayer.Penned> series = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      series.add(
          new PlotLayer.Penned(
              layers.get(i), pen(layers.get(i), layers.subList(i + 1, layers.size()), area)));
    }
    PlotLayer.paint(drawing, area, series);
    drawing.stroke(area.box(), Style.GREY, Style.HAIRLINE);
    List<PlotLayer.Penned> legend =
        new ArrayList<>(series.stream().filter(each -> !each.layer().name().isEmpty()).toList());
    List<Line2D> drawn =
        labels.isEmpty()
            ? List.of()
            : layers.stream().flatMap(each -> each.segments(area).stream()).toList();
    for (PointLabels.Label label : PointLabels.draw(drawing, area, labels, drawn)) {
      if (label.size() == Style.FONT) {
        legend.add(
            PlotLayer.key(
                Look.NAMED_POINT,
                label.text(),
                new Pen(label.colour(), pattern(label.colour()), 1)));
      }
    }
    LegendRows.draw(drawing, legend, area.box().getX());
  }

  private int pattern(Color colour) {
    return Math.max(0, patterns.indexOf(colour));
  }

  private Pen pen(PlotLayer layer, List<PlotLayer> later, Frame.Area area) {
    if (layer.look() == Look.FLAGS) {
      return new Pen(layer.colour(), Pen.DIAMOND, 1);
    }
    int hiding = 0;
    for (PlotLayer other : later) {
      hiding += hiding < MOST_WIDENINGS && other.hides(layer, area) ? 1 : 0;
    }
    return layer.isDense(area.box().getWidth())
        ? new Pen(layer.colour(), 0, 0.5 + 0.5 * hiding)
        : new Pen(layer.colour(), pattern(layer.colour()), 1 + hiding);
  }
}
