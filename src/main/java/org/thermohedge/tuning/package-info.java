/**
 * Many runs of one scenario, to choose settings on one part of the data and score them on the rest.
 */
@NullMarked
package org.thermohedge.tuning;

import org.jspecify.annotations.NullMarked;
