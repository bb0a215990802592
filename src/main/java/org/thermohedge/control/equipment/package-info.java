/**
 * What stands between a move and the building: heaters, machines and tanks. Each is an {@link
 * org.thermohedge.control.equipment.Equipment}, which tells plans and plants the same rules.
 */
@NullMarked
package org.thermohedge.control.equipment;

import org.jspecify.annotations.NullMarked;
