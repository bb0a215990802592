package org.thermohedge.plant.fmu;

/**
 * When an FMU runs, in seconds on its own clock.
 *
 * @param beginSeconds where it is initialised. From there to the period's start it warms up
 * @param startSeconds the period's start
 * @param stopSeconds the stop time that it is told, at or after the period's end
 * @param stepSeconds the period's step
 * @param parts the communication steps in each of those
 */
public record FmuClock(
    long beginSeconds, long startSeconds, long stopSeconds, long stepSeconds, int parts) {
  private static final long DAY_SECONDS = 86_400;

  /** The same, from a midnight to a midnight. */
  public FmuClock inWholeDays() {
    return new FmuClock(
        Math.floorDiv(beginSeconds, DAY_SECONDS) * DAY_SECONDS,
        startSeconds,
        -Math.floorDiv(-stopSeconds, DAY_SECONDS) * DAY_SECONDS,
        stepSeconds,
        parts);
  }

  /** The communication step. */
  public double partSeconds() {
    return (double) stepSeconds / parts;
  }

  /** The steps before the period, of which the first may be cut short. */
  public int warmUpSteps() {
    return (int) -Math.floorDiv(beginSeconds - startSeconds, stepSeconds);
  }
}
