package org.thermohedge.building.identification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What is known of a building besides its log.
 *
 * @param floorArea in m², by which to judge whether the model is of a likely size
 * @param groundCelsius where it is known, networks with a link to the ground are tried too
 * @param heaters one for each of {@link LogRow#heatsKw}
 * @param prior a network to calibrate, in place of a search for one
 */
public record Site(
    double floorArea,
    OptionalDouble groundCelsius,
    List<LoggedHeater> heaters,
    boolean flowLogged,
    Optional<Network> prior) {
  /**
   * A heater or a cooler.
   *
   * @param zones those that it serves; among several, the shares are fitted
   * @param shortOfFull for a heater whose heat may jump as it starts, the column of what it lacks
   *     of full power while it is on. Its heat is then the logged one plus a fitted share of that
   * @param flow its measured flow temperature by a row's hours; NaN where there is none
   */
  public record LoggedHeater(
      List<String> zones, Optional<Forcing.OtherColumn> shortOfFull, DoubleUnaryOperator flow) {}
}
