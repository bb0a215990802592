package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.thermohedge.building.identification.Trace.Point;

/** A fitted model beside its log, over the log's hours. */
final class IdentifyPlots {
  private static final int WIDTH = 1100;
  private static final Color MEASURED = new Color(0x777777);
  private static final Color FITTED = new Color(0x0072B2);
  private static final Color TESTED = new Color(0xD55E00);

  private final List<Point> points;

  IdentifyPlots(List<Point> points) {
    this.points = points;
  }

  XYChart fit() {
    XYChart chart = chart("indoor, °C", 420);
    line(chart, "measured", MEASURED, p -> p.row().indoor());
    line(chart, "simulated, fitted hours", FITTED, p -> p.test() ? Double.NaN : p.simulated());
    line(chart, "simulated, test hours", TESTED, p -> p.test() ? p.simulated() : Double.NaN);
    return chart;
  }

  XYChart heat() {
    return line(chart("heat, kW", 240), "heat", MEASURED, p -> p.row().heatKw());
  }

  XYChart outdoor() {
    return line(chart("outdoor, °C", 240), "outdoor", MEASURED, p -> p.row().outdoor());
  }

  private static XYChart chart(String axis, int height) {
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(height)
            .xAxisTitle("hours since the first row")
            .yAxisTitle(axis)
            .build();
    chart.getStyler().setLocale(Locale.ROOT);
    chart.getStyler().setXAxisTickMarkSpacingHint(WIDTH / 7);
    chart.getStyler().setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setPlotGridLinesColor(new Color(0xE5E5E5));
    chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideS);
    chart.getStyler().setLegendLayout(Styler.LegendLayout.Horizontal);
    chart.getStyler().setLegendBorderColor(Color.WHITE);
    return chart;
  }

  /** Adds a line that breaks wherever the simulation starts anew, unless it has no points. */
  private XYChart line(XYChart chart, String name, Color colour, ToDoubleFunction<Point> value) {
    List<Double> hours = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (Point point : points) {
      if (point.restart() && !values.isEmpty()) {
        hours.add(point.row().hours());
        values.add(Double.NaN);
      }
      if (!Double.isNaN(value.applyAsDouble(point))) {
        hours.add(point.row().hours());
        values.add(value.applyAsDouble(point));
      }
    }
    if (!values.isEmpty()) {
      var series = chart.addSeries(name, hours, values);
      series.setMarker(SeriesMarkers.NONE);
      series.setLineColor(colour);
      series.setLineStyle(SeriesLines.SOLID);
    }
    chart.getStyler().setLegendVisible(chart.getSeriesCollection().size() > 1);
    return chart;
  }
}
