package org.thermohedge.chart;

import java.util.List;

/** Panels, one above the other. Those that have no data are left out. */
public record Figure(List<? extends Panel> panels) {
  /** One chart of a figure. */
  public sealed interface Panel permits Plot, HeatMap, DayMap {
    boolean isEmpty();

    /** Its titles and axes, in a figure of this width. */
    Frame frame(double width);

    /** Draws what lies inside the frame, and the legend under it. */
    void draw(Drawing drawing, Frame.Area area);
  }

  public Figure {
    panels = panels.stream().filter(panel -> !panel.isEmpty()).toList();
  }

  public static Figure of(Panel... panels) {
    return new Figure(List.of(panels));
  }

  /** Lays the panels out with their edges in line. Neighbours share a time axis. */
  public Drawing drawn(PrintOptions options) {
    Drawing drawing =
        new Drawing(
            options,
            panels.stream()
                .mapToInt(panel -> panel instanceof Plot plot ? plot.layerCount() : 1)
                .sum());
    List<Frame> frames = panels.stream().map(panel -> panel.frame(drawing.width())).toList();
    double left = frames.stream().mapToDouble(Frame::leftMargin).max().orElse(0);
    for (int i = 0; i < frames.size(); i++) {
      boolean shared = i + 1 < frames.size() && frames.get(i).sharesTimeWith(frames.get(i + 1));
      panels.get(i).draw(drawing, frames.get(i).draw(drawing, left, !shared));
    }
    drawing.grow(2);
    return drawing;
  }
}
