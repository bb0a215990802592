/** Model files: matrices and RC networks. */
@NullMarked
package org.thermohedge.scenario.model;

import org.jspecify.annotations.NullMarked;
