package org.thermohedge.series.log;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.RowTimes;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.time.Readings;
import org.thermohedge.time.WeekSpan;

/**
 * The times of a log's rows.
 *
 * @param seconds strictly increasing; since the epoch if the log has dates
 * @param hourOfWeek since Monday at 00:00 on the building's clock; NaN with no dates
 * @param inUtc whether that clock is only UTC, since the log does not tell the local one
 */
public record LogClock(long[] seconds, double[] hourOfWeek, boolean inUtc) {
  /** On the clock of the user's zone, or else on that in which the dates are written. */
  static LogClock of(long[] seconds, @Nullable RowTimes dates, @Nullable ZoneId given) {
    double[] hourOfWeek = new double[seconds.length];
    if (dates == null) {
      Arrays.fill(hourOfWeek, Double.NaN);
      return new LogClock(seconds, hourOfWeek, false);
    }
    NavigableMap<Long, Integer> written = new TreeMap<>();
    for (int row = 0; given == null && row < dates.seconds().length; row++) {
      if (dates.local().offsets()[row] != LocalTimes.NO_OFFSET) {
        written.put(dates.seconds()[row], dates.local().offsets()[row]);
      }
    }
    ZoneId zone = given == null ? dates.zone() : given;
    for (int k = 0; k < seconds.length; k++) {
      Map.Entry<Long, Integer> last = written.floorEntry(seconds[k]);
      int offset =
          last == null
              ? zone.getRules().getOffset(Instant.ofEpochSecond(seconds[k])).getTotalSeconds()
              : last.getValue();
      hourOfWeek[k] = WeekSpan.hourOfWeek(seconds[k] + offset);
    }
    boolean inUtc = !written.isEmpty() && written.values().stream().allMatch(offset -> offset == 0);
    return new LogClock(seconds, hourOfWeek, inUtc);
  }

  public boolean dated() {
    return !Double.isNaN(hourOfWeek[0]);
  }

  /** Since the first row. */
  public double[] hours() {
    return Arrays.stream(seconds).mapToDouble(time -> (time - seconds[0]) / 3600.0).toArray();
  }

  /** The usual time from one row to the next. */
  public double stepHours() {
    return Readings.medianInterval(seconds) / 3600.0;
  }
}
