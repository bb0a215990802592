/**
 * Linear and mixed-integer programs that grow between solves, on ojAlgo or OR-Tools. Only {@link
 * org.thermohedge.lp.Solver} and {@link org.thermohedge.lp.NativeLibrary} are API.
 */
@NullMarked
package org.thermohedge.lp;

import org.jspecify.annotations.NullMarked;
