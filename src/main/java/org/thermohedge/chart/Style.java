package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The look that all figures share. */
public final class Style {
  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0x777777);
  public static final Color GRID = new Color(0xE6E6E6);
  public static final Color BAND = new Color(0xE2EEE0);
  public static final Color SHADE = new Color(0xF7EBB5);
  public static final Color ALARM = new Color(0xC00000);

  static final Color PALE = new Color(0xBBBBBB);

  /** The size of ordinary text, which sets the unit of all lengths. */
  static final double FONT = 12;

  static final BasicStroke HAIRLINE =
      new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  /** Okabe and Ito's colours without the pale yellow, then some of Paul Tol's. */
  private static final List<Color> PALETTE =
      Stream.of(
              0x0072B2, 0x000000, 0xE69F00, 0x009E73, 0x56B4E9, 0xD55E00, 0xCC79A7, 0x332288,
              0x999933, 0x882255, 0x888888)
          .map(Color::new)
          .toList();

  /** A brightness, and a share of the colour circle. */
  private static final double DARK = 0.55;

  private static final double LIKE_HUE = 0.11;

  private Style() {}

  /** A colour-blind-safe colour; they repeat after eleven. */
  public static Color colour(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  /** The colours that tell series apart. */
  public static List<Color> palette() {
    return PALETTE;
  }

  /** Whether two colours are hard to tell apart: both dark, or of a similar hue. */
  public static boolean alike(Color one, Color other) {
    float[] a = Color.RGBtoHSB(one.getRed(), one.getGreen(), one.getBlue(), null);
    float[] b = Color.RGBtoHSB(other.getRed(), other.getGreen(), other.getBlue(), null);
    double hues = Math.abs(a[0] - b[0]);
    return Math.max(a[2], b[2]) < DARK
        || (Math.min(a[1], b[1]) > 0 && Math.min(hues, 1 - hues) < LIKE_HUE);
  }

  public static String css(Color colour) {
    return "#" + Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2);
  }

  /** Whether this is one of the colours that tell series apart. */
  static boolean isSeries(Color colour) {
    return PALETTE.contains(colour);
  }

  /** An axis title for an amount of money, in a currency that is empty if it is not known. */
  public static String money(String quantity, String currency) {
    return quantity + " (" + (currency.isEmpty() ? "currency of the price" : currency) + ")";
  }

  public static String time(Instant time, ZoneId clock) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).format(time.atZone(clock));
  }
}
