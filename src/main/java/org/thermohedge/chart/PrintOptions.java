package org.thermohedge.chart;

/**
 * The size of figures, and whether they are wanted as PDF too.
 *
 * @param fontPt the size of tick labels and legends
 * @param dpi the resolution of a PNG
 */
public record PrintOptions(double widthMm, double fontPt, int dpi, boolean pdf) {
  public static final double MM_PER_INCH = 25.4;
  public static final double POINTS_PER_INCH = 72;

  /** 900 CSS pixels, and half as many again in a PNG. */
  public static final PrintOptions SCREEN = new PrintOptions(900 * MM_PER_INCH / 96, 9, 144, false);

  /** For print, with the 300 dpi that journals ask for, up to the width of a sheet. */
  public static PrintOptions paper(double widthMm, double fontPt, boolean pdf) {
    return new PrintOptions(widthMm, fontPt, (int) (300 * Math.min(1, 210 / widthMm)), pdf);
  }

  /** The width in font sizes, which is all that the layout depends on. */
  public double widthEm() {
    return widthMm / MM_PER_INCH * POINTS_PER_INCH / fontPt;
  }

  double pointsPerUnit() {
    return fontPt / Style.FONT;
  }
}
