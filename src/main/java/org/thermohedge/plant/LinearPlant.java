package org.thermohedge.plant;

import org.thermohedge.building.Conditions;
import org.thermohedge.building.ThermalModel;

/** A thermal model as the plant. */
public final class LinearPlant implements Plant {
  private final ThermalModel model;
  private double[] state;

  public LinearPlant(ThermalModel model, double[] initialState) {
    this.model = model;
    state = initialState;
  }

  @Override
  public Measurement measurement() {
    return new Measurement(model.zoneTemperatures(state), state, Double.NaN);
  }

  @Override
  public void advance(
      double[] move, double[] expectedZones, double[] believedState, Conditions weather) {
    state = model.advance(state, move, weather);
  }
}
