package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a series is told from the others, in colour and in grey.
 *
 * @param pattern picks the dashes and the marker; 0 is a solid line and a circle
 * @param weight 1 for the usual width
 */
record Pen(Color colour, int pattern, double weight) {
  private static final float WIDTH = 1.3f;
  private static final float[][] DASHES = {
    {}, {5, 2}, {1.5f, 1.5f}, {7, 2, 1.5f, 2}, {11, 2.5f}, {3, 3}, {6, 1.5f, 1.5f, 1.5f, 1.5f, 1.5f}
  };
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);

  static final int DIAMOND = 3;

  BasicStroke stroke() {
    float[] dashes = DASHES[pattern % DASHES.length];
    return new BasicStroke(
        WIDTH * (float) weight,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  static Marker ring(int size) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int chartSize) {
        graphics.setStroke(new BasicStroke(WIDTH));
        graphics.draw(new Ellipse2D.Double(x - size / 2.0, y - size / 2.0, size, size));
      }
    };
  }

  /** A marker with a size of its own, where XChart has one size for a whole chart. */
  Marker marker(int size) {
    int widened = size + (int) Math.round(2.5 * Math.max(0, weight - 1));
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int chartSize) {
        MARKERS.get(pattern % MARKERS.size()).paint(graphics, x, y, widened);
      }
    };
  }
}
