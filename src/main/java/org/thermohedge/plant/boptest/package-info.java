/** A test case on a BOPTEST service as the plant. */
@NullMarked
package org.thermohedge.plant.boptest;

import org.jspecify.annotations.NullMarked;
