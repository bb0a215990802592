package org.thermohedge.table;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * The time of each row as its own clock shows it.
 *
 * @param header the name of the column, which may name the zone
 * @param seconds since 1970-01-01 00:00 on that clock
 * @param offsets in seconds, or {@link #NO_OFFSET} where a row gives none
 * @param lengths in seconds where a row gives its end, else 0
 */
public record LocalTimes(
    Table table, String header, long[] seconds, int[] offsets, long[] lengths) {
  public static final int NO_OFFSET = Integer.MIN_VALUE;

  /** With every time and length at 0 and no offsets, to be filled in. */
  public static LocalTimes blank(Table table, String header) {
    int count = table.rows().size();
    int[] offsets = new int[count];
    Arrays.fill(offsets, NO_OFFSET);
    return new LocalTimes(table, header, new long[count], offsets, new long[count]);
  }

  public boolean needZone() {
    for (int offset : offsets) {
      if (offset == NO_OFFSET) {
        return true;
      }
    }
    return false;
  }

  public LocalTimes moved(LongUnaryOperator move) {
    return new LocalTimes(
        table, header, Arrays.stream(seconds).map(move).toArray(), offsets, lengths);
  }
}
