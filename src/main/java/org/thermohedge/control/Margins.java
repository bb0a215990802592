package org.thermohedge.control;

import java.util.OptionalDouble;

/**
 * How far inside the comfort limits a controller aims.
 *
 * @param kelvin the margin; under a target, the one that it starts with
 * @param targetKhPerWeek the discomfort to which the margins are moved; empty if they are fixed
 * @hidden
 */
public record Margins(double kelvin, OptionalDouble targetKhPerWeek) {
  public static final Margins NONE = new Margins(0, OptionalDouble.empty());

  public boolean targeted() {
    return targetKhPerWeek.isPresent();
  }
}
