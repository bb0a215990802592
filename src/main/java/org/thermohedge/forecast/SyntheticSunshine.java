package org.thermohedge.forecast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.thermohedge.time.TimeGrid;

/**
 * The actual irradiance with BOPTEST's errors, drawn anew at every step.
 *
 * <p>Per hour of lead, e[0] ~ Laplace(firstMean, firstScale) and e[k+1] = phi e[k] + Laplace(drift,
 * scale). Errors are drawn again, up to 200 times, until actual − e is from a fifth to twice the
 * actual value wherever that is above 50 W/m². The forecast is its mean over three hours, held
 * within the same limits. BOPTEST draws the whole horizon again; here it is each day's errors, so
 * that the forecast for an hour does not depend on the horizon.
 *
 * @param actual the irradiance in a step, or NaN
 * @hidden
 */
public record SyntheticSunshine(IntToDoubleFunction actual, TimeGrid grid, Level level, long seed)
    implements Forecaster {
  /** How far past a horizon the forecast looks at the actual sunshine. */
  public static final int DAYS_AHEAD = 2;

  private static final int HOURS_PER_DAY = 24;
  private static final int TRIES = 200;
  private static final double BRIGHT = 50;
  private static final double LEAST_SHARE = 0.2;
  private static final double LARGEST_SHARE = 2;

  /**
   * BOPTEST's published levels, in W/m².
   *
   * @hidden
   */
  public enum Level {
    LOW(4.44, 57.42, 0.62, 1.86, 45.64),
    MEDIUM(15.02, 122.6, 0.63, 4.44, 91.97),
    HIGH(32.09, 119.94, 0.67, 10.63, 87.44);

    private final double firstMean;
    private final double firstScale;
    private final double phi;
    private final double drift;
    private final double scale;

    Level(double firstMean, double firstScale, double phi, double drift, double scale) {
      this.firstMean = firstMean;
      this.firstScale = firstScale;
      this.phi = phi;
      this.drift = drift;
      this.scale = scale;
    }

    private double next(double[] errors, int hour, RandomGenerator random) {
      double size = -StrictMath.log(1 - random.nextDouble());
      double laplace = random.nextBoolean() ? size : -size;
      return hour == 0
          ? firstMean + firstScale * laplace
          : phi * errors[hour - 1] + drift + scale * laplace;
    }
  }

  @Override
  public double[] at(int step, int horizon) {
    long seconds = grid.step().toSeconds();
    int hours = (int) ((horizon * seconds + 3599) / 3600);
    double[] hourly = new double[hours + HOURS_PER_DAY + 1];
    Arrays.setAll(
        hourly,
        hour ->
            overlapping(hour, 3600, seconds)
                .mapToDouble(ahead -> actual.applyAsDouble(step + ahead))
                .filter(Double::isFinite)
                .average()
                .orElse(0));
    double[] expected =
        forecast(hourly, hours, Dice.SUNSHINE.on(seed, grid.at(step).getEpochSecond()));
    double[] path = new double[horizon];
    for (int ahead = 0; ahead < horizon; ahead++) {
      double whole = overlapping(ahead, seconds, 3600).mapToDouble(hour -> hourly[hour]).sum();
      double told = overlapping(ahead, seconds, 3600).mapToDouble(hour -> expected[hour]).sum();
      path[ahead] = actual.applyAsDouble(step + ahead) * (whole > 0 ? told / whole : 1);
    }
    return path;
  }

  /** The intervals of one length that overlap an interval of another. Both count from now. */
  private static IntStream overlapping(int index, long ownSeconds, long otherSeconds) {
    return IntStream.rangeClosed(
        (int) (index * ownSeconds / otherSeconds),
        (int) (((index + 1) * ownSeconds - 1) / otherSeconds));
  }

  private double[] forecast(double[] hourly, int hours, RandomGenerator random) {
    double[] errors = new double[hourly.length];
    for (int from = 0; from <= hours; ) {
      int to = from + 1;
      while (to < from + HOURS_PER_DAY && (hourly[to - 1] <= BRIGHT || hourly[to] > BRIGHT)) {
        to++;
      }
      draw(hourly, errors, from, to, random);
      from = to;
    }
    double[] forecast = new double[hours];
    for (int hour = 0; hour < hours; hour++) {
      double smooth =
          (hour == 0 ? IntStream.of(0) : IntStream.rangeClosed(hour - 1, hour + 1))
              .mapToDouble(near -> hourly[near] - errors[near])
              .average()
              .orElseThrow();
      forecast[hour] =
          Math.max(LEAST_SHARE * hourly[hour], Math.min(LARGEST_SHARE * hourly[hour], smooth));
    }
    return forecast;
  }

  /** The errors up to a dusk. The last try stands. */
  private void draw(double[] hourly, double[] errors, int from, int to, RandomGenerator random) {
    int tries = 1;
    int hour = from;
    while (hour < to) {
      errors[hour] = level.next(errors, hour, random);
      double share = 1 - errors[hour] / hourly[hour];
      if (hourly[hour] > BRIGHT
          && (share < LEAST_SHARE || share > LARGEST_SHARE)
          && tries < TRIES) {
        tries++;
        hour = from;
      } else {
        hour++;
      }
    }
  }
}
