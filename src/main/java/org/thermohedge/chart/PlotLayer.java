package org.thermohedge.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * One series of a plot. NaN is a gap.
 *
 * @param base the lower edge of an area, whose upper edge is y; otherwise y again
 */
record PlotLayer(Look look, String name, double[] x, double[] y, double[] base, Color colour) {
  /** Points closer than this cannot be told apart. */
  private static final double UNSEEN = 0.75;

  /** The way along an error bar's cap, which ends where the bar starts. */
  private static final double[] CAP = {-3, 3, 0};

  /** Stands for an infinite limit, in lengths of the axis. */
  private static final double FAR = 20;

  enum Look {
    LINE(true, 0),
    STEPS(true, 0),
    LINE_WITH_POINTS(true, 5),
    POINTS(false, 5),
    NAMED_POINT(false, 8),
    FLAGS(false, 4),
    RINGS(false, 13),
    /** Pairs of points, each the ends of an error bar. */
    BARS(false, 0),
    BAND(false, 0),
    TUBE(false, 0),
    INTERVAL(false, 0);

    final boolean joined;
    final int markerSize;

    Look(boolean joined, int markerSize) {
      this.joined = joined;
      this.markerSize = markerSize;
    }

    boolean isArea() {
      return this == BAND || this == TUBE || this == INTERVAL;
    }
  }

  /** A series with its pen. */
  record Penned(PlotLayer layer, Pen pen) {}

  /** An entry of a legend that stands for no series. */
  static Penned key(Look look, String name, Pen pen) {
    double[] none = {};
    return new Penned(new PlotLayer(look, name, none, none, none, pen.colour()), pen);
  }

  /** Has XChart paint series into an area. */
  static void paint(Drawing drawing, Frame.Area area, List<Penned> series) {
    XYChart chart = new XYChart((int) area.box().getWidth(), (int) area.box().getHeight());
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    series.forEach(
        each ->
            each.layer().addTo(chart, area, each.pen(), drawing.buckets(area.box().getWidth())));
    if (!chart.getSeriesCollection().isEmpty()) {
      Tracing.paint(chart.getStyler(), chart::paint, drawing, area.box());
    }
  }

  boolean hasData() {
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i]) && (Double.isFinite(y[i]) || Double.isFinite(base[i]))) {
        return true;
      }
    }
    return false;
  }

  boolean has(double pointX, double pointY) {
    return IntStream.range(0, x.length).anyMatch(i -> x[i] == pointX && y[i] == pointY);
  }

  /** Whether this would hide another series of the same look. */
  boolean hides(PlotLayer other, Frame.Area area) {
    if (look != other.look || x.length != other.x.length || colour.equals(other.colour)) {
      return false;
    }
    double near = UNSEEN + look.markerSize / 4.0;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(y[i]) != Double.isNaN(other.y[i])
          || Math.abs(area.y(y[i]) - area.y(other.y[i])) > near
          || Math.abs(area.x(x[i]) - area.x(other.x[i])) > near) {
        return false;
      }
    }
    return true;
  }

  /** Whether the line turns so often that it would be a blot at the usual width. */
  boolean isDense(double width) {
    int turns = 0;
    double heading = 0;
    for (int i = 1; i < y.length; i++) {
      double change = y[i] - y[i - 1];
      turns += change * heading < 0 ? 1 : 0;
      heading = Math.abs(change) > 0 ? change : heading;
    }
    return look.joined && turns > width / 2;
  }

  /** Adds this to a chart whose axes run from 0 to 1. */
  private void addTo(XYChart chart, Frame.Area area, Pen pen, int buckets) {
    if (look.isArea()) {
      area(chart, area, 2 * buckets);
    } else if (look == Look.BARS) {
      bars(chart, area);
    } else if (look.joined) {
      int[] kept = Thinning.extremes(y, buckets);
      series(chart, shares(area.across(), x, kept), shares(area.up(), y, kept), colour)
          .setXYSeriesRenderStyle(
              look == Look.STEPS ? XYSeriesRenderStyle.Step : XYSeriesRenderStyle.Line)
          .setLineStyle(pen.stroke());
    }
    if (look.markerSize > 0 || (look.joined && x.length == 1)) {
      markers(chart, area, pen, buckets);
    }
  }

  /** A short piece of such a series, for a legend, over x from 0 to 1 at y of a half. */
  PlotLayer sample() {
    double[] across = look.joined || look.isArea() ? new double[] {0, 1} : new double[] {0.5};
    if (look == Look.LINE_WITH_POINTS) {
      across = new double[] {-1, 0.5, 2};
    }
    double[] high = new double[across.length];
    double[] low = new double[across.length];
    Arrays.fill(high, look.isArea() ? 0.8 : 0.5);
    Arrays.fill(low, look.isArea() ? 0.2 : 0.5);
    return new PlotLayer(look, name, across, high, low, colour);
  }

  /** What a label should keep clear of; a lone point is a segment of no length. */
  List<Line2D> segments(Frame.Area area) {
    List<Line2D> segments = new ArrayList<>();
    for (int i = 0; i < x.length && !look.isArea(); i++) {
      int from = look == Look.BARS ? i - i % 2 : i - (look.joined && i > 0 ? 1 : 0);
      if (Double.isFinite(x[from] + y[from] + x[i] + y[i])) {
        segments.add(
            new Line2D.Double(area.x(x[from]), area.y(y[from]), area.x(x[i]), area.y(y[i])));
      }
    }
    return segments;
  }

  private void area(XYChart chart, Frame.Area area, int buckets) {
    int[] over = known(y, Thinning.envelope(y, 1, buckets));
    int[] under = known(base, Thinning.envelope(base, -1, buckets));
    double[][] top = {shares(area.across(), x, over), shares(area.up(), y, over)};
    double[][] bottom = {shares(area.across(), x, under), shares(area.up(), base, under)};
    if (over.length == 0 || under.length == 0) {
      return;
    }
    int opacity = look == Look.INTERVAL ? 0x26 : look == Look.TUBE ? 0x4D : 0xFF;
    XYSeries filled = series(chart, around(top[0], bottom[0]), around(top[1], bottom[1]), colour);
    filled.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea).setLineStyle(SeriesLines.NONE);
    filled.setFillColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity));
    if (look == Look.INTERVAL) {
      return;
    }
    for (double[][] edge : List.of(top, bottom)) {
      series(chart, edge[0], edge[1], look == Look.TUBE ? colour : colour.darker())
          .setLineStyle(Style.HAIRLINE);
    }
  }

  private static int[] known(double[] values, int[] indices) {
    return Arrays.stream(indices).filter(i -> !Double.isNaN(values[i])).toArray();
  }

  /** Along the first, and back along the second. */
  private static double[] around(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    for (int i = 0; i < second.length; i++) {
      both[both.length - 1 - i] = second[i];
    }
    return both;
  }

  /** XChart's own bars are upright and symmetric, so these are lines with gaps between them. */
  private void bars(XYChart chart, Frame.Area area) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    boolean any = false;
    for (int i = 0; i < x.length; i += 2) {
      double length = Math.hypot(area.x(x[i + 1]) - area.x(x[i]), area.y(y[i + 1]) - area.y(y[i]));
      if (Double.isFinite(length) && length > UNSEEN) {
        boolean upright = x[i] == x[i + 1];
        double[] xs = shares(area.across(), x, new int[] {i, i + 1});
        double[] ys = shares(area.up(), y, new int[] {i, i + 1});
        for (int point = 0; point < 2 * CAP.length; point++) {
          double cap = CAP[point < CAP.length ? point : 2 * CAP.length - 1 - point];
          across.add(xs[point / CAP.length] + (upright ? cap / area.box().getWidth() : 0));
          up.add(ys[point / CAP.length] + (upright ? 0 : cap / area.box().getHeight()));
        }
        across.add(0);
        up.add(Double.NaN);
        any = true;
      }
    }
    if (any) {
      series(chart, across.build().toArray(), up.build().toArray(), colour)
          .setLineStyle(new Pen(colour, 0, 0.7).stroke());
    }
  }

  /** Of several markers that all but cover each other, one is drawn. */
  private void markers(XYChart chart, Frame.Area area, Pen pen, int buckets) {
    int size = look.markerSize > 0 ? look.markerSize : Look.POINTS.markerSize;
    double cell = look == Look.FLAGS ? Math.max(size, area.box().getWidth() / buckets) : size / 2.0;
    Set<Long> taken = new HashSet<>();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < x.length; i++) {
      double across = area.x(x[i]) / cell;
      double up = area.y(y[i]) / cell;
      if (Double.isFinite(across + up) && taken.add((Math.round(across) << 32) + Math.round(up))) {
        kept.add(i);
      }
    }
    int[] shown = kept.build().toArray();
    if (shown.length > 0) {
      XYSeries marked =
          series(chart, shares(area.across(), x, shown), shares(area.up(), y, shown), colour);
      marked
          .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
          .setMarker(look == Look.RINGS ? Pen.ring(size) : pen.marker(size));
      marked.setMarkerColor(colour);
    }
  }

  private static double[] shares(Ruler ruler, double[] values, int[] indices) {
    double[] shares = new double[indices.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.max(-FAR, Math.min(FAR, ruler.share(values[indices[i]])));
    }
    return shares;
  }

  private static XYSeries series(XYChart chart, double[] across, double[] up, Color colour) {
    for (int i = 0; i < up.length; i++) {
      up[i] = Double.isNaN(across[i]) ? Double.NaN : up[i];
    }
    XYSeries series = chart.addSeries("s" + chart.getSeriesCollection().size(), across, up);
    series.setMarker(SeriesMarkers.NONE);
    series.setLineColor(colour);
    return series;
  }
}
