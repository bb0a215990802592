/** A co-simulation FMU of FMI 2 or 3 as the plant, each instance in a process of its own. */
@NullMarked
package org.thermohedge.plant.fmu;

import org.jspecify.annotations.NullMarked;
