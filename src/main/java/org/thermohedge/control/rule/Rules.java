package org.thermohedge.control.rule;

import java.util.OptionalDouble;

/**
 * How a thermostat is set.
 *
 * @param preheatHours how early it starts; with an optimal start, how early it may
 * @param staging whether the cheapest of the inputs for a zone runs first
 * @param hysteresisKelvin how far past its set point a room goes before on/off equipment stops
 * @param tankMarginKelvin how far inside its limit a tank is reheated; empty for half of its band
 */
public record Rules(
    double preheatHours,
    boolean heatingCurve,
    boolean optimalStart,
    boolean staging,
    double hysteresisKelvin,
    double tankHysteresisKelvin,
    OptionalDouble tankMarginKelvin) {
  /** A thermostat with no key but its preheating. */
  public static Rules plain(double preheatHours) {
    return new Rules(preheatHours, false, false, false, 0.5, 5, OptionalDouble.empty());
  }

  /** The steps past the present one that it looks at. */
  public int preheatSteps(int stepMinutes) {
    return (int) Math.ceil(preheatHours * 60 / stepMinutes);
  }
}
