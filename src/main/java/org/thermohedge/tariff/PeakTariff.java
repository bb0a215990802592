package org.thermohedge.tariff;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.time.Window;

/**
 * The charge on each calendar month's peaks.
 *
 * <pre>
 * a window's figure = its mean price · its mean import
 * the charge        = the mean over the highest few days of each day's highest figure
 * </pre>
 *
 * Figures are kept in kW at the month's highest price, so an hour at half that price counts half.
 */
public final class PeakTariff {
  private final Schedule<Double> price;
  private final int minutes;
  private final int count;
  private final TimeGrid period;
  private final Map<Integer, Double> highestPrices = new ConcurrentHashMap<>();

  /**
   * A charge through a period.
   *
   * @param price per kW, on the scenario's clock
   * @param minutes the length of the windows, which start at midnight; 0 to take each step as one
   * @param count how many days enter the mean
   */
  public PeakTariff(Schedule<Double> price, int minutes, int count, TimeGrid period) {
    this.price = price;
    this.minutes = minutes;
    this.count = count;
    this.period = period;
  }

  public boolean isCharged() {
    return price.values().anyMatch(perKw -> perKw > 0);
  }

  public int count() {
    return count;
  }

  /** A period with fewer days of a month than the count pays the mean of those that it has. */
  public int daysBilled(int month) {
    LocalDate start = firstDayOf(month);
    long first = Math.max(start.toEpochDay(), date(period.start()).toEpochDay());
    Instant lastStart = minutes == 0 ? period.at(period.count() - 1) : period.end().minusSeconds(1);
    long end = Math.min(start.plusMonths(1).toEpochDay(), date(lastStart).toEpochDay() + 1);
    return (int) Math.max(1, Math.min(count, end - first));
  }

  /**
   * The windows that a step reaches, in their order. Any step will do, also one before the period.
   */
  public List<PeakShare> sharesAt(int step) {
    Instant start = period.at(step);
    Instant end = period.at(step + 1);
    if (minutes == 0) {
      return List.of(share(start, end, 1));
    }
    List<PeakShare> shares = new ArrayList<>();
    for (Instant time = start; time.isBefore(end); ) {
      Instant midnight = date(time).atStartOfDay(price.zone()).toInstant();
      Instant from = midnight.plusSeconds(seconds(midnight, time) / (60L * minutes) * 60 * minutes);
      Instant to =
          earlier(
              from.plusSeconds(60L * minutes),
              date(time).plusDays(1).atStartOfDay(price.zone()).toInstant());
      shares.add(share(from, to, (double) seconds(time, earlier(to, end)) / seconds(from, to)));
      time = to;
    }
    return shares;
  }

  /** How much of its window lies before the period's start. */
  double shareGoneAtStart() {
    return minutes == 0
        ? 0
        : (period.start().getEpochSecond() - sharesAt(0).get(0).window()) / (60.0 * minutes);
  }

  private PeakShare share(Instant from, Instant to, double part) {
    LocalDate date = date(from);
    int month = (int) date.getLong(ChronoField.PROLEPTIC_MONTH);
    if (price.periods().isEmpty()) {
      return new PeakShare(
          month, date.toEpochDay(), from.getEpochSecond(), part, 1, price.otherwise());
    }
    double highest = highestPrices.computeIfAbsent(month, this::highestPriceIn);
    double own =
        price.meansOver(new TimeGrid(from, Duration.between(from, to), 1), Double::doubleValue)[0];
    return new PeakShare(
        month,
        date.toEpochDay(),
        from.getEpochSecond(),
        part,
        highest > 0 ? own / highest : 1,
        highest);
  }

  /** A price changes only at midnight, and where a period starts or ends. */
  private double highestPriceIn(int month) {
    int[] changes =
        IntStream.concat(
                IntStream.of(0),
                price.periods().stream()
                    .map(Schedule.Period::window)
                    .flatMapToInt(
                        window ->
                            IntStream.of(
                                window.fromMinute(), window.toMinute() % Window.DAY_MINUTES)))
            .toArray();
    double highest = 0;
    for (LocalDate day : firstDayOf(month).datesUntil(firstDayOf(month + 1)).toList()) {
      for (int minute : changes) {
        highest =
            Math.max(
                highest,
                price.at(day.atStartOfDay().plusMinutes(minute).atZone(price.zone()).toInstant()));
      }
    }
    return highest;
  }

  private static LocalDate firstDayOf(int month) {
    return LocalDate.of(0, 1, 1).plusMonths(month);
  }

  private LocalDate date(Instant time) {
    return LocalDate.ofInstant(time, price.zone());
  }

  private static long seconds(Instant from, Instant to) {
    return to.getEpochSecond() - from.getEpochSecond();
  }

  private static Instant earlier(Instant one, Instant other) {
    return one.isBefore(other) ? one : other;
  }
}
