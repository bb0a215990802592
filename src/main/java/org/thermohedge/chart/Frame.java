package org.thermohedge.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A panel's titles, axes and grid. XChart's own have no round ticks, do not wrap, and do not line
 * up from panel to panel.
 *
 * @param height that of the area inside
 */
record Frame(String title, String xTitle, Ruler across, String yTitle, Ruler up, double height) {
  private static final double TITLE_FONT = 13;
  private static final double LINE = 15;
  private static final double TICK = 4;
  private static final double RIGHT = 8;

  /** About what the margins take of a figure's width. */
  static final double MARGINS = 70;

  /** The inside of a frame, and where values lie in it. */
  record Area(Rectangle2D box, Ruler across, Ruler up) {
    double x(double value) {
      return box.getX() + across.share(value) * box.getWidth();
    }

    double y(double value) {
      return box.getMaxY() - up.share(value) * box.getHeight();
    }
  }

  boolean sharesTimeWith(Frame other) {
    return xTitle.isEmpty() && across.equals(other.across);
  }

  double leftMargin() {
    return LINE * yTitleLines().size() + up.widestLabel() + 2 * TICK + 6;
  }

  private List<String> yTitleLines() {
    return Typeface.wrapped(yTitle, Style.FONT, height + 12).stream()
        .limit(3)
        .map(line -> Typeface.cut(line, Style.FONT, height + 24))
        .toList();
  }

  /** Adds the frame at the drawing's bottom. */
  Area draw(Drawing drawing, double left, boolean labelsAcross) {
    double width = Math.floor(drawing.width() - left - RIGHT);
    drawing.grow(7);
    lines(drawing, title, TITLE_FONT, left, width, Drawing.START);
    drawing.grow(title.isEmpty() ? 0 : 2);
    Rectangle2D box =
        new Rectangle2D.Double(left, drawing.grow(Math.floor(height)), width, Math.floor(height));
    Area area = new Area(box, across, up);
    List<String> yLines = yTitleLines();
    for (int i = 0; i < yLines.size(); i++) {
      drawing.textUpwards(yLines.get(i), LINE * (i + 1) - 3, box.getCenterY());
    }
    for (Ruler.Tick tick : up.ticks()) {
      double y = area.y(tick.value());
      drawing.rule(left, y, box.getMaxX(), y, Style.GRID);
      drawing.rule(left - TICK, y, left, y, Style.GREY);
      drawing.text(tick.label(), left - TICK - 3, y + 4, Style.FONT, Drawing.END);
    }
    drawing.grow(labelsAcross ? TICK + LINE + 1 : TICK);
    for (Ruler.Tick tick : across.ticks()) {
      double x = area.x(tick.value());
      drawing.rule(x, box.getY(), x, box.getMaxY(), Style.GRID);
      drawing.rule(x, box.getMaxY(), x, box.getMaxY() + TICK, Style.GREY);
      double half = Typeface.width(tick.label(), Style.FONT) / 2;
      // A label that would stick out of the figure is left out, since moving it would mislead.
      if (labelsAcross && x + half <= drawing.width()) {
        drawing.text(tick.label(), x, drawing.height() - 3, Style.FONT, Drawing.MIDDLE);
      }
    }
    lines(drawing, xTitle, Style.FONT, left, width, Drawing.MIDDLE);
    segments(drawing, area, labelsAcross);
    return area;
  }

  /** Parts a {@link SweepAxis}'s segments, titles them, and marks its breaks with two slashes. */
  private void segments(Drawing drawing, Area area, boolean titled) {
    double bottom = area.box().getMaxY();
    for (double at : across.breaks()) {
      for (double x : new double[] {area.x(at) - 1.5, area.x(at) + 1.5}) {
        drawing.rule(x - 2, bottom + TICK, x + 2, bottom - TICK, Style.INK);
      }
    }
    double top = drawing.height();
    for (int i = 0; i < across.segments().size(); i++) {
      if (i > 0) {
        drawing.rule(area.x(i), area.box().getY(), area.x(i), bottom + TICK, Style.INK);
      }
      double room = area.x(1) - area.x(0) - TICK;
      List<String> lines =
          Typeface.wrapped(titled ? across.segments().get(i) : "", Style.FONT, room);
      for (int line = 0; line < lines.size(); line++) {
        double baseline = top + line * LINE + Style.FONT;
        drawing.grow(Math.max(0, baseline + TICK - drawing.height()));
        drawing.text(
            Typeface.cut(lines.get(line), Style.FONT, room),
            area.x(i + 0.5),
            baseline,
            Style.FONT,
            Drawing.MIDDLE);
      }
    }
  }

  private static void lines(
      Drawing drawing, String text, double size, double left, double width, double anchor) {
    for (String line : Typeface.wrapped(text, size, width).stream().limit(3).toList()) {
      double baseline = drawing.grow(LINE + 1) + size;
      drawing.text(Typeface.cut(line, size, width), left + anchor * width, baseline, size, anchor);
    }
  }
}
