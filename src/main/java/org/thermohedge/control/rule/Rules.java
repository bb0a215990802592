package org.thermohedge.control.rule;

/**
 * The keys of the controllers that follow a rule.
 *
 * @param preheatHours how early it starts; with an optimal start, how early it may
 * @param staging whether the cheapest of the inputs for a zone runs first
 * @param hysteresisKelvin how far past its set point a room goes before on/off equipment stops
 * @param tankMarginKelvin how far inside its limit a tank is reheated; NaN for half of its band
 * @param seed of the excitation
 */
public record Rules(
    double preheatHours,
    boolean heatingCurve,
    boolean optimalStart,
    boolean staging,
    double hysteresisKelvin,
    double tankHysteresisKelvin,
    double tankMarginKelvin,
    long seed) {
  /** The steps past the present one that it looks at. */
  public int preheatSteps(int stepMinutes) {
    return (int) Math.ceil(preheatHours * 60 / stepMinutes);
  }
}
