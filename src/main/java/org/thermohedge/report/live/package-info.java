/** Why a plan moves as it does, and the page of a live log. */
@NullMarked
package org.thermohedge.report.live;

import org.jspecify.annotations.NullMarked;
