/** What happens around a building, and what was known of that, and of its errors, at each step. */
@NullMarked
package org.thermohedge.forecast;

import org.jspecify.annotations.NullMarked;
