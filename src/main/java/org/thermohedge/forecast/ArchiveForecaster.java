package org.thermohedge.forecast;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.TimeGrid;

/**
 * For each time ahead, the newest forecast issued at or before now. A step takes the mean of the
 * values inside it, and is interpolated where the archive is coarser than the steps.
 *
 * @hidden
 */
public final class ArchiveForecaster implements Forecaster {
  /** Forecasts are published up to 6 h apart; anything wider is a gap. */
  private static final long WIDEST_SPACING_SECONDS = 6 * 3600;

  private final TimeGrid grid;
  private final List<ForecastIssue> issues;
  private final long[] issuedSeconds;
  private final long longestLeadSeconds;
  private final long lastValidSeconds;

  /** Takes issues that are in order of time. */
  public ArchiveForecaster(List<ForecastIssue> issues, TimeGrid grid) {
    this.grid = grid;
    this.issues = issues;
    issuedSeconds = issues.stream().mapToLong(issue -> issue.issued().getEpochSecond()).toArray();
    long lead = 0;
    long last = Instant.MIN.getEpochSecond();
    for (ForecastIssue issue : issues) {
      for (long valid : issue.validEpochSeconds()) {
        lead = Math.max(lead, valid - issue.issued().getEpochSecond());
        last = Math.max(last, valid);
      }
    }
    longestLeadSeconds = lead;
    lastValidSeconds = last;
  }

  /** The longest horizon, in steps, that any issue reaches. */
  public int longestHorizon() {
    return (int) Math.min(Integer.MAX_VALUE, longestLeadSeconds / grid.step().toSeconds() + 1);
  }

  /** The last time that any issue speaks of. */
  public Instant lastValid() {
    return Instant.ofEpochSecond(lastValidSeconds);
  }

  @Override
  public double[] at(int step, int horizon) {
    return knownAt(step, step, horizon);
  }

  /** What the issues up to a step say of so many steps from another, which may be past. */
  public double[] knownAt(int step, int first, int count) {
    long start = grid.at(first).getEpochSecond();
    long length = grid.step().toSeconds();
    NavigableMap<Long, Double> known =
        values(
            grid.at(step).getEpochSecond(),
            start - WIDEST_SPACING_SECONDS,
            start + count * length + WIDEST_SPACING_SECONDS);
    double[] path = new double[count];
    for (int ahead = 0; ahead < count; ahead++) {
      path[ahead] = over(known, start + ahead * length, length);
    }
    return path;
  }

  private NavigableMap<Long, Double> values(long now, long from, long to) {
    NavigableMap<Long, Double> known = new TreeMap<>();
    int found = Arrays.binarySearch(issuedSeconds, now);
    int newest = found >= 0 ? found : -found - 2;
    for (int i = newest; i >= 0 && issuedSeconds[i] + longestLeadSeconds >= from; i--) {
      long[] valid = issues.get(i).validEpochSeconds();
      for (int k = 0; k < valid.length && valid[k] <= to; k++) {
        if (valid[k] >= from) {
          known.putIfAbsent(valid[k], issues.get(i).values()[k]);
        }
      }
    }
    return known;
  }

  private static double over(NavigableMap<Long, Double> known, long start, long length) {
    NavigableMap<Long, Double> inside = known.subMap(start, true, start + length, false);
    if (!inside.isEmpty()) {
      double sum = 0;
      for (double value : inside.values()) {
        sum += value;
      }
      return sum / inside.size();
    }
    Map.Entry<Long, Double> before = known.floorEntry(start);
    Map.Entry<Long, Double> after = known.ceilingEntry(start);
    if (before == null
        || after == null
        || after.getKey() - before.getKey() > WIDEST_SPACING_SECONDS) {
      return Double.NaN;
    }
    double share = (double) (start - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
