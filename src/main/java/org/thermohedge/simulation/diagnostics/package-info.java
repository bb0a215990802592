/**
 * What a run records about why it went as it did: its errors, its limits, its plans' promises, and
 * warnings.
 */
@NullMarked
package org.thermohedge.simulation.diagnostics;

import org.jspecify.annotations.NullMarked;
