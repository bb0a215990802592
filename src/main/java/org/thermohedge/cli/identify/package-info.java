/** The {@code identify} command. */
@NullMarked
package org.thermohedge.cli.identify;

import org.jspecify.annotations.NullMarked;
