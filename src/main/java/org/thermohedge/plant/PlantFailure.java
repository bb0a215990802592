package org.thermohedge.plant;

/** A plant cannot go on. That ends its controller's run, and no other. */
public final class PlantFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PlantFailure(String message) {
    super(message);
  }
}
