package org.thermohedge.building;

import java.util.List;
import org.thermohedge.input.Caveat;
import org.thermohedge.input.Digits;

/**
 * What a fitted model knows of its log, so that a run on it can say how far to trust it.
 *
 * @param log the name of the log's file
 * @param horizonKelvin the worst zone's RMSE up to a day ahead
 * @param unchangedKelvin that of the prediction that its temperature stays as it is
 * @hidden
 */
public record FitRecord(
    String log, double horizonKelvin, double unchangedKelvin, LoggedUse use, List<Doubt> doubts) {
  /** In a sentence that goes on from the model's name. */
  public String summary() {
    return "was fitted to %s, and predicts it up to a day ahead to %s K, where \"nothing changes\" misses by %s K. The log used %s."
        .formatted(
            log, Digits.fixed(horizonKelvin, 2), Digits.fixed(unchangedKelvin, 2), use.describe());
  }

  /** What has to be said with a saving that is simulated on the model. */
  public List<Caveat> caveats() {
    return doubts.stream()
        .filter(doubt -> doubt.weight() != Caveat.Weight.NOTE)
        .map(doubt -> new Caveat(doubt.weight(), doubt.clause()))
        .toList();
  }

  /**
   * A reason not to trust the model, and what it leaves of a saving that is simulated on it.
   *
   * @hidden
   */
  public record Doubt(Caveat.Weight weight, String sentence) {
    private String clause() {
      String first = sentence.strip().replaceFirst("(?s)[.:](\\s.*)?$", "");
      return "the model's fit warns that "
          + (first.isEmpty() ? "" : Character.toLowerCase(first.charAt(0)) + first.substring(1));
    }
  }

  /**
   * The means over the log.
   *
   * @param kwhPerDay of all inputs together, without hot water
   * @param bought whether that is energy bought; else it is heat, which holds for any COP
   * @hidden
   */
  public record LoggedUse(
      double kwhPerDay, boolean bought, double indoorCelsius, double outdoorCelsius) {
    /** Two periods in like weather may differ by this factor, through sunshine, wind and habits. */
    private static final double USUAL_FACTOR = 1.3;

    /** Energy grows faster than the cold, as gains cover less and a COP falls. This is the most. */
    private static final double STEEPEST_POWER = 2.5;

    /** In weather that differs by more than this factor, the log says little. */
    private static final double LEAST_COLD_SHARE = 0.5;

    /** Under this, gains decide the need for heat. */
    private static final double LEAST_KELVIN = 6;

    /** Such as "18.2 kWh a day at 1.5 °C outdoors". */
    public String describe() {
      return "%s kWh%s a day at %s °C outdoors"
          .formatted(
              Digits.significant(kwhPerDay, 3),
              bought ? "" : " of heat",
              Digits.fixed(outdoorCelsius, 1));
    }

    /**
     * Whether another use is more or less than the weather explains. False if it cannot be told.
     */
    public boolean isFarFrom(LoggedUse other) {
      double kelvin = indoorCelsius - outdoorCelsius;
      double cold = (other.indoorCelsius - other.outdoorCelsius) / kelvin;
      if (!(kelvin > LEAST_KELVIN && cold > LEAST_COLD_SHARE)) {
        return false;
      }
      double steep = Math.pow(cold, STEEPEST_POWER);
      return other.kwhPerDay < kwhPerDay * Math.min(cold, steep) / USUAL_FACTOR
          || other.kwhPerDay > kwhPerDay * Math.max(cold, steep) * USUAL_FACTOR;
    }
  }
}
