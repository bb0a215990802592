package org.thermohedge.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.style.AxesChartStyler;

/**
 * Takes what XChart paints into a drawing. XChart paints each segment and marker apart; joined into
 * one path, they make a small file, and dashes run on from segment to segment.
 */
final class Tracing extends VectorGraphics2D {
  /** A chart's own method, whose kinds share no public type. */
  interface Painter {
    void paint(Graphics2D graphics, int width, int height);
  }

  private static final Color CLEAR = new Color(0, true);

  /** Points closer than this are one. */
  private static final double JOINED = 0.01;

  private final Drawing drawing;
  private final Rectangle2D box;
  private Path2D path = new Path2D.Double();
  private Color pathColour = CLEAR;
  private @Nullable BasicStroke pathStroke;

  private Tracing(Drawing drawing, Rectangle2D box) {
    this.drawing = drawing;
    this.box = box;
  }

  /** Fills a box, of a whole size, with a chart's data and nothing else of it. */
  static void paint(AxesChartStyler styler, Painter chart, Drawing drawing, Rectangle2D box) {
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    styler.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
    styler.setChartPadding(0).setPlotContentSize(1);
    styler.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    // Else it would measure ticks that it does not show, and start the system's fonts to do so.
    styler
        .setXAxisTickMarkSpacingHint(Integer.MAX_VALUE)
        .setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    chart.paint(new Tracing(drawing, box), (int) box.getWidth(), (int) box.getHeight());
  }

  @Override
  public void draw(Shape shape) {
    follow((BasicStroke) getStroke());
    if (shape instanceof Line2D line) {
      Point2D at = path.getCurrentPoint();
      if (at == null
          || at.distance(box.getX() + line.getX1(), box.getY() + line.getY1()) > JOINED) {
        path.moveTo(box.getX() + line.getX1(), box.getY() + line.getY1());
      }
      if (line.getP1().distance(line.getP2()) > JOINED) {
        path.lineTo(box.getX() + line.getX2(), box.getY() + line.getY2());
      }
    } else {
      append(shape);
    }
  }

  @Override
  public void fill(Shape shape) {
    if (getColor().getAlpha() > 0) {
      follow(null);
      append(shape);
    }
  }

  private void append(Shape shape) {
    path.append(
        shape.getPathIterator(AffineTransform.getTranslateInstance(box.getX(), box.getY())), false);
  }

  /** Starts a new path if the pen has changed. */
  private void follow(@Nullable BasicStroke stroke) {
    if (!getColor().equals(pathColour) || !Objects.equals(stroke, pathStroke)) {
      path = new Path2D.Double();
      pathColour = getColor();
      pathStroke = stroke;
      drawing.marks().add(new Drawing.Mark(path, pathColour, stroke, box));
    }
  }

  /** The drawing's writers clip to the box. */
  @Override
  public void setClip(@Nullable Shape clip) {}
}
