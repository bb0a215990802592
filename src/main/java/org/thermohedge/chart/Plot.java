package org.thermohedge.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.thermohedge.input.Digits;

/** An XChart panel of lines, bands and points. What is added first lies underneath. */
public final class Plot implements Figure.Panel {
  private static final int AXIS_WIDTH = 78;
  private static final int LONGEST_LABEL = 32;

  private final String title;
  private final String xTitle;
  private final String yTitle;
  private final int height;
  private final List<Trace> traces = new ArrayList<>();
  private final List<PointLabels.Label> labels = new ArrayList<>();
  private @Nullable TimeAxis time;
  private double[] yRange = {};
  private boolean logarithmic;
  private boolean wholeNumbers;

  private record Trace(
      String name,
      double[] x,
      double[] y,
      Color colour,
      XYSeriesRenderStyle style,
      boolean markers) {}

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

  /** A line, thinned to its extremes if it is long. An empty name keeps it out of the legend. */
  public Plot line(String name, double[] x, double[] y, Color colour) {
    int[] kept = Thinning.extremes(y);
    return add(
        name,
        Thinning.pick(x, kept),
        Thinning.pick(y, kept),
        colour,
        XYSeriesRenderStyle.Line,
        false);
  }

  /** Values that each hold until the next x; x has one entry more than y. */
  public Plot steps(String name, double[] x, double[] y, Color colour) {
    double[] held = Arrays.copyOf(y, x.length);
    held[y.length] = y[y.length - 1];
    int[] kept = Thinning.extremes(held);
    return add(
        name,
        Thinning.pick(x, kept),
        Thinning.pick(held, kept),
        colour,
        XYSeriesRenderStyle.Step,
        false);
  }

  public Plot lineWithPoints(String name, double[] x, double[] y, Color colour) {
    return add(name, x, y, colour, XYSeriesRenderStyle.Line, true);
  }

  public Plot points(String name, double[] x, double[] y, Color colour) {
    return add(name, x, y, colour, XYSeriesRenderStyle.Scatter, true);
  }

  /** A point with its name beside it, clear of the others. */
  public Plot labelledPoint(String name, double x, double y, Color colour) {
    labels.add(new PointLabels.Label(shortened(name), x, y, colour));
    return points("", new double[] {x}, new double[] {y}, colour);
  }

  /** The area between two finite curves. */
  public Plot band(String name, double[] x, double[] low, double[] high, Color colour) {
    int[] under = Thinning.envelope(low, -1);
    int[] over = Thinning.envelope(high, 1);
    double[] xs = new double[under.length + over.length];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      int at = i < over.length ? over[i] : under[xs.length - 1 - i];
      xs[i] = x[at];
      ys[i] = i < over.length ? high[at] : low[at];
    }
    return add(name, xs, ys, colour, XYSeriesRenderStyle.PolygonArea, false);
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

  public Plot yRange(double low, double high) {
    yRange = new double[] {low, high};
    return this;
  }

  private Plot add(
      String name,
      double[] x,
      double[] y,
      Color colour,
      XYSeriesRenderStyle style,
      boolean markers) {
    double[] finite =
        Arrays.stream(y).map(value -> Double.isFinite(value) ? value : Double.NaN).toArray();
    if (Arrays.stream(finite).anyMatch(Double::isFinite)) {
      traces.add(new Trace(shortened(name), x, finite, colour, style, markers || x.length == 1));
    }
    return this;
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 1) + "…" : name;
  }

  @Override
  public int height() {
    return height + Legend.height(legend());
  }

  private List<Legend.Entry> legend() {
    return traces.stream()
        .filter(trace -> !trace.name().isEmpty())
        .map(trace -> new Legend.Entry(trace.name(), trace.colour(), trace.style()))
        .toList();
  }

  @Override
  public void paint(Graphics2D graphics) {
    XYChart chart = new XYChart(Figure.WIDTH, height);
    chart.setTitle(
        title.length() > 3 * LONGEST_LABEL ? title.substring(0, 3 * LONGEST_LABEL) + "…" : title);
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    style(chart.getStyler());
    if (traces.isEmpty()) {
      chart.addSeries("none", new double[] {0}, new double[] {0}).setMarker(SeriesMarkers.NONE);
    }
    for (Trace trace : traces) {
      XYSeries series =
          chart.addSeries("s" + chart.getSeriesCollection().size(), trace.x(), trace.y());
      series.setXYSeriesRenderStyle(trace.style());
      series
          .setMarker(trace.markers() ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE)
          .setMarkerColor(trace.colour());
      series
          .setLineColor(trace.colour())
          .setLineStyle(Style.stroke(isDense(trace.y()) ? 0.7f : 1.4f));
      series.setFillColor(trace.colour());
    }
    if (time == null && !wholeNumbers && !traces.isEmpty() && traces.get(0).x().length > 2) {
      // XChart puts its ticks on the data if that is evenly spaced; one unseen point gives round
      // ones.
      Trace first = traces.get(0);
      double between = (first.x()[1] + 2 * first.x()[2]) / 3;
      double y = Arrays.stream(first.y()).filter(Double::isFinite).findFirst().orElseThrow();
      chart
          .addSeries("unseen", new double[] {between}, new double[] {y})
          .setMarker(SeriesMarkers.NONE);
    }
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, Figure.WIDTH, height());
    chart.paint(graphics, Figure.WIDTH, time == null ? height : height - TimeAxis.HEIGHT);
    if (time != null) {
      time.paint(graphics, chart);
    }
    if (!labels.isEmpty()) {
      PointLabels.paint(graphics, chart, labels, drawn(chart));
    }
    Legend.paint(graphics, legend(), height);
  }

  /** What is on the screen, as segments; a lone point is one of no length. */
  private List<Line2D> drawn(XYChart chart) {
    List<Line2D> segments = new ArrayList<>();
    for (Trace trace : traces) {
      for (int i = 0; i < trace.x().length; i++) {
        int from = i == 0 || trace.style() == XYSeriesRenderStyle.Scatter ? i : i - 1;
        segments.add(
            new Line2D.Double(
                chart.getScreenXFromChart(trace.x()[from]),
                chart.getScreenYFromChart(trace.y()[from]),
                chart.getScreenXFromChart(trace.x()[i]),
                chart.getScreenYFromChart(trace.y()[i])));
      }
    }
    return segments;
  }

  /** A line that turns this often would be a blot at the usual width. */
  private static boolean isDense(double[] y) {
    return IntStream.range(2, y.length)
            .filter(i -> (y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < 0)
            .count()
        > 400;
  }

  private void style(XYStyler styler) {
    Style.apply(styler);
    styler.setLegendVisible(false);
    styler.setChartTitleVisible(!title.isEmpty());
    styler.setYAxisLeftWidthHint(AXIS_WIDTH);
    styler.setYAxisTickMarkSpacingHint(height < 250 ? 28 : 44);
    styler.setMarkerSize(labels.isEmpty() ? 5 : 10);
    styler.setPlotContentSize(labels.isEmpty() ? 0.97 : 0.86);
    styler.setXAxisTickLabelsFormattingFunction(
        value -> wholeNumbers && value % 1 != 0 ? " " : tick(value));
    styler.setYAxisLogarithmic(logarithmic);
    styler.setYAxisTickLabelsFormattingFunction(Plot::tick);
    if (yRange.length > 0) {
      styler.setYAxisMin(yRange[0]).setYAxisMax(yRange[1]);
    }
    if (time != null) {
      styler.setXAxisMin(time.from()).setXAxisMax(time.to());
      styler.setXAxisTicksVisible(false).setPlotGridVerticalLinesVisible(false);
    }
  }

  /**
   * Always short, because XChart looks for ever for ticks whose labels have at most 20 characters.
   */
  private static String tick(double value) {
    double size = Math.abs(value);
    if (size < 1e-12) {
      return "0";
    }
    return size >= 1e-4 && size < 1e9
        ? Digits.significant(value, 6)
        : String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e", "e");
  }
}
