/** The searches for the worst case. */
@NullMarked
package org.thermohedge.ccg.search;

import org.jspecify.annotations.NullMarked;
