package org.thermohedge.control.rule;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thermohedge.building.ThermalModel;

/**
 * How a thermostat is set.
 *
 * @param steady whether rooms keep the strictest limits of the next day
 * @param preheatHours how early it starts; with an optimal start, how early it may
 * @param staging whether the cheapest of the inputs for a zone runs first
 * @param hysteresisKelvin how far past its set point a room goes before on/off equipment stops
 * @param tankMarginKelvin how far inside its limit a tank is reheated; empty for half of its band
 */
public record Rules(
    boolean steady,
    double preheatHours,
    boolean heatingCurve,
    boolean optimalStart,
    boolean staging,
    double hysteresisKelvin,
    double tankHysteresisKelvin,
    OptionalDouble tankMarginKelvin) {
  /** A thermostat with no key but its preheating. */
  public static Rules plain(double preheatHours) {
    return new Rules(false, preheatHours, false, false, false, 0.5, 5, OptionalDouble.empty());
  }

  /**
   * Whether a room's COP follows its flow. An installer then sets no setback at night, since the
   * recovery would need a hot flow.
   */
  public static boolean runsSteadily(ThermalModel model) {
    return IntStream.range(0, model.inputs().size())
        .filter(input -> model.inputs().get(input).datasheet().copFollowsFlow())
        .anyMatch(
            input ->
                IntStream.range(0, model.rooms().size())
                    .anyMatch(room -> model.serves(input, room)));
  }

  /** The steps past the present one that it looks at. */
  public int preheatSteps(int stepMinutes) {
    return (int) Math.ceil(preheatHours * 60 / stepMinutes);
  }
}
