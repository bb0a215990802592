/** Scenario, model and problem files, read into checked objects. */
@NullMarked
package org.thermohedge.scenario;

import org.jspecify.annotations.NullMarked;
