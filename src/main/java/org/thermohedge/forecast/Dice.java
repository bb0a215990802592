package org.thermohedge.forecast;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * The independent random streams of a scenario.
 *
 * @hidden
 */
public enum Dice {
  FORECASTS(1),
  SAMPLES(2),
  SENSORS(3),
  SUNSHINE(4),
  OCCUPANTS(5),
  EXCITATION(9);

  private final long stream;

  Dice(long stream) {
    this.stream = stream;
  }

  /**
   * The generator for one occasion, such as a moment in epoch seconds. What it draws depends on
   * nothing else: not on the period, the thread or the Java version, since {@link Random} is
   * specified to the bit.
   */
  public RandomGenerator on(long seed, long occasion) {
    return new Random(mix(mix(mix(stream) + seed) + occasion));
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
