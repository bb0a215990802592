/** The master problem: its objectives, and its copies of the recourse. */
@NullMarked
package org.thermohedge.ccg.master;

import org.jspecify.annotations.NullMarked;
