package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.knowm.xchart.style.AxesChartStyler;
import org.thermohedge.input.Digits;
import org.thermohedge.tuning.Interval;

/** The look that all figures share. */
public final class Style {
  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0x777777);
  public static final Color GRID = new Color(0xE6E6E6);
  public static final Color BAND = new Color(0xE2EEE0);
  public static final Color ALARM = new Color(0xC00000);

  /** Okabe and Ito's colours without the pale yellow, then some of Paul Tol's. */
  private static final List<Color> PALETTE =
      Stream.of(
              0x0072B2, 0x000000, 0xE69F00, 0x009E73, 0x56B4E9, 0xD55E00, 0xCC79A7, 0x332288,
              0x999933, 0x882255, 0x888888)
          .map(Color::new)
          .toList();

  private Style() {}

  /** A colour-blind-safe colour; they repeat after eleven. */
  public static Color colour(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  public static String css(Color colour) {
    return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static BasicStroke stroke(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  /** A value, with its interval in brackets if it has one. */
  public static String interval(Interval interval, double scale, int decimals) {
    return Digits.fixed(scale * interval.value(), decimals)
        + (Double.isNaN(interval.low())
            ? ""
            : " ("
                + Digits.fixed(scale * interval.low(), decimals)
                + " to "
                + Digits.fixed(scale * interval.high(), decimals)
                + ")");
  }

  public static String time(Instant time, ZoneId clock) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).format(time.atZone(clock));
  }

  static void apply(AxesChartStyler styler) {
    styler.setLocale(Locale.ENGLISH);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setPlotBackgroundColor(Color.WHITE);
    styler.setPlotBorderColor(GREY);
    styler.setChartFontColor(INK);
    styler.setChartTitleFont(font(14).deriveFont(Font.BOLD));
    styler.setChartTitlePadding(5);
    styler.setAxisTitleFont(font(13));
    styler.setAxisTickLabelsFont(font(12));
    styler.setAxisTicksLineVisible(false);
    styler.setPlotMargin(0);
    styler.setPlotTicksMarksVisible(false);
    styler.setPlotGridLinesColor(GRID);
    styler.setPlotGridLinesStroke(stroke(0.7f));
    styler.setLegendFont(font(12));
    styler.setLegendBorderColor(Color.WHITE);
  }
}
