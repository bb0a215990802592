/** The sparse matrices and factorisations that the simplex and interior-point methods work on. */
@NullMarked
package org.thermohedge.lp.sparse;

import org.jspecify.annotations.NullMarked;
