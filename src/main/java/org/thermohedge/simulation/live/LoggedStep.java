package org.thermohedge.simulation.live;

/**
 * A finished step with its bill, beside what a thermostat would have made of it.
 *
 * @param forecast the outdoor temperature that was expected
 * @param powerKw what the inputs bought: as measured, else by the model
 * @param cost the step's bill for that power
 * @param modelCost the bill for the model's power, on which terms the thermostat's is too
 */
public record LoggedStep(
    FinishedStep step,
    double forecast,
    double pricePerKwh,
    double powerKw,
    double cost,
    double modelCost,
    Alternative thermostat) {
  /**
   * The same step under the thermostat, by the model.
   *
   * @param storedHeatValue what the heat that its building now holds beyond the real one is worth
   */
  public record Alternative(double powerKw, double cost, double[] zones, double storedHeatValue) {}
}
