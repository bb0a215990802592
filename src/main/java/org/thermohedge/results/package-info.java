/** A result folder, its manifest and its tables, written and read back. */
@NullMarked
package org.thermohedge.results;

import org.jspecify.annotations.NullMarked;
