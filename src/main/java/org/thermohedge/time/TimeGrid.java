package org.thermohedge.time;

import java.time.Duration;
import java.time.Instant;

/** Evenly spaced steps; step k covers [start + k step, start + (k + 1) step). */
public record TimeGrid(Instant start, Duration step, int count) {
  /** When step {@code index} begins. Any index will do, also one outside the grid. */
  public Instant at(int index) {
    return start.plusSeconds(step.toSeconds() * index);
  }

  /** The step that holds a time, which is negative before the start. */
  public int indexOf(Instant time) {
    return Math.toIntExact(
        Math.floorDiv(time.getEpochSecond() - start.getEpochSecond(), step.toSeconds()));
  }

  /** When the last step ends. */
  public Instant end() {
    return at(count);
  }

  /** The length of a step. */
  public double stepHours() {
    return step.toSeconds() / 3600.0;
  }

  /** The steps in 24 hours; at least one. */
  public int stepsPerDay() {
    return (int) Math.max(1, Math.round(24 / stepHours()));
  }
}
