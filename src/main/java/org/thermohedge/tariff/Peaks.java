package org.thermohedge.tariff;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A month's peaks so far, in the kW of a {@link PeakTariff}. The month, day and window are those of
 * the last {@link PeakShare} that was metered.
 *
 * @param peakKw that day's
 * @param earlierKw those of the month's earlier days
 * @param windowKw what the window's mean would be with no more import
 */
public record Peaks(
    int month, long day, double peakKw, List<Double> earlierKw, long window, double windowKw) {
  public static final Peaks NONE = new Peaks(0, 0, 0, List.of(), 0, 0);

  /** These as they stand when a share is about to be metered. */
  public Peaks before(PeakShare share) {
    if (share.month() != month) {
      return new Peaks(share.month(), share.day(), 0, List.of(), share.window(), 0);
    }
    if (share.day() != day) {
      return new Peaks(month, share.day(), 0, daysKw().toList(), share.window(), 0);
    }
    return share.window() == window
        ? this
        : new Peaks(month, day, peakKw, earlierKw, share.window(), 0);
  }

  /** With more import in the present window. */
  Peaks plus(double kw) {
    return new Peaks(month, day, Math.max(peakKw, windowKw + kw), earlierKw, window, windowKw + kw);
  }

  /** The mean of the highest days, of which any that are missing count as 0. */
  public double meanKw(int count) {
    return daysKw().sorted(Comparator.reverseOrder()).limit(count).mapToDouble(kw -> kw).sum()
        / count;
  }

  /** How high today's peak can go without raising that mean. */
  double harmlessKw(int count) {
    return Math.max(
        peakKw,
        daysKw().sorted(Comparator.reverseOrder()).skip(count - 1L).findFirst().orElse(0.0));
  }

  private Stream<Double> daysKw() {
    return Stream.concat(earlierKw.stream(), Stream.of(peakKw));
  }
}
