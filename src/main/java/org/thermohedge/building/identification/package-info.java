/**
 * Fits an RC network to a log of indoor temperature, outdoor temperature and heat.
 *
 * <p>Each of a few structures of one to three nodes is fitted by least squares on the error of a
 * free simulation, which is how a controller will use it. {@link
 * org.thermohedge.building.identification.Identification} picks among them and tests the choice on
 * hours that neither the fits nor the choice have seen.
 */
@NullMarked
package org.thermohedge.building.identification;

import org.jspecify.annotations.NullMarked;
