package org.thermohedge.building.identification;

import java.util.OptionalDouble;

/**
 * What is known of a building besides its log.
 *
 * @param sunlit whether the log has sunshine
 * @param floorArea in m², by which to judge whether the model is of a likely size
 * @param groundCelsius where it is known, networks with a link to the ground are tried too
 */
public record Site(boolean sunlit, double floorArea, OptionalDouble groundCelsius) {}
