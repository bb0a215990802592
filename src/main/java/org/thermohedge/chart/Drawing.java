package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that has been laid out: shapes in the order of painting, and texts over them. */
public final class Drawing {
  static final double START = 0;
  static final double MIDDLE = 0.5;
  static final double END = 1;

  private static final int MOST_BUCKETS = 7000;
  private static final int LEAST_BUCKETS = 60;

  /** A shape, which is filled if it has no stroke, and cut off at its clip if it has one. */
  record Mark(
      Shape shape, Color colour, @Nullable BasicStroke stroke, @Nullable Rectangle2D clip) {}

  /**
   * A line of text on its baseline.
   *
   * @param anchor the share of it that lies before x and y
   */
  record Caption(String text, double x, double y, double size, double anchor, boolean upwards) {
    /** From the origin to where the text starts. */
    AffineTransform place() {
      AffineTransform place = AffineTransform.getTranslateInstance(x, y);
      place.quadrantRotate(upwards ? -1 : 0);
      place.translate(-anchor * Typeface.width(text, size), 0);
      return place;
    }

    Shape outline() {
      return Typeface.outline(text, size).createTransformedShape(place());
    }
  }

  private final PrintOptions options;
  private final int layers;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private double height;

  /** The layers share the points that a small file can hold. */
  Drawing(PrintOptions options, int layers) {
    this.layers = layers;
    this.options = options;
  }

  public byte[] png() throws IOException {
    return Png.of(this);
  }

  public String svg() {
    return Svg.of(this);
  }

  public byte[] pdf() throws IOException {
    return Pdf.of(this);
  }

  PrintOptions options() {
    return options;
  }

  double width() {
    return options.widthEm() * Style.FONT;
  }

  /** How far down it is filled so far. */
  double height() {
    return height;
  }

  /** Makes room at the bottom, and returns where that room starts. */
  double grow(double by) {
    height += by;
    return height - by;
  }

  /** Into how many stretches a curve of this width is thinned, each with two points. */
  int buckets(double width) {
    return (int)
        Math.max(
            1, Math.min(width / 2, Math.max(LEAST_BUCKETS, MOST_BUCKETS / Math.max(1.0, layers))));
  }

  List<Mark> marks() {
    return marks;
  }

  List<Caption> captions() {
    return captions;
  }

  void stroke(Shape shape, Color colour, BasicStroke stroke) {
    marks.add(new Mark(shape, colour, stroke, null));
  }

  void rule(double x, double y, double toX, double toY, Color colour) {
    stroke(new Line2D.Double(x, y, toX, toY), colour, Style.HAIRLINE);
  }

  void text(String text, double x, double y, double size, double anchor) {
    captions.add(new Caption(text, x, y, size, anchor, false));
  }

  void textUpwards(String text, double x, double middle) {
    captions.add(new Caption(text, x, middle, Style.FONT, MIDDLE, true));
  }
}
