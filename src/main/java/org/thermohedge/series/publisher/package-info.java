/** What is special to one publisher's files: its columns, units, clock and stamps. */
@NullMarked
package org.thermohedge.series.publisher;

import org.jspecify.annotations.NullMarked;
