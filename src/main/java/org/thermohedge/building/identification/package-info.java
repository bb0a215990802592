/**
 * Fits an RC network to a log of indoor temperature, outdoor temperature and heat.
 *
 * <p>Each of a few structures of one to three nodes is fitted by least squares on the error of a
 * free simulation, with and without a steady gain. {@link
 * org.thermohedge.building.identification.Identification} picks the one that predicts best over a
 * controller's horizon, and tests the choice on hours that neither the fits nor the choice have
 * seen.
 */
@NullMarked
package org.thermohedge.building.identification;

import org.jspecify.annotations.NullMarked;
