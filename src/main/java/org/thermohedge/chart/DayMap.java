package org.thermohedge.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.input.Digits;

/**
 * A value for each hour of each day, in a few shades; darker is larger. Neighbours of one shade are
 * one rectangle, since a {@link HeatMap}'s cell for each of a year's hours would swamp a page.
 *
 * @param edges the start of each value's step, and the end of the last, in epoch seconds
 * @param low the value at the light end of the scale, which maps side by side should share
 */
public record DayMap(
    String title, double[] edges, double[] values, ZoneId zone, double low, double high)
    implements Figure.Panel {
  private static final List<Color> SHADES =
      Stream.of(0xFFF7EC, 0xFDD49E, 0xFC9F62, 0xE8553C, 0xB30F0A, 0x5A0000)
          .map(Color::new)
          .toList();

  /** In a longer run, a column is the mean of several days. */
  private static final int MOST_COLUMNS = 400;

  private static final int HOURS = 24;

  @Override
  public boolean isEmpty() {
    return !(high > low);
  }

  @Override
  public Frame frame(double width) {
    List<Ruler.Tick> hours =
        IntStream.of(0, 6, 12, 18, 24)
            .mapToObj(hour -> new Ruler.Tick(hour, Integer.toString(hour)))
            .toList();
    Ruler days = new TimeAxis(edges[0], edges[edges.length - 1], zone).ruler(width - Frame.MARGINS);
    return new Frame(
        title,
        "",
        days,
        "Hour of day",
        new Ruler(0, HOURS, false, hours),
        Math.max(72, Math.min(120, width / 6)));
  }

  @Override
  public void draw(Drawing drawing, Frame.Area area) {
    int[][] shades = shades();
    Rectangle2D box = area.box();
    double width = box.getWidth() / shades.length;
    List<PlotLayer.Penned> legend = new ArrayList<>();
    for (int shade = 0; shade < SHADES.size(); shade++) {
      // Each shade also lies under the darker ones, so that no seam shows between them.
      Path2D cells = new Path2D.Double();
      for (int column = 0; column < shades.length; column++) {
        int from = 0;
        for (int hour = 0; hour <= HOURS; hour++) {
          if (hour == HOURS || shades[column][hour] < shade) {
            if (hour > from) {
              cells.append(
                  new Rectangle2D.Double(
                      box.getX() + column * width,
                      area.y(hour),
                      width,
                      area.y(from) - area.y(hour)),
                  false);
            }
            from = hour + 1;
          }
        }
      }
      drawing.marks().add(new Drawing.Mark(cells, SHADES.get(shade), null, box));
      String range = bound(shade) + " to " + bound(shade + 1);
      legend.add(PlotLayer.key(PlotLayer.Look.BAND, range, new Pen(SHADES.get(shade), 0, 1)));
    }
    drawing.stroke(box, Style.GREY, Style.HAIRLINE);
    LegendRows.draw(drawing, legend, box.getX());
  }

  private String bound(int shade) {
    double step = (high - low) / SHADES.size();
    return Digits.fixed(low + shade * step, (int) Math.max(0, Math.ceil(0.5 - Math.log10(step))));
  }

  /** By column and hour; −1 for an hour that the run does not have. */
  private int[][] shades() {
    long firstDay = localHour(edges[0]) / HOURS;
    int days = (int) (localHour(edges[values.length] - 1) / HOURS - firstDay + 1);
    int perColumn = (days - 1) / MOST_COLUMNS + 1;
    double[][] sums = new double[(days - 1) / perColumn + 1][HOURS];
    int[][] counts = new int[sums.length][HOURS];
    for (int i = 0; i < values.length; i++) {
      for (double at = edges[i]; at < edges[i + 1]; at += 3600) {
        long hour = localHour(at) - firstDay * HOURS;
        int column = (int) Math.max(0, Math.min(days - 1, hour / HOURS)) / perColumn;
        sums[column][Math.floorMod(hour, HOURS)] += values[i];
        counts[column][Math.floorMod(hour, HOURS)]++;
      }
    }
    int[][] shades = new int[sums.length][HOURS];
    for (int column = 0; column < sums.length; column++) {
      for (int hour = 0; hour < HOURS; hour++) {
        double share = (sums[column][hour] / counts[column][hour] - low) / (high - low);
        shades[column][hour] =
            Double.isNaN(share)
                ? -1
                : (int) Math.max(0, Math.min(SHADES.size() - 1, share * SHADES.size()));
      }
    }
    return shades;
  }

  /** Whole hours on the local clock, from a midnight before every date that a run can have. */
  private long localHour(double epochSecond) {
    LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond((long) epochSecond), zone);
    return (local.toLocalDate().toEpochDay() - LocalDate.MIN.toEpochDay()) * HOURS
        + local.getHour();
  }
}
