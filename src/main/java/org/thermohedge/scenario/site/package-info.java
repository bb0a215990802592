/**
 * What a scenario has on its meter beside the building: the peak charge, a battery and the grid's
 * limits.
 */
@NullMarked
package org.thermohedge.scenario.site;

import org.jspecify.annotations.NullMarked;
