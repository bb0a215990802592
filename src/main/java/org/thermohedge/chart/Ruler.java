package org.thermohedge.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * An axis: its ends, and its ticks at round values.
 *
 * @param segments the titles of the equal parts of a {@link SweepAxis}; none for another axis
 * @param breaks where the axis is not to scale
 */
record Ruler(
    double low,
    double high,
    boolean logarithmic,
    List<Tick> ticks,
    List<String> segments,
    List<Double> breaks) {
  private static final int[] ROUND = {1, 2, 5};

  /** Smaller values are what a solver leaves of zero. */
  private static final double NOISE = 1e-9;

  /** Values this close, relative to their size, are shown as one. */
  private static final double SAME = 1e-5;

  record Tick(double value, String label) {}

  Ruler(double low, double high, boolean logarithmic, List<Tick> ticks) {
    this(low, high, logarithmic, ticks, List.of(), List.of());
  }

  /**
   * An axis for some values, with ticks at 1, 2 or 5 times a power of ten.
   *
   * @param padding the share of the values' span that is added at each end
   * @param most the ticks that there is room for; there are always two
   */
  static Ruler linear(DoubleSummaryStatistics values, double padding, int most, boolean whole) {
    double low = values.getMin();
    double high = values.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (size < NOISE) {
      low = 0;
      high = 1;
    } else if (high - low < SAME * size) {
      double half = whole ? Math.max(0.5, SAME * size) : 0.05 * size;
      low -= half;
      high += half;
    }
    double room = padding * (high - low);
    // A quantity that is never negative gets no negative tick.
    double first = values.getMin() > -NOISE ? Math.max(0, low - room) : low - room;
    int power = (int) Math.floor(Math.log10((high + room - first) / Math.max(2, most))) - 1;
    List<Tick> ticks = List.of();
    for (int i = 0; ticks.isEmpty() || ticks.size() > most; i++) {
      int exponent = (whole ? Math.max(0, power) : power) + i / ROUND.length;
      List<Tick> coarser = multiples(round(ROUND[i % ROUND.length], exponent), first, high + room);
      if (coarser.size() < 2 && i > 0) {
        break;
      }
      ticks = coarser;
    }
    return new Ruler(low - room, high + room, false, ticks);
  }

  private static List<Tick> multiples(BigDecimal step, double from, double to) {
    List<Tick> ticks = new ArrayList<>();
    double size = step.doubleValue();
    boolean plain = size >= 1e-5 && Math.max(-from, to) < 1e7;
    for (long n = (long) Math.ceil(from / size - 1e-9); n <= to / size + 1e-9; n++) {
      ticks.add(tick(step.multiply(BigDecimal.valueOf(n)), plain));
    }
    return ticks;
  }

  /** An axis for values above 0, from a round value to a round value. */
  static Ruler logarithmic(DoubleSummaryStatistics values, int most) {
    double from = Math.log10(values.getMin());
    double to = Math.log10(values.getMax());
    int first = (int) Math.floor(from);
    int last = Math.max(first + 1, (int) Math.ceil(to));
    boolean fine = ROUND.length * (last - first) < most;
    int stride = (last - first) / Math.max(2, most) + 1;
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += stride) {
      for (int i = 0; i < (fine && power < last ? ROUND.length : 1); i++) {
        ticks.add(tick(round(ROUND[i], power), first >= -5 && last < 7));
      }
    }
    double room = 0.03 * (last - first);
    return new Ruler(first - room, last + room, true, ticks);
  }

  /** Names at 0, 1, 2 and so on, of which each may be this wide; only some if they are many. */
  static Ruler categories(List<String> names, int most, double labelWidth) {
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < names.size(); i += (names.size() - 1) / Math.max(1, most) + 1) {
      ticks.add(new Tick(i, Typeface.cut(names.get(i), Style.FONT, labelWidth)));
    }
    return new Ruler(-0.5, names.size() - 0.5, false, ticks);
  }

  /** Names side by side in this width. */
  static Ruler categoriesAcross(List<String> names, double width) {
    int most = Math.max(1, Math.min(names.size(), (int) (width / 36)));
    return categories(names, most, width / most - 4);
  }

  private static BigDecimal round(int digit, int exponent) {
    return BigDecimal.valueOf(digit, -exponent);
  }

  private static Tick tick(BigDecimal value, boolean plain) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    String label =
        plain || value.signum() == 0
            ? (value.scale() > 0 && plain ? value : bare).toPlainString()
            : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return new Tick(value.doubleValue(), label.replace('-', '−'));
  }

  /** Where a value lies, from 0 at the low end to 1 at the high. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  double widestLabel() {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, Typeface.width(tick.label(), Style.FONT));
    }
    return widest;
  }
}
