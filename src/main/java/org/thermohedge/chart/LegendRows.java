package org.thermohedge.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A legend in rows under a panel. */
final class LegendRows {
  private static final double ROW = 16;

  /** A sample and its gap. XChart leaves a plot empty that is under 30 wide. */
  private static final double KEY = 35;

  private static final double GAP = 17;

  private static final Ruler UNIT = new Ruler(0, 1, false, List.of());

  private LegendRows() {}

  /** Starts under the panel's left edge, or under the figure's if one row is not enough. */
  static void draw(Drawing drawing, List<PlotLayer.Penned> entries, double panelLeft) {
    double right = drawing.width() - 2;
    double all = entries.stream().mapToDouble(entry -> width(entry.layer().name()) + GAP).sum();
    double left = panelLeft + all - GAP <= right || right > 600 ? panelLeft : 2;
    double x = Double.POSITIVE_INFINITY;
    double middle = 0;
    for (PlotLayer.Penned entry : entries) {
      String name = Typeface.cut(entry.layer().name(), Style.FONT, right - left - KEY);
      if (x + width(name) > right) {
        x = left;
        middle = drawing.grow(ROW) + ROW / 2 + 1;
      }
      PlotLayer.paint(
          drawing,
          new Frame.Area(new Rectangle2D.Double(x, middle - ROW / 2, KEY - 5, ROW), UNIT, UNIT),
          List.of(new PlotLayer.Penned(entry.layer().sample(), entry.pen())));
      drawing.text(name, x + KEY, middle + 4, Style.FONT, Drawing.START);
      x += width(name) + GAP;
    }
  }

  private static double width(String name) {
    return KEY + Typeface.width(name, Style.FONT);
  }
}
