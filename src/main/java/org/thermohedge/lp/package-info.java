/** Linear and mixed-integer programs that grow between solves, on ojAlgo or OR-Tools. */
@NullMarked
package org.thermohedge.lp;

import org.jspecify.annotations.NullMarked;
