package org.thermohedge.control.program;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.tariff.PeakShare;
import org.thermohedge.tariff.Peaks;

/**
 * One month's peak charge in a plan, as the rise of what is billed. With p[d] the highest window of
 * day d, the mean of the k highest days is
 *
 * <pre>
 * the least θ + Σ max(0, p[d] − θ) / k
 * </pre>
 *
 * so for k = 1 each window is simply below the peak. Each stage of the plan pays for its own rise.
 *
 * <p>A peak cannot be taken back, and a tail is a guess. So what a tail adds costs less, by a
 * multiple of the horizon's share of the rest of the month. A higher peak then has to earn that
 * much within the horizon, and is not free just because the tail would raise it anyway.
 */
final class PeakRows {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /**
   * At 1, days that are all alike would give the best peak. Real ones vary, and the peak would be
   * that of the most tempting.
   */
  private static final double HURDLE = 2;

  /** A day's peak is at least a sum and a constant, in kW. */
  private record Demand(long day, LinearSum kw, double constantKw) {}

  private final Program program;
  private final int count;
  private final double price;
  private final double soFarKw;
  private final LinearSum riseKw = new LinearSum();
  private final List<Demand> demands = new ArrayList<>();

  /** The window that the last step was in, as far as it is filled. */
  private Demand window;

  private long windowStart;

  private final double hoursLeft;
  private double horizonHours;
  private boolean inTail;

  /** The rows of the plan's present stage; null before its first. */
  private @Nullable Consumer<Demand> rows;

  /** Starts at the plan's first share of the month. */
  PeakRows(Program program, PeakShare first, Peaks metered, int count) {
    this.program = program;
    this.count = count;
    price = first.price();
    Peaks peaks = metered.before(first);
    soFarKw = peaks.meanKw(count);
    LocalDate today = LocalDate.ofEpochDay(first.day());
    hoursLeft = 24.0 * (today.lengthOfMonth() - today.getDayOfMonth() + 1);
    windowStart = peaks.window();
    window = new Demand(peaks.day(), new LinearSum(), peaks.windowKw());
    if (count > 1) {
      demands.add(new Demand(peaks.day(), new LinearSum(), peaks.peakKw()));
      peaks.earlierKw().stream()
          .sorted(Comparator.reverseOrder())
          .limit(count)
          .forEach(
              kw -> demands.add(new Demand(peaks.day() - demands.size(), new LinearSum(), kw)));
    }
  }

  int count() {
    return count;
  }

  /** What follows is decided later. */
  void commit() {
    rows = null;
  }

  /** Counts a step of the horizon, whether its peak is charged or not. */
  void pass(double hours) {
    horizonHours += hours;
  }

  /** Adds a step's import, which is a sum and a constant. */
  void add(PeakShare share, LinearSum importKw, double constantKw) {
    double factor = share.part() * share.weight();
    boolean goesOn = share.window() == windowStart && windowStart != PeakShare.OWN_WINDOW;
    windowStart = share.window();
    window =
        new Demand(
            share.day(),
            new LinearSum().add(window.kw(), goesOn ? 1 : 0).add(importKw, factor),
            (goesOn ? window.constantKw() : 0) + factor * constantKw);
    if (share.window() == PeakShare.OWN_WINDOW && !inTail) {
      inTail = true;
      commit();
    }
    if (rows == null) {
      double paid = inTail ? Math.max(0.0, 1 - HURDLE * horizonHours / hoursLeft) : 1;
      riseKw.add(program.add(paid * price, 0, NO_LIMIT), 1);
      rows = count == 1 ? this::belowPeak : highestDays();
      demands.forEach(rows);
    }
    rows.accept(window);
    if (count > 1) {
      demands.add(window);
    }
  }

  private void belowPeak(Demand demand) {
    program.atMost(soFarKw - demand.constantKw()).add(demand.kw(), 1).add(riseKw, -1);
  }

  private Consumer<Demand> highestDays() {
    int threshold = program.add(0, 0, NO_LIMIT);
    Program.Constraint mean = program.atMost(soFarKw).add(threshold, 1).add(riseKw, -1);
    Map<Long, Integer> excesses = new HashMap<>();
    return demand -> {
      int excess =
          excesses.computeIfAbsent(
              demand.day(),
              day -> {
                int variable = program.add(0, 0, NO_LIMIT);
                mean.add(variable, 1.0 / count);
                return variable;
              });
      program.atMost(-demand.constantKw()).add(demand.kw(), 1).add(threshold, -1).add(excess, -1);
    };
  }
}
