/**
 * Makes many runs on this machine or on a Slurm cluster, and saves each, so that none is made
 * twice.
 */
@NullMarked
package org.thermohedge.tuning.runs;

import org.jspecify.annotations.NullMarked;
