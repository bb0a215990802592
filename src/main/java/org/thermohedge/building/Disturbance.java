package org.thermohedge.building;

/**
 * What acts on a building besides its inputs. {@link Conditions} gives the units.
 *
 * @hidden
 */
public enum Disturbance {
  OUTDOOR,
  GROUND,
  SOLAR,
  GAINS
}
