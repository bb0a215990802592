/**
 * What a log tells of the equipment: the heat behind an electricity meter, the hot water in it, and
 * how power follows an input.
 */
@NullMarked
package org.thermohedge.building.identification.supply;

import org.jspecify.annotations.NullMarked;
