package org.thermohedge.chart;

import java.awt.Graphics2D;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;

/**
 * Ticks on whole local hours, days or months, where XChart would put them on multiples of a length
 * since 1970.
 *
 * @param from epoch seconds
 */
record TimeAxis(double from, double to, ZoneId zone) {
  private static final int MOST_TICKS = 9;

  /** The room that the labels need under the chart. */
  static final int HEIGHT = 16;

  private record Spacing(int count, ChronoUnit unit, String pattern) {}

  private static final List<Spacing> SPACINGS =
      List.of(
          new Spacing(1, ChronoUnit.HOURS, "HH:mm"),
          new Spacing(3, ChronoUnit.HOURS, "HH:mm"),
          new Spacing(6, ChronoUnit.HOURS, "HH:mm"),
          new Spacing(12, ChronoUnit.HOURS, "HH:mm"),
          new Spacing(1, ChronoUnit.DAYS, "EEE d MMM"),
          new Spacing(2, ChronoUnit.DAYS, "EEE d MMM"),
          new Spacing(7, ChronoUnit.DAYS, "d MMM"),
          new Spacing(14, ChronoUnit.DAYS, "d MMM"),
          new Spacing(1, ChronoUnit.MONTHS, "MMM yyyy"),
          new Spacing(2, ChronoUnit.MONTHS, "MMM yyyy"),
          new Spacing(6, ChronoUnit.MONTHS, "MMM yyyy"),
          new Spacing(24, ChronoUnit.MONTHS, "MMM yyyy"),
          new Spacing(360, ChronoUnit.MONTHS, "yyyy"));

  void paint(Graphics2D graphics, XYChart chart) {
    Spacing spacing =
        SPACINGS.stream()
            .filter(
                each ->
                    (to - from) / each.unit().getDuration().toSeconds() / each.count()
                        <= MOST_TICKS)
            .findFirst()
            .orElse(SPACINGS.get(SPACINGS.size() - 1));
    LocalDateTime tick =
        LocalDateTime.ofInstant(Instant.ofEpochSecond((long) from), zone)
            .truncatedTo(ChronoUnit.DAYS);
    tick = spacing.unit() == ChronoUnit.MONTHS ? tick.withDayOfMonth(1) : tick;
    int bottom = chart.getHeight() - chart.getStyler().getChartPadding();
    graphics.setFont(Style.font(12));
    graphics.setStroke(Style.stroke(1));
    graphics.setColor(Style.INK);
    for (;
        tick.atZone(zone).toEpochSecond() <= to;
        tick = tick.plus(spacing.count(), spacing.unit())) {
      double at = (double) tick.atZone(zone).toEpochSecond();
      if (at >= from && !zone.getRules().getValidOffsets(tick).isEmpty()) {
        boolean midnight = spacing.unit() == ChronoUnit.HOURS && tick.getHour() == 0;
        String text =
            DateTimeFormatter.ofPattern(midnight ? "EEE d MMM" : spacing.pattern(), Locale.ENGLISH)
                .format(tick);
        int x = (int) chart.getScreenXFromChart(at);
        int width = graphics.getFontMetrics().stringWidth(text);
        graphics.drawLine(x, bottom, x, bottom + 4);
        graphics.drawString(text, Math.min(x - width / 2, Figure.WIDTH - width - 2), bottom + 18);
      }
    }
  }
}
