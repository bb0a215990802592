package org.thermohedge.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;

/** A legend in rows under a plot. XChart's own does not wrap, and would shift stacked panels. */
final class Legend {
  private static final int ROW_HEIGHT = 19;
  private static final int LEFT = 88;
  private static final int KEY_WIDTH = 26;
  private static final int LETTER_WIDTH = 7;

  record Entry(String name, Color colour, XYSeriesRenderStyle style) {}

  private Legend() {}

  static int height(List<Entry> entries) {
    return entries.isEmpty()
        ? 0
        : ROW_HEIGHT * places(entries)[entries.size() - 1][1] + ROW_HEIGHT + 4;
  }

  /** Each entry's x and row. */
  private static int[][] places(List<Entry> entries) {
    int[][] places = new int[entries.size()][];
    int x = LEFT;
    int row = 0;
    for (int i = 0; i < places.length; i++) {
      int width = KEY_WIDTH + LETTER_WIDTH * entries.get(i).name().length() + 16;
      if (x + width > Figure.WIDTH) {
        x = LEFT;
        row++;
      }
      places[i] = new int[] {x, row};
      x += width;
    }
    return places;
  }

  static void paint(Graphics2D graphics, List<Entry> entries, int top) {
    int[][] places = places(entries);
    graphics.setFont(Style.font(12));
    for (int i = 0; i < places.length; i++) {
      int x = places[i][0];
      int middle = top + ROW_HEIGHT * places[i][1] + 6;
      graphics.setColor(entries.get(i).colour());
      switch (entries.get(i).style()) {
        case PolygonArea -> graphics.fillRect(x, middle - 6, 20, 12);
        case Scatter -> graphics.fillOval(x + 7, middle - 3, 7, 7);
        default -> graphics.fillRect(x, middle - 1, 20, 3);
      }
      graphics.setColor(Style.INK);
      graphics.drawString(entries.get(i).name(), x + KEY_WIDTH, middle + 5);
    }
  }
}
