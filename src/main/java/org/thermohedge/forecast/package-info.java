/** What was known of the outdoor temperature, and of its forecast's error, at a given step. */
@NullMarked
package org.thermohedge.forecast;

import org.jspecify.annotations.NullMarked;
