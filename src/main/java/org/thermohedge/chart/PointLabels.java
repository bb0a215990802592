package org.thermohedge.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts each point's name at the nearest place that is free, with a line to it if that is far. */
final class PointLabels {
  private static final int MOST_ROWS_AWAY = 25;

  /**
   * A name for a point.
   *
   * @param clearance the distance that text keeps from the point
   */
  record Label(String text, double x, double y, Color colour, double size, double clearance) {}

  private final Rectangle2D room;
  private final List<Rectangle2D> taken = new ArrayList<>();

  private PointLabels(Rectangle2D room) {
    this.room = room;
  }

  /** Returns the labels for which there was no room. */
  static List<Label> draw(
      Drawing drawing, Frame.Area area, List<Label> labels, List<Line2D> drawn) {
    PointLabels placed = new PointLabels(area.box());
    for (Label label : labels) {
      double clear = label.clearance();
      placed.taken.add(
          new Rectangle2D.Double(
              area.x(label.x()) - clear, area.y(label.y()) - clear, 2 * clear, 2 * clear));
    }
    List<Label> homeless = new ArrayList<>();
    List<Line2D> lines = new ArrayList<>(drawn);
    for (Label label : labels) {
      double x = area.x(label.x());
      double y = area.y(label.y());
      String text = Typeface.cut(label.text(), label.size(), 0.85 * area.box().getWidth());
      double width = Typeface.width(text, label.size());
      Rectangle2D box =
          placed
              .free(x, y, width, label, lines)
              .or(() -> placed.free(x, y, width, label, List.of()))
              .orElse(null);
      if (box == null) {
        homeless.add(label);
        continue;
      }
      placed.taken.add(box);
      double nearX = Math.max(box.getX() - 1, Math.min(box.getMaxX() + 1, x));
      double nearY = Math.max(box.getY() + 3, Math.min(box.getMaxY() - 3, y));
      if (Math.hypot(nearX - x, nearY - y) > label.clearance() + 8) {
        drawing.rule(x, y, nearX, nearY, label.colour());
        lines.add(new Line2D.Double(x, y, nearX, nearY));
      }
      drawing.text(text, box.getX(), box.getMaxY() - 3, label.size(), Drawing.START);
    }
    return homeless;
  }

  private Optional<Rectangle2D> free(
      double x, double y, double width, Label label, List<Line2D> lines) {
    double height = label.size() + 2;
    for (int away = 0; away <= 2 * MOST_ROWS_AWAY; away++) {
      double gap = label.clearance() + (away < 2 ? 2 : 8);
      for (double middle :
          new double[] {y - away * (height + 1) / 2, y + away * (height + 1) / 2}) {
        for (double left : new double[] {x + gap, x - gap - width, x - width / 2}) {
          Rectangle2D box = new Rectangle2D.Double(left, middle - height / 2, width, height);
          if (room.contains(box)
              && taken.stream().noneMatch(box::intersects)
              && lines.stream().noneMatch(box::intersectsLine)) {
            return Optional.of(box);
          }
        }
      }
    }
    return Optional.empty();
  }
}
