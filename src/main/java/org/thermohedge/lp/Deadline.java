package org.thermohedge.lp;

/**
 * The moment by which work has to stop.
 *
 * @hidden
 */
public final class Deadline {
  public static final Deadline NEVER = new Deadline(Double.POSITIVE_INFINITY);

  private final long startNanos = System.nanoTime();
  private final double seconds;

  /** So many seconds from now, which may be infinitely many. */
  public Deadline(double seconds) {
    this.seconds = seconds;
  }

  /** Whether the time is up. */
  public boolean passed() {
    return secondsLeft() <= 0;
  }

  /** GLOP stops early when it expects its next step to overrun. */
  boolean isNear() {
    return secondsLeft() <= Math.min(1, 0.1 * seconds);
  }

  private double secondsLeft() {
    return seconds - (System.nanoTime() - startNanos) / 1e9;
  }

  /** At least 1, since to OR-Tools 0 means no limit; at most 24 days, so that no sum overflows. */
  long millisLeft() {
    return (long) Math.max(1, Math.min(Integer.MAX_VALUE, Math.ceil(1e3 * secondsLeft())));
  }
}
