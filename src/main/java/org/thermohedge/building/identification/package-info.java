/**
 * Fits an RC network to a log of indoor temperatures, outdoor temperature and heat.
 *
 * <p>A {@code Network} is a list of parts with their sizes, and a {@code Fit} moves those by least
 * squares on the errors of its simulation. {@code NetworkSearch} says which networks are tried, and
 * {@code Contest} picks the one that predicts best over a controller's horizon. {@link
 * org.thermohedge.building.identification.Identification} tests the choice on hours that neither
 * the fits nor the choice have seen.
 */
@NullMarked
package org.thermohedge.building.identification;

import org.jspecify.annotations.NullMarked;
