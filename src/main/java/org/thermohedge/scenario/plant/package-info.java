/** A scenario's keys for a plant from elsewhere: an FMU, or a BOPTEST test case. */
@NullMarked
package org.thermohedge.scenario.plant;

import org.jspecify.annotations.NullMarked;
