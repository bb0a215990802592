package org.thermohedge.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Puts each point's name at the nearest place that is free, with a line to it if that is far. */
final class PointLabels {
  private static final int ROW = 17;
  private static final int GAP = 10;
  private static final int MOST_ROWS_AWAY = 25;

  record Label(String text, double x, double y, Color colour) {}

  private PointLabels() {}

  static void paint(Graphics2D graphics, XYChart chart, List<Label> labels, List<Line2D> drawn) {
    graphics.setFont(Style.font(13));
    graphics.setStroke(Style.stroke(0.7f));
    Rectangle room = new Rectangle(92, 36, chart.getWidth() - 106, chart.getHeight() - 100);
    List<Rectangle> taken = new ArrayList<>();
    for (Label label : labels) {
      int x = (int) chart.getScreenXFromChart(label.x());
      taken.add(new Rectangle(x - 6, (int) chart.getScreenYFromChart(label.y()) - 6, 12, 12));
    }
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      int x = (int) taken.get(i).getCenterX();
      int y = (int) taken.get(i).getCenterY();
      Rectangle box =
          place(x, y, graphics.getFontMetrics().stringWidth(label.text()), room, taken, drawn);
      taken.add(box);
      graphics.setColor(label.colour());
      if (Math.abs(box.getCenterY() - y) > ROW / 2.0) {
        graphics.drawLine(
            x, y, box.x > x ? box.x - 2 : box.x + box.width + 2, (int) box.getCenterY());
      }
      graphics.setColor(Style.INK);
      graphics.drawString(label.text(), box.x, box.y + ROW - 4);
    }
  }

  private static Rectangle place(
      int x, int y, int width, Rectangle room, List<Rectangle> taken, List<Line2D> drawn) {
    for (int away = 0; away <= MOST_ROWS_AWAY; away++) {
      for (int top : new int[] {y - away * ROW, y + away * ROW}) {
        int gap = away == 0 ? GAP : 2 * GAP;
        for (int left : new int[] {x + gap, x - gap - width}) {
          Rectangle box = new Rectangle(left, top - ROW / 2, width, ROW);
          if (room.contains(box)
              && taken.stream().noneMatch(box::intersects)
              && drawn.stream().noneMatch(box::intersectsLine)) {
            return box;
          }
        }
      }
    }
    return new Rectangle(x + GAP, y - ROW / 2, width, ROW);
  }
}
