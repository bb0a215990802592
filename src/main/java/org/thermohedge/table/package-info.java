/** Text into cells, numbers, stamps and units. It knows nothing of weather. */
@NullMarked
package org.thermohedge.table;

import org.jspecify.annotations.NullMarked;
