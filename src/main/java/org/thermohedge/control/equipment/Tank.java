package org.thermohedge.control.equipment;

import org.thermohedge.columns.Detail;

/**
 * A store of hot water. Its temperature is a zone of the model, which leaves only its draws to
 * report.
 */
record Tank(String name, int index) implements Equipment {
  @Override
  public Equipment run(Operation step) {
    step.report(Detail.DRAW.of(name), step.circumstances().weather().drawsKw().get(index));
    return this;
  }
}
